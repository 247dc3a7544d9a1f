# The irreducible modules over a finite field of q elements, in any
# characteristic. Those of one *kind* share a record with
#   d, w     the orders of the character at a and at b^o, both prime to q
#   o, N     the order of t modulo d, and lcm(d,w)
#   r        the degree of the field L of its values: the order of q modulo N
#   f        the degree of the field of the induced character. It is the least
#            for which q^f is 1 modulo w and a power of t modulo d
#   y, k     r/f and o/y. Then B = b^k generates the stabiliser of L modulo H
#   tau      the power of q to which B raises the roots of unity in L
#   count    the number of modules. Each has the dimension kr = of

# The order of <q> modulo <m>; infinity if it is past the <bound>.
Algebras@.OrderUpTo := function(q, m, bound)
  local power, order;
  q := q mod m;
  power := q;
  order := 1;
  while power > 1 and order <= bound do
    power := power * q mod m;
    order := order + 1;
  od;
  if order > bound then
    return infinity;
  fi;
  return order;
end;

# No module of a larger dimension can be held.
Algebras@.mostDimension := 2 ^ 18;

Algebras@.boundAdvice :=
  "IrreducibleModules(G, F, dim) leaves out those above a dimension";

# What a search for kinds needs. The <wish> has q, the greatest dimension bound,
# and isAbsolute, which asks for f = 1.
Algebras@.KindSearch := function(view, wish)
  local x, search, orders, top;
  x := view.parameters;
  search := rec(view := view, primes := Filtered(
    Known@.OwnPrimes(view), p -> wish.q mod p <> 0));
  orders := rec();
  top := 0;
  if wish.isAbsolute then
    top := Known@.Must(view, NormalForm@.OrderOfT(x));
  fi;
  # Whether the divisor <z> can lead to a module that is wished for. An r of
  # infinity is only known to pass the lesser of bound and most.
  search.admits := function(z)
    if z.r = infinity and z.o <= wish.bound and wish.bound > wish.most then
      Known@.Must(view, Base@.Advise(Base@.Refusal("memory", "a list of ",
        "modules with a dimension above ", wish.most,
        " needs more memory than this session can get"),
        Algebras@.boundAdvice));
    fi;
    return Maximum(z.o, z.r) <= wish.bound;
  end;
  # The divisor <z> times p^e; fail if it has no absolutely irreducible module.
  search.times := function(z, p, e, isOfA)
    local key, next;
    if e = 0 then
      return z;
    elif top > 0 and PowerModInt(wish.q, top, p ^ e) <> 1 then
      return fail;
    fi;
    key := String([Position(search.primes, p), e]);
    if not IsBound(orders.(key)) then
      orders.(key) := Algebras@.OrderUpTo(wish.q, p ^ e,
                                          Minimum(wish.bound, wish.most));
    fi;
    next := rec(d := z.d, w := z.w, o := z.o, r := infinity);
    if orders.(key) < infinity then
      next.r := LcmInt(z.r, orders.(key));
    fi;
    if isOfA then
      next.d := z.d * p ^ e;
      next.o := LcmInt(z.o,
        Known@.Must(view, NormalForm@.UnitOrder(x.t, p ^ e, x.n)));
    else
      next.w := z.w * p ^ e;
    fi;
    if Maximum(next.o, next.r) > wish.most then
      next.r := infinity;
    fi;
    return next;
  end;
  return search;
end;

# The multiples of the divisor <z> by the powers of each prime that the function
# <exponents> allows. The orders only grow with the exponent.
Algebras@.Multiples := function(search, z, exponents, isOfA)
  local list, p, next, y, e, product;
  list := [z];
  for p in search.primes do
    next := [];
    for y in list do
      for e in exponents(p) do
        product := search.times(y, p, e, isOfA);
        if product = fail or not search.admits(product) then
          break;
        fi;
        Add(next, product);
      od;
    od;
    list := next;
    Known@.CheckRoom(search.view, Length(list), "modules or more", 2 ^ 14);
  od;
  return list;
end;

# The powers of <t> modulo <d>, from 1 on, of which there are <o>.
Algebras@.PowersModulo := function(t, d, o)
  local list;
  list := [1 mod d];
  while Length(list) < o do
    Add(list, Last(list) * t mod d);
  od;
  return list;
