# Subgroups of fp groups, against their images under a faithful map.

ReadPackage("metacyclic", "tst/support/disguises.g");

# Each is a function of relators, and faithful images of the two generators.
MCTest.faithful := [
  [{a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 4], [(1, 2), (2, 3, 4)]],
  [{a, b} -> [a ^ 2, b ^ 3, (a * b) ^ 5], [(1, 2)(3, 4), (1, 3, 5)]],
  [{a, b} -> [a ^ 5, b ^ 4, a ^ b / a ^ 2], [(1, 2, 3, 4, 5), (2, 3, 5, 4)]],
  [{a, b} -> [a ^ 2, b ^ 2], [[[-1, 0], [0, 1]], [[-1, 1], [0, 1]]]],
  [{a, b} -> [a ^ 3, a ^ b * a],
   [DiagonalMat([E(3), E(3) ^ 2]), [[0, 2], [2, 0]]]],
  [{a, b} -> [a ^ 4, Comm(a, b)], [[[E(4)]], [[2]]]],
  [{a, b} -> [a ^ 5, a ^ b / a ^ 2],
   [PermutationMat((1, 2, 3, 4, 5), 5), 2 * PermutationMat((2, 3, 5, 4), 5)]]];

# A new subgroup of <G>, which the <seed> chooses: by generators, or of finite
# index and without any.
MCTest.SeededSubgroup := function(G, seed)
  local source, word;
  source := RandomSource(IsMersenneTwister, seed);
  word := _ -> Product([1 .. Random(source, 1, 3)],
    _ -> G.1 ^ Random(source, -2, 2) * G.2 ^ Random(source, -2, 2));
  if seed mod 4 = 0 then
    return Random(source, LowIndexSubgroupsFpGroup(G, 4));
  elif seed mod 4 = 1 then
    return Kernel(FactorCosetAction(G,
      Random(source, LowIndexSubgroupsFpGroup(G, 4))));
  elif seed mod 4 = 2 then
    return Subgroup(G, [G.1 ^ word(0), Comm(word(0), word(0))]);
  fi;
  return Subgroup(G, List([1 .. Random(source, 1, 2)], word));
end;

# Whether all that recognition says of that subgroup, and all the sizes and
# properties that it stores, hold for the plain image. A refusal is wrong too.
MCTest.IsRightSubgroup := function(entry, seed)
  local make, U, V, plain, verdict;
  make := {} -> MCTest.SeededSubgroup(MCTest.Presented(2, entry[1]), seed);
  V := make();
  plain := Group(List(GeneratorsOfGroup(V), g -> MappedWord(
    UnderlyingElement(g), FreeGeneratorsOfWholeGroup(V), entry[2])),
    entry[2][1] ^ 0);
  U := make();
  verdict := IsFiniteMetacyclicGroup(U);
  if not IsFinite(plain) then
    return not verdict and HasSize(U) and Size(U) = infinity;
  fi;
  plain := Image(IsomorphismPermGroup(plain));
  return verdict = MCTest.IsMetacyclicByDefinition(plain)
    and ForAll([Size, IsFinite, IsTrivial, IsCyclic, IsAbelian, IsSolvableGroup,
                IsSupersolvableGroup, IsNilpotentGroup, IsPerfectGroup],
               f -> not Tester(f)(U) or f(U) = f(plain))
    and (not verdict or MetacyclicInvariants(U) = MetacyclicInvariants(plain));
end;
