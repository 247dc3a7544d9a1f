# Mc groups, whose elements are normal forms and are ordered by their pairs. GAP
# knows nothing of them but what we tell it.

# The bytes of an mc element, without its three integers.
Forms@.mcElementBytes := 96;

Forms@.Register(rec(
  holds := IsMCGroup,
  fillsFamily := ReturnTrue,
  weight := _ -> infinity,
  lacksPcMethods := ReturnTrue,
  needsMethods := true,
  # Polycyclic takes an mc group through its pc group.
  leftToGAP := ["IsomorphismPcpGroup"],
  showsNormalForms := true,
  computesOnPairs := true,
  buildsPcGroups := true,
  hasModulesOnPcgs := true,
  comparesSubgroups := true,
  branches := Methods@.BranchesByPairs,
  multipliesQuickly := true,
  typicalBytes := view -> Forms@.mcElementBytes + 3 * NormalForm@.BytesOf(
    Maximum(view.rootParameters.m, view.rootParameters.n)),
  quotient := MCGroups@.MCGroup), Forms@.general);

# An mc group finds its root in its family, and may not have stored it yet.
InstallTrueMethod(Known@.flags.slowToSift and Known@.flags.costly
                  and Known@.flags.lacksPcMethods, IsMCGroup);

# Groups compare as their sorted lists of elements, and so as their least
# generators, which are a^d and b^e a^f.
InstallOtherMethod(\<, "for two mc groups, by their least generators",
  IsIdenticalObj, [Known@.IsClaimed and IsMCGroup, IsGroup], Known@.rank,
{G, H} -> Known@.Answer("<", G, function(view)
  return Known@.TripleGenerators(view, view.triple)
    < Known@.TripleGenerators(view, Known@.TripleIn(view, H));
end));

InstallOtherMethod(EnumeratorSorted, "for an mc group, in the order of pairs",
                   [Known@.IsClaimed and IsMCGroup], Known@.rank,
G -> Known@.Answer("EnumeratorSorted", G, function(view)
  local list;
  list := Methods@.Enumerator(view);
  SetIsSSortedList(list, true);
  return list;
end));

# A search through conjugates looks at the limit on steps once in so many.
Forms@.conjugatesPerCheck := 1024;

# The least conjugate of the pair <g> under the group of the <view>, or a
# refusal. The powers of a add the multiples of one number to its exponent of a,
# so only the powers of b are tried.
Forms@.LeastConjugate := function(view, g)
  local x, ab, step, least, h, isSpent, count;
  x := view.rootParameters;
  ab := NormalForm@.TriplePairs(x, view.triple);
  step := GcdInt(x.m, NormalForm@.PairCommutator(x, g, ab[1]));
  least := g[2] mod step;
  h := NormalForm@.PairConjugate(x, g, ab[2]);
  isSpent := Base@.Budget();
  count := 0;
  while (h[2] - g[2]) mod step <> 0 do
    least := Minimum(least, h[2] mod step);
    h := NormalForm@.PairConjugate(x, h, ab[2]);
    count := count + 1;
    if count mod Forms@.conjugatesPerCheck = 0 and isSpent() then
      return Base@.Advise(Base@.Refusal("steps", "a search of more than ",
        count, " conjugates is too long"), "IsConjugate compares two classes");
    fi;
  od;
  return Known@.ElementIn(view, [g[1], least]);
end;

# With no pcgs to go by, GAP takes the least member, and would list the class.
InstallOtherMethod(CanonicalRepresentativeOfExternalSet,
  "for a class in an mc group with a large prime",
  [IsConjugacyClassGroupRep and IsMCElementCollection], Known@.rank,
class -> Known@.Answer("CanonicalRepresentativeOfExternalSet",
                       ActingDomain(class), function(view)
  local g;
  g := Known@.PairIn(view, Representative(class));
  if g = fail or not IsMCGroup(view.group) or Known@.UsesPcgs(view.group) then
    TryNextMethod();
  fi;
  return Forms@.LeastConjugate(view, g);
end));
