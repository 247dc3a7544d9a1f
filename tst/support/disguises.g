# Groups with known answers, in forms that hide them.

ReadPackage("metacyclic", "tst/support/helpers.g");

MCTest.Pick := list -> Random(MCTest.source, list);

MCTest.Shuffled := list -> Permuted(list,
  Random(MCTest.source, SymmetricGroup(Length(list))));

# Two to four generators of the group that the two of <pair> generate.
MCTest.Mixed := function(pair)
  local list, round, at;
  list := Concatenation(pair, List([1 .. MCTest.Pick([0 .. 2])],
                                   _ -> pair[1] ^ 0));
  for round in [1 .. 12] do
    at := MCTest.Shuffled([1 .. Length(list)]);
    list[at[1]] := list[at[1]] * list[at[2]] ^ MCTest.Pick([-1, 1, 2, 3]);
  od;
  return list;
end;

# Random generators of <G>, as permutations of relabelled points.
MCTest.Permutations := function(G)
  local generators, degree;
  if not IsPermGroup(G) then
    G := Image(SmallerDegreePermutationRepresentation(
      Image(IsomorphismPermGroup(G))));
  fi;
  generators := GeneratorsOfGroup(G);
  if Length(generators) = 2 then
    generators := MCTest.Mixed(generators);
  else
    generators := GeneratorsOfGroup(MCTest.Scrambled(G));
  fi;
  degree := Maximum(1, LargestMovedPoint(generators));
  return OnTuples(generators, Random(MCTest.source, SymmetricGroup(degree)));
end;

# The <permutations> as matrices over the ring of <z>, in a basis changed by z.
MCTest.Matrices := function(permutations, z)
  local degree, change, back, round, at;
  degree := Maximum(2, LargestMovedPoint(permutations));
  change := IdentityMat(degree) * One(z);
  back := IdentityMat(degree) * One(z);
  for round in [1 .. 3] do
    at := MCTest.Shuffled([1 .. degree]);
    change[at[1]] := change[at[1]] + z * change[at[2]];
    back{[1 .. degree]}[at[2]] := back{[1 .. degree]}[at[2]] -
                                  z * back{[1 .. degree]}[at[1]];
  od;
  return List(permutations,
              g -> back * (PermutationMat(g, degree) * One(z)) * change);
end;

MCTest.Presented := function(rank, relators)
  local F;
  F := FreeGroup(rank);
  return F / CallFuncList(relators, GeneratorsOfGroup(F));
end;

# The same with room for long exponents.
MCTest.LongPresented := function(rank, relators)
  local F;
  F := FreeGroup(IsSyllableWordsFamily, rank);
  return F / CallFuncList(relators, GeneratorsOfGroup(F));
end;

# The fp group <G> with its generators and relators in another order, the
# relators rotated and inverted, and so many Tietze <moves> made.
MCTest.Respelt := function(G, moves)
  local extra, F, x, words, images, rank, round, at, word;
  rank := Length(FreeGeneratorsOfFpGroup(G));
  extra := MCTest.Pick([0 .. Minimum(moves, 2)]);
  if IsSyllableWordsFamily(FamilyObj(One(FreeGroupOfFpGroup(G)))) then
    F := FreeGroup(IsSyllableWordsFamily, rank + extra);
  else
    F := FreeGroup(rank + extra);
  fi;
  x := MCTest.Shuffled(GeneratorsOfGroup(F));
  word := last -> Product([1 .. MCTest.Pick([1 .. 3])],
    _ -> MCTest.Pick(x{[1 .. last]}) ^ MCTest.Pick([-1, 1, 2]));
  words := List(RelatorsOfFpGroup(G),
                r -> MappedWord(r, FreeGeneratorsOfFpGroup(G), x{[1 .. rank]}));
  Append(words, List([rank + 1 .. rank + extra], k -> x[k] / word(k - 1)));
  for round in [extra + 1 .. moves] do
    if MCTest.Pick([true, false]) and Length(words) > 1 then
      at := MCTest.Shuffled([1 .. Length(words)]);
      words[at[1]] := words[at[1]] * words[at[2]] ^ word(Length(x));
    elif Length(x) > 1 and Sum(words, Length) < 10 ^ 5 then
      at := MCTest.Shuffled([1 .. Length(x)]);
      images := ShallowCopy(x);
      images[at[1]] := x[at[1]] * x[at[2]] ^ MCTest.Pick([-1, 1, 2]);
      words := List(words, r -> MappedWord(r, x, images));
    fi;
  od;
  return F / MCTest.Shuffled(List(words,
    r -> (r ^ MCTest.Pick([1, -1])) ^ word(Length(x))));
end;

MCTest.PcPresentation := function(G)
  G := Image(IsomorphismFpGroupByPcgs(Pcgs(G), "f"));
  return FreeGroupOfFpGroup(G) / RelatorsOfFpGroup(G);
end;

# Whether the package finds the <invariants> of <G>, generators that satisfy
# them, and the normal form of each given generator. Elements are compared under
# the faithful map <f>.
MCTest.Recovers := function(G, invariants, f)
  local x, ab, found;
  x := MetacyclicInvariants(G);
  if x <> invariants or Size(G) <> x[1] * x[2] then
    return false;
  fi;
  ab := List(MetacyclicGenerators(G), f);
  found := Known@.Factorization(G);
  return MCTest.Obey(ab[1], ab[2], x)
    and ForAll(PrimeDivisors(x[1]), p -> not IsOne(ab[1] ^ (x[1] / p)))
    and ForAll(GeneratorsOfGroup(G),
               g -> f(found.element(found.exponents(g))) = f(g));
end;

