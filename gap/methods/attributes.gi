# Attributes of a known group that its parameters give.

InstallOtherMethod(Exponent, "for a known group, by a formula",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("Exponent", G,
  view -> Base@.AskAbout("structure.exponent", view.parameters)));

InstallOtherMethod(NrConjugacyClasses,
  "for a known group, by a count of orbits", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("NrConjugacyClasses", G,
  view -> Base@.AskAbout("structure.nrConjugacyClasses", view.parameters)));

InstallOtherMethod(CharacterDegrees, "for a known group, from the orders of t",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("CharacterDegrees", G,
  view -> Base@.AskAbout("structure.characterDegrees", view.parameters)));

InstallOtherMethod(AbelianInvariants,
  "for a known group, from its two relations", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("AbelianInvariants", G,
  view -> Base@.AskAbout("structure.abelianInvariants", view.parameters)));

InstallOtherMethod(IsNilpotentGroup,
  "for a known group, by its nilpotency class", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("IsNilpotentGroup", G,
  view -> Known@.AskOwn(view, "structure.nilpotencyClass") <> fail));

# The multiplier is cyclic.
InstallOtherMethod(AbelianInvariantsMultiplier,
  "for a known group, by Beyl's formula", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("AbelianInvariantsMultiplier", G, function(view)
  local factors;
  factors := Base@.Factors(Maps@.MultiplierOrder(view.parameters));
  if Base@.IsRefusal(factors) then
    return factors;
  fi;
  return SortedList(List(factors, factor -> factor[1] ^ factor[2]));
end));

# The <name> as GAP's option short has it: with no blanks, a cyclic group as its
# order, and two equal cyclic factors as a square.
Methods@.ShortName := function(name)
  local factors;
  factors := SplitString(name, " ");
  if Length(factors) >= 3 and factors[1] = factors[3] and factors[2] = "x" then
    factors := Concatenation([factors[1], "^2"],
                             factors{[4 .. Length(factors)]});
  fi;
  return Filtered(Concatenation(factors), letter -> letter <> 'C');
end;

# The greatest order up to which GAP's names serve: that of its small groups.
Methods@.namedByGAP := 2000;

# A name is not unique, and users know GAP's. So ours goes only to the larger of
# the package's own groups, and to those that have no pc group. Any other costly
# group gets GAP's name for its pc group.
InstallOtherMethod(StructureDescription,
  "for a known group, from its parameters or its pc group", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("StructureDescription", G, function(view)
  local name;
  if Known@.SizeOf(view) <= Methods@.namedByGAP
      or (not Construct@.IsConstructed(G)
          and Known@.HasSmallPrimes(view.parameters)) then
    if not Known@.IsCostly(G) then
      TryNextMethod();
    fi;
    return Compat@.DescriptionOfFiniteGroup(
      Known@.Must(view, Construct@.PcGroup(view.parameters)));
  fi;
  name := Known@.AskOwn(view, "structure.description");
  if ValueOption("short") = true then
    return Methods@.ShortName(name);
  fi;
  return name;
end));

InstallOtherMethod(IsCyclic, "for a known group, from its parameters",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("IsCyclic", G,
  view -> NormalForm@.CyclicPair(view.parameters) <> fail));

InstallOtherMethod(IsSimpleGroup,
  "for a known group, which must have prime order", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("IsSimpleGroup", G,
  view -> IsProbablyPrimeInt(Known@.SizeOf(view))));

InstallOtherMethod(IsPerfectGroup, "for a known group, which must be trivial",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("IsPerfectGroup", G, view -> Known@.SizeOf(view) = 1));

InstallOtherMethod(DerivedLength, "for a known group, which is metabelian",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("DerivedLength", G, function(view)
  if Known@.SizeOf(view) = 1 then
    return 0;
  elif Known@.AreAbelian(view.parameters) then
    return 1;
  fi;
  return 2;
end));

# No generator for the trivial group, one for a cyclic group, and else a and b.
Methods@.FewestGenerators := function(view)
  local pair;
  pair := NormalForm@.CyclicPair(view.parameters);
  if pair = fail then
    return Known@.OwnGenerators(view);
  elif Known@.SizeOf(view) = 1 then
    return [];
  fi;
  return [Known@.OwnElement(view, pair)];
end;

InstallOtherMethod(MinimalGeneratingSet,
  "for a known group, as a and b or one element", [Known@.IsClaimed],
  Known@.rank,
G -> Known@.Answer("MinimalGeneratingSet", G, Methods@.FewestGenerators));

InstallOtherMethod(SmallGeneratingSet, "for a known group, as a minimal one",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("SmallGeneratingSet", G, Methods@.FewestGenerators));

# Each element of the derived subgroup is some [a^k, b]. GAP counts the identity
# as one commutator.
InstallOtherMethod(CommutatorLength, "for a known group, where it is 1",
  [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("CommutatorLength", G, _ -> 1));
