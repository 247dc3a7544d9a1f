# A *view* is what one call of a method knows of its group: a record with
#   name            the command that the user is in, for messages
#   group           the known group
#   root            its root
#   rootParameters  the parameters of that
#   triple          the group as a subgroup of the root
#   own             its own factorization, on the a^d and b^e a^f of the triple
#   parameters      the parameters of that
# A function whose name ends in "In" works with the pairs and triples of the
# root, and one whose name starts with "Own" with those of the group's own
# factorization.

# The view of <G>; fail if that is not known.
Known@.View := function(name, G)
  local triple, root, own;
  triple := Known@.Place(G);
  if not IsList(triple) then
    return Base@.Firmly(name, triple);
  fi;
  root := Known@.Root(G);
  own := Known@.Factorization(G);
  return rec(name := name, group := G, root := root, triple := triple,
             own := own, parameters := own.parameters,
             rootParameters := root.parameters);
end;

# <result>, or an error. A method of GAP's operations cannot return a refusal.
Known@.Must := {view, result} -> Base@.Firmly(view.name, result);

# The kernel's answer to <operation> on the group's parameters, or an error.
Known@.AskOwn := {view, operation} ->
  Base@.Firmly(view.name, Base@.AskAbout(operation, view.parameters));

Known@.SizeOf := view -> view.parameters.m * view.parameters.n;

# The primes of the group's order, or an error.
Known@.OwnPrimes := view -> Union(List([view.parameters.m, view.parameters.n],
  k -> Known@.Must(view, Base@.PrimesIn(k))));

# The pair of <g> in the root, or fail for any object outside that.
Known@.PairIn := function(view, g)
  if not IsElmsColls(FamilyObj(g), FamilyObj(view.group)) then
    return fail;
  fi;
  return Base@.Firmly(view.name, view.root.exponents(g));
end;

# The element with this <pair> in the root.
Known@.ElementIn := {view, pair} ->
  Base@.Firmly(view.name, view.root.element(pair));

# The pair of <g> for the group's own parameters, or fail if it lies outside.
Known@.OwnPair := {view, g} ->
  Base@.Firmly(view.name, view.own.exponents(g));

# The element with this <pair> for the group's own parameters.
Known@.OwnElement := {view, pair} ->
  Base@.Firmly(view.name, view.own.element(pair));

# The group's own a and b.
Known@.OwnGenerators := view -> List(NormalForm@.StandardPairs(view.parameters),
  pair -> Known@.OwnElement(view, pair));

# The triple of a group <H> in the root, or fail.
Known@.TripleIn := function(view, H)
  if Known@.IsClaimed(H)
      and IsIdenticalObj(Known@.Root(H), view.root) then
    return Known@.Must(view, Known@.Place(H));
  fi;
  return view.root.form.tripleIn(view, H);
end;

# The triple of <H> for the group's own parameters; fail unless <H> is a
# subgroup.
Known@.OwnTriple := {view, H} -> Known@.Must(view,
  Known@.TripleSpanned(view.own, GeneratorsOfGroup(H)));

# The new group on these <generators>, which has the triple <H> in the root. Its
# parent is the first of the <candidates> that holds it, or else the root.
Known@.GroupOn := function(view, generators, H, candidates)
  local parent;
  parent := First(candidates, function(K)
    if not Known@.IsKnown(K) then
      return false;
    elif not IsIdenticalObj(Known@.Root(K), view.root) then
      return ForAll(generators, g -> g in K);
    fi;
    return Known@.TripleOf(K) = [1, 1, 0]
      or NormalForm@.IsSubTriple(view.rootParameters, Known@.TripleOf(K), H);
  end);
  if parent = fail then
    parent := view.root.group;
  fi;
  return Known@.Settle(SubgroupNC(parent, generators), view.root, H);
end;

# Those of a^d and b^e a^f that the triple <H> needs.
Known@.TripleGenerators := {view, H} -> List(
  NormalForm@.LeastPairs(view.rootParameters, H),
  pair -> Known@.ElementIn(view, pair));

# The group with the triple <H> in the root. A refusal is passed on.
Known@.GroupOf := function(view, H)
  if not IsList(H) then
    return H;
  elif H = view.triple then
    return view.group;
  fi;
  return Known@.GroupOn(view, Known@.TripleGenerators(view, H), H,
                        [view.group]);
end;

# The group with the triple <H> for the group's own parameters. A refusal is
# passed on.
Known@.OwnSubgroup := function(view, H)
  if IsList(H) then
    H := NormalForm@.TripleFrom(view.rootParameters, view.triple, H);
  fi;
  return Known@.GroupOf(view, H);
end;

Known@.countingAdvice := Concatenation(
  "MetacyclicStructure, MetacyclicSubgroupCounts and ",
  "MetacyclicOrderStatistics count without listing");

# The new subgroup <U>, or a refusal, in the representation that GAP gives to a
# subgroup that the group determines, such as its centre.
Known@.Represented := {view, U} -> view.root.form.represent(view, U, false);

# The kernel <N> of a map, in the representation that GAP gives to kernels.
Known@.RepresentedKernel := {view, N} -> view.root.form.represent(view, N,
  true);

# Refuses a list of <count> <things> of <bytes> each, unless it can be held.
Known@.CheckRoom := {view, count, things, bytes} -> Known@.Must(view,
  Base@.CheckLength(count, things, bytes, Known@.countingAdvice));

# The kernel's answer to <operation> on the parameters and more <integers>,
# where the kernel itself may find a list too long. That gets the same advice.
Known@.AskForList := function(view, operation, integers)
  local reply;
  reply := Base@.AskAbout(operation, view.parameters, integers);
  if Base@.IsRefusal(reply) and reply.refusal in ["listLength", "memory"] then
    Base@.Advise(reply, Known@.countingAdvice);
  fi;
  return Known@.Must(view, reply);
end;

# The bytes of a typical element of the root, with its places in a growing list
# and in a copy of that.
Known@.TypicalBytes := view -> view.root.form.typicalBytes(view);

# The bytes of an element that is made from its pair, with the same places.
Known@.ElementBytes := view -> view.root.form.elementBytes(view);
