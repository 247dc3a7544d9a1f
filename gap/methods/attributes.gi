# Attributes of a known group that its parameters give.

Methods@.InstallFormula := function(attribute, component, convert)
  local operation;
  operation := Concatenation("structure.", component);
  Known@.InstallUnary(attribute, "formula", function(view)
    local value;
    value := Base@.AskAbout(operation, view.parameters);
    if Base@.IsRefusal(value) then
      return value;
    fi;
    return convert(value);
  end);
end;

Methods@.InstallFormula(Exponent, "exponent", IdFunc);
Methods@.InstallFormula(NrConjugacyClasses, "nrConjugacyClasses", IdFunc);
Methods@.InstallFormula(CharacterDegrees, "characterDegrees", IdFunc);
Methods@.InstallFormula(AbelianInvariants, "abelianInvariants", IdFunc);
Methods@.InstallFormula(IsNilpotentGroup, "nilpotencyClass",
                        class -> class <> fail);

# The multiplier is cyclic.
Known@.InstallUnary(AbelianInvariantsMultiplier, "formula", function(view)
  local factors;
  factors := Base@.Factors(Maps@.MultiplierOrder(view.parameters));
  if Base@.IsRefusal(factors) then
    return factors;
  fi;
  return SortedList(List(factors, factor -> factor[1] ^ factor[2]));
end);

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

# A name is not unique, and users know GAP's. So ours goes only to the larger of
# the package's own groups, and a small mc or pcp group is named as a pc group.
Known@.InstallUnary(StructureDescription, "formula", function(view)
  if Known@.SizeOf(view) > 2000
      and (view.root.form = "mc" or Construct@.IsConstructed(view.group)) then
    if ValueOption("short") = true then
      return Methods@.ShortName(Known@.AskOwn(view, "structure.description"));
    fi;
    return Known@.AskOwn(view, "structure.description");
  elif view.root.form in ["mc", "pcp"] and Known@.SizeOf(view) <= 2000 then
    return StructureDescription(
      Known@.Must(view, Construct@.PcGroup(view.parameters)));
  fi;
  TryNextMethod();
end);

Known@.InstallUnary(IsCyclic, "sifting",
                    view -> NormalForm@.CyclicPair(view.parameters) <> fail);

Known@.InstallUnary(IsSimpleGroup, "sifting",
                    view -> IsProbablyPrimeInt(Known@.SizeOf(view)));

Known@.InstallUnary(IsPerfectGroup, "sifting",
                    view -> Known@.SizeOf(view) = 1);

Known@.InstallUnary(DerivedLength, "sifting", view ->
  SignInt(Known@.SizeOf(view) - 1) + SignInt(
    (view.parameters.t - 1) mod view.parameters.m));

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

Known@.InstallUnary(MinimalGeneratingSet, "sifting",
                    Methods@.FewestGenerators);

Known@.InstallUnary(SmallGeneratingSet, "sifting",
                    Methods@.FewestGenerators);

# Each element of the derived subgroup is some [a^k, b]. GAP counts the identity
# as one commutator.
Known@.InstallUnary(CommutatorLength, "formula", _ -> 1);