end;

# The kind with the d, w, o and r of <z>. The set <twists> has the powers of t.
Algebras@.Kind := function(view, q, z, twists)
  local kind, totient;
  kind := ShallowCopy(z);
  kind.N := LcmInt(z.d, z.w);
  kind.f := First(DivisorsInt(z.r), f -> PowerModInt(q, f, z.w) = 1 mod z.w
                  and PowerModInt(q, f, z.d) mod z.d in twists);
  kind.y := z.r / kind.f;
  kind.k := z.o / kind.y;
  kind.tau := 1;
  if kind.y > 1 then
    kind.tau := ChineseRem([z.d, z.w],
                           [PowerModInt(view.parameters.t, kind.k, z.d), 1]);
  fi;
  totient := k -> Methods@.Totient(view, k);
  kind.count := totient(z.d) * totient(z.w) /
    (totient(z.d / GcdInt(z.d, view.parameters.s)) * z.o * kind.f);
  return kind;
end;

# The kinds for this <wish>, by increasing dimension. Past its dimension most,
# they are refused. As b^n = a^s, the power n/o of a root of order w has the
# order d/gcd(d,s).
Algebras@.Kinds := function(view, wish)
  local x, search, list, z, twists;
  x := view.parameters;
  search := Algebras@.KindSearch(view, wish);
  list := [];
  for z in Algebras@.Multiples(search, rec(d := 1, w := 1, o := 1, r := 1),
                               p -> [0 .. PValuation(x.m, p)], true) do
    twists := Set(Algebras@.PowersModulo(x.t, z.d, z.o));
    Append(list, List(Algebras@.Multiples(search, z, function(p)
      local own, more;
      own := PValuation(z.d / GcdInt(z.d, x.s), p);
      more := PValuation(x.n / z.o, p);
      if own = 0 then
        return [0 .. more];
      fi;
      return [own + more];
    end, false), y -> Algebras@.Kind(view, wish.q, y, twists)));
    Known@.CheckRoom(view, Length(list), "modules or more", 2 ^ 14);
  od;
  list := Filtered(list, kind -> kind.o * kind.f <= wish.bound
                   and (kind.f = 1 or not wish.isAbsolute));
  SortBy(list, kind -> [kind.o * kind.f, kind.d, kind.w]);
  return list;
end;

# The least unit modulo <d> in each orbit of the <twists> and <q>.
Algebras@.UnitOrbits := function(d, twists, q)
  local seen, list, c, y;
  seen := BlistList([1 .. d], []);
  list := [];
  for c in PrimeResidues(d) do
    if not seen[c + 1] then
      Add(list, c);
      y := c;
      while not seen[y + 1] do
        UniteBlistList([1 .. d], seen, y * twists mod d + 1);
        y := y * q mod d;
      od;
    fi;
  od;
  return list;
end;

# The exponents of one character for each module of the <kind>. Two give the
# same module if they differ by powers of t at a, and of q at both.
Algebras@.ExponentsOf := function(x, q, kind)
  local d, w, twists, reduced, step, fixing, list, c, seen, first, e, y;
  d := kind.d;
  w := kind.w;
  twists := Set(Algebras@.PowersModulo(x.t, d, kind.o));
  reduced := d / GcdInt(d, x.s);
  step := x.n / kind.o * reduced / w;
  fixing := PowerModInt(q, First(DivisorsInt(kind.f),
    k -> PowerModInt(q, k, d) mod d in twists), w);
  list := [];
  for c in Algebras@.UnitOrbits(d, twists, q) do
    seen := BlistList([1 .. w], []);
    first := Base@.Solve(step, c * x.s * reduced / d, reduced);
    for e in [first, first + reduced .. first + w - reduced] do
      if not seen[e + 1] and GcdInt(e, w) = 1 then
        Add(list, [kind.N / d * c, kind.N / w * e]);
        y := e;
        while not seen[y + 1] do
          seen[y + 1] := true;
          y := y * fixing mod w;
        od;
      fi;
    od;
  od;
  Assert(0, Length(list) = kind.count);
  return list;
end;
