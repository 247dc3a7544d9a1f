# The irreducible modules over a finite field of q elements, in any
# characteristic, as the kernel's algebra/modules.rs describes them.
#
# Each comes from a linear character of H = <a, b^o>. Those whose characters
# have the same orders d and w are of one *kind*, which is a record with
#   d, w     the orders of the character at a and at b^o, both prime to q
#   o        the order of t modulo d
#   N        the order of the character, lcm(d,w)
#   r        the degree of the field L of its values: the order of q modulo N
#   f        the degree of the field of the induced character
#   y, k     r/f and o/y, so that B = b^k generates the stabiliser of L modulo H
#   tau      the power to which B raises the roots of unity in L
#   count    the number of modules
#
# The modules that are *wanted* are given by a record with
#   q              the size of the field
#   bound          the greatest dimension that is wanted, or 0 for no bound
#   isAbsolute     whether only absolutely irreducible modules are wanted
#   mostDimension  the dimension above which a wanted module is refused

# The bytes allowed for a kind, with its root of unity and its modules, while
# their true sizes are not yet known.
Algebras@.kindBytes := 2 ^ 14;

Algebras@.boundAdvice :=
  "IrreducibleModules(G, F, dim) leaves out those above a dimension";

# The dimension of each module of the <kind>, which is also k r.
Algebras@.Dimension := kind -> kind.o * kind.f;

# The kernel's answer to a search for the kinds of the modules that are
# <wanted>. It stops when it has met more than <mostKinds>.
Algebras@.SearchKinds := function(view, wanted, mostKinds)
  local flag;
  flag := 0;
  if wanted.isAbsolute then
    flag := 1;
  fi;
  return Known@.Must(view, Base@.AskAbout("algebra.kinds", view.parameters,
    [wanted.q, wanted.bound, flag, wanted.mostDimension, mostKinds]));
end;

# The kinds of the modules that are <wanted>, by increasing dimension.
#
# The kernel answers fail if a module is too large, and the number of kinds so
# far if they are too many. A garbage collection may then find room for them, in
# which case the kernel is asked again.
Algebras@.Kinds := function(view, wanted)
  local count, room, reply;
  count := 0;
  repeat
    room := Minimum(Base@.limits.listLength,
                    QuoInt(Base@.FreeMemory(), Algebras@.kindBytes));
    reply := Algebras@.SearchKinds(view, wanted, Maximum(room, count));
    if reply = fail then
      Known@.Must(view, Base@.Advise(Base@.Refusal("memory", "a list of ",
        "modules with a dimension above ", wanted.mostDimension,
        " needs more memory than this session can get"),
        Algebras@.boundAdvice));
    elif IsInt(reply) then
      count := reply;
    else
      count := Length(reply);
    fi;
    Known@.CheckRoom(view, count, "modules or more", Algebras@.kindBytes);
  until IsList(reply);
  return reply;
end;

# Gives each of the <kinds> over the field of <q> elements the component
# characters: a list with the exponents of one character for each module. The
# caller must know that so many modules can be held.
Algebras@.AddCharacters := function(view, q, kinds)
  local outlines, lists, k;
  outlines := List(kinds, kind -> [kind.d, kind.w, kind.o, kind.count]);
  lists := Known@.Must(view, Base@.AskAbout("algebra.characters",
    view.parameters, [q], Concatenation(outlines)));
  for k in [1 .. Length(kinds)] do
    kinds[k].characters := lists[k];
  od;
end;

# The first <count> powers of <t> modulo <d>, from t^0 on.
Algebras@.PowersModulo := function(t, d, count)
  local list;
  list := [1 mod d];
  while Length(list) < count do
    Add(list, Last(list) * t mod d);
  od;
  return list;
end;