# The regular action of a copy of the fp group <G> by plain coset enumeration,
# as a function on the elements of <G>; fail if that needs over <most> cosets.
MCTest.RegularAction := function(G, most)
  local free, table;
  free := FreeGeneratorsOfFpGroup(G);
  table := CosetTableFromGensAndRels(free, RelatorsOfFpGroup(G), []
                                     : max := most, silent);
  if table = fail then
    return fail;
  fi;
  table := List(table{[1, 3 .. Length(table) - 1]}, PermList);
  return g -> MappedWord(UnderlyingElement(g), free, table);
end;

# The same for a group that is too hard for that, through the package's own
# normal form, once a permutation group has shown it to satisfy the relators.
MCTest.CheckedAction := function(G)
  local found, P, images, f;
  found := Recognise@.Recognise(G, "<G>");
  P := MetacyclicGroup(IsPermGroup, Base@.ParameterList(found.parameters));
  images := List(List(GeneratorsOfGroup(G), found.exponents),
                 pair -> P.2 ^ pair[1] * P.1 ^ pair[2]);
  f := word -> MappedWord(word, FreeGeneratorsOfFpGroup(G), images);
  Assert(0, ForAll(RelatorsOfFpGroup(G), r -> IsOne(f(r))));
  return g -> f(UnderlyingElement(g));
end;

# The disguises of the library groups <list> from which the package does not
# recover them.
MCTest.WrongDisguises := function(list)
  local wrong, x, generators, z, G;
  wrong := [];
  for x in list do
    generators := MCTest.Permutations(MetacyclicGroup(IsPermGroup, x));
    if not MCTest.Recovers(Group(generators), x, IdFunc) then
      Add(wrong, [x, generators]);
    fi;
    z := MCTest.Pick([Z(2), Z(3), Z(4), Z(25), Z(257), Z(65537), 1 / 2, E(3),
                      ZmodnZObj(5, 72), X(GF(2))]);
    if LargestMovedPoint(generators) <= 12
        or (LargestMovedPoint(generators) <= 40 and IsFFE(z)) then
      G := Group(MCTest.Matrices(generators, z));
      if not MCTest.Recovers(G, x, IdFunc) then
        Add(wrong, [x, z]);
      fi;
    fi;
    for G in [MCTest.Respelt(MetacyclicGroup(IsFpGroup, x),
                             MCTest.Pick([0 .. 5])),
              MCTest.Respelt(MCTest.PcPresentation(MCTest.Rebuilt(x)),
                             MCTest.Pick([0, 0, 1]))] do
      if not (MetacyclicInvariants(G) = x
              and MCTest.Recovers(G, x, MCTest.CheckedAction(G))) then
        Add(wrong, [x, RelatorsOfFpGroup(G)]);
      fi;
    od;
  od;
  return wrong;
end;

# The ids of SmallGroups, not metacyclic, that some disguise lets pass.
MCTest.WrongRejections := ids -> Filtered(ids, function(id)
  local G, generators, groups;
  G := SmallGroup(id);
  generators := MCTest.Permutations(G);
  if IsPcGroup(G) then
    G := MCTest.PcPresentation(G);
  else
    G := Image(IsomorphismFpGroup(G));
  fi;
  groups := [Group(generators), MCTest.Respelt(G, MCTest.Pick([0, 2]))];
  if LargestMovedPoint(generators) <= 10 then
    Add(groups, Group(MCTest.Matrices(generators, MCTest.Pick(
      [Z(2), Z(9), 1 / 3, E(4), ZmodnZObj(3, 20), X(GF(3))]))));
  fi;
  return ForAny(groups, H -> IsMetacyclic(H) <> false)
    or Size(groups[2]) <> id[1];
end);

MCTest.NotMetacyclic := function(orders)
  local known;
  known := Set(MCTest.Data("small-groups"), row -> row{[1, 2]});
  return Difference(Concatenation(List(orders,
    n -> List([1 .. MCTest.NrSmallGroups(n)], i -> [n, i]))), known);
end;

# Of so many random short presentations, those on which the package and plain
# coset enumeration differ, and the number that the enumeration decides.
MCTest.WrongPresentations := function(count)
  local wrong, decided, round, F, word, G, f, P;
  wrong := [];
  decided := 0;
  for round in [1 .. count] do
    F := FreeGroup(MCTest.Pick([1, 2, 2, 2, 3]));
    word := length -> Product([1 .. length], _ ->
      MCTest.Pick(GeneratorsOfGroup(F)) ^ MCTest.Pick([-3, -2, -1, -1, 1, 1,
                                                       2]));
    G := F / Concatenation(
      List(GeneratorsOfGroup(F),
           x -> x ^ MCTest.Pick([0, 2, 3, 4, 4, 6, 8, 9])),
      List([1 .. MCTest.Pick([1, 2, 3])], _ -> MCTest.Pick([
        {} -> word(MCTest.Pick([3 .. 6])),
          {} -> word(2) ^ MCTest.Pick([2 .. 4]),
        {} -> F.1 ^ word(1) * F.1 ^ MCTest.Pick([-5 .. 5]),
        {} -> Comm(word(1), word(1)) * word(1) ^ MCTest.Pick([0, 2])])()));
    f := MCTest.RegularAction(G, 2000);
    if f <> fail then
      decided := decided + 1;
      P := Group(List(GeneratorsOfGroup(G), f));
      if IsMetacyclic(G) <> (IsSolvableGroup(P)
                             and MCTest.IsMetacyclicByDefinition(P))
          or Size(G) <> Size(P) or (IsMetacyclic(G) and not MCTest.Presents(P,
            List(MetacyclicGenerators(G), f), MetacyclicInvariants(G))) then
        Add(wrong, RelatorsOfFpGroup(G));
      fi;
    fi;
  od;
  return rec(wrong := wrong, decided := decided);
end;
