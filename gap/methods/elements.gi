# The elements of a known group: membership, enumeration and cosets.

InstallMethod(\in, "for a known metacyclic group", IsElmsColls,
  [IsMultiplicativeElementWithInverse, METACYCLIC.IsKnownGroup],
    METACYCLIC.rank,
function(g, G)
  if METACYCLIC.IsQuick(G) then
    TryNextMethod();
  fi;
  METACYCLIC.caller := "in";
  return METACYCLIC.Must(METACYCLIC.Factorization(G).exponents(g)) <> fail;
end);

METACYCLIC.InstallUnary(Size, METACYCLIC.BeatsSifting, G ->
  METACYCLIC.TripleSize(METACYCLIC.ParametersOfRoot(G),
                        METACYCLIC.TripleOf(G)));

InstallMethodWithRandomSource(Random,
  "for a random source and a known metacyclic group",
  [IsRandomSource, METACYCLIC.IsKnownGroup], METACYCLIC.rank,
function(source, G)
  local x;
  if METACYCLIC.IsQuick(G) then
    TryNextMethod();
  fi;
  METACYCLIC.caller := "Random";
  x := METACYCLIC.OwnParameters(G);
  return METACYCLIC.Must(METACYCLIC.Factorization(G).element(
    [Random(source, 0, x[2] - 1), Random(source, 0, x[1] - 1)]));
end);

# The pair of <g> in the root of <G>; fail for any object outside that.
METACYCLIC.PairOfObject := function(G, g)
  if not IsElmsColls(FamilyObj(g), FamilyObj(G)) then
    return fail;
  fi;
  return METACYCLIC.PairIn(G, g);
end;

# The elements in the order of their pairs, which is that of an mc group.
METACYCLIC.Enumerator := function(G)
  local x, H, width, start;
  x := METACYCLIC.ParametersOfRoot(G);
  H := METACYCLIC.TripleOf(G);
  width := x[1] / H[1];
  start := row -> METACYCLIC.PairFrom(x, H, [row, 0])[2] mod H[1];
  return EnumeratorByFunctions(G, rec(
    Length := _ -> METACYCLIC.TripleSize(x, H),
    ElementNumber := function(list, k)
      local row;
      if k > Length(list) then
        METACYCLIC.Reject("Enumerator", "<pos> must be at most ", Length(list));
      fi;
      row := QuoInt(k - 1, width);
      return METACYCLIC.ElementIn(G,
        [row * H[2], start(row) + H[1] * ((k - 1) mod width)]);
    end,
    NumberElement := function(_, g)
      g := METACYCLIC.PairOfObject(G, g);
      if g = fail or METACYCLIC.PairWithin(x, H, g) = fail then
        return fail;
      fi;
      return g[1] / H[2] * width + QuoInt(g[2], H[1]) + 1;
    end));
end;

METACYCLIC.InstallUnary(Enumerator, METACYCLIC.BeatsSifting,
                        METACYCLIC.Enumerator);

METACYCLIC.InstallUnary(EnumeratorSorted, IsMCGroup, function(G)
  SetIsSSortedList(Enumerator(G), true);
  return Enumerator(G);
end);

# A product of words would grow, and any other is cheaper than two powers.
METACYCLIC.AllElements := function(G)
  local x, ab, powers;
  METACYCLIC.CheckRoom(Size(G), "elements", METACYCLIC.ElementBytes(G));
  if IsSubgroupFpGroup(G) then
    return List([1 .. Size(G)], k -> Enumerator(G)[k]);
  fi;
  x := METACYCLIC.OwnParameters(G);
  ab := METACYCLIC.OwnGenerators(G);
  powers := List([1, 2], k -> METACYCLIC.Powers(ab[k], x[k]));
  return ListX(powers[2], powers[1], \*);
end;

METACYCLIC.InstallUnary(AsList, METACYCLIC.BeatsSifting, AsSSortedList);

METACYCLIC.InstallUnary(AsSSortedList, METACYCLIC.BeatsSifting,
                        G -> Set(METACYCLIC.AllElements(G)));

# The right cosets of the triple [d,e,f] have the representatives b^i a^j with
# i < e and j < d.
METACYCLIC.IsTransversal := NewFilter("IsMetacyclicTransversal");

METACYCLIC.Install(RightTransversalOp, IsIdenticalObj, [IsGroup],
                   METACYCLIC.BeatsSifting,
function(G, U)
  local found, pairs;
  found := METACYCLIC.Factorization(G);
  pairs := List(GeneratorsOfGroup(U), g -> METACYCLIC.Must(found.exponents(g)));
  if fail in pairs then
    TryNextMethod();
  fi;
  return Objectify(NewType(FamilyObj(G), METACYCLIC.IsTransversal
      and IsRightTransversalRep and IsList and IsDuplicateFreeList),
    rec(group := G, subgroup := U, found := found,
        triple := METACYCLIC.Triple(found.parameters, pairs)));
end);

InstallOtherMethod(\[\], "for a metacyclic transversal",
  [METACYCLIC.IsTransversal and IsRightTransversalRep and IsList, IsPosInt],
function(list, k)
  if k > Length(list) then
    METACYCLIC.Reject("RightTransversal", "<pos> must be at most ",
                      Length(list));
  fi;
  return METACYCLIC.Must(list!.found.element(
    [QuoInt(k - 1, list!.triple[1]), (k - 1) mod list!.triple[1]]));
end);

InstallOtherMethod(PositionCanonical, "for a metacyclic transversal",
                   IsCollsElms,
  [METACYCLIC.IsTransversal and IsRightTransversalRep and IsList, IsObject],
function(list, g)
  local x, H;
  x := list!.found.parameters;
  H := list!.triple;
  g := METACYCLIC.Must(list!.found.exponents(g));
  if g = fail then
    return fail;
  fi;
  g := METACYCLIC.PairLeftQuotient(x, METACYCLIC.Pair(x, H[2], H[3]),
                                   QuoInt(g[1], H[2]), g);
  return g[1] * H[1] + g[2] mod H[1] + 1;
end);

# A known fp group compares its words by their pairs, unless GAP has already
# chosen how.
METACYCLIC.CompareByPairs := function(G, found)
  local family;
  family := FamilyObj(One(G));
  family!.metacyclic := found;
  SetFpElmEqualityMethod(family,
                         {g, h} -> found.exponents(g) = found.exponents(h));
  SetFpElmComparisonMethod(family,
                           {g, h} -> found.exponents(g) < found.exponents(h));
end;

InstallMethod(Order, "for an element of a known fp group", [IsElementOfFpGroup],
              METACYCLIC.rank,
function(g)
  local found;
  if not IsBound(FamilyObj(g)!.metacyclic) then
    TryNextMethod();
  fi;
  found := FamilyObj(g)!.metacyclic;
  return METACYCLIC.PairOrder(found.parameters, found.exponents(g));
end);
