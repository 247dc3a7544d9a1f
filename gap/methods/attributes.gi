# Attributes of a known group that its parameters give.

METACYCLIC.InstallFormula := function(attribute, component, convert)
  local operation;
  operation := Concatenation("structure.", component);
  METACYCLIC.InstallUnary(attribute, "formula", function(view)
    local value;
    value := METACYCLIC.Ask(operation, view.y);
    if METACYCLIC.IsRefusal(value) then
      return value;
    fi;
    return convert(value);
  end);
end;

METACYCLIC.InstallFormula(Exponent, "exponent", IdFunc);
METACYCLIC.InstallFormula(NrConjugacyClasses, "nrConjugacyClasses", IdFunc);
METACYCLIC.InstallFormula(CharacterDegrees, "characterDegrees", IdFunc);
METACYCLIC.InstallFormula(AbelianInvariants, "abelianInvariants", IdFunc);
METACYCLIC.InstallFormula(IsNilpotentGroup, "nilpotencyClass",
                          class -> class <> fail);

# The multiplier is cyclic: see F. R. Beyl, Proc. Amer. Math. Soc. 40 (1973).
METACYCLIC.InstallUnary(AbelianInvariantsMultiplier, "formula", function(view)
  local x, factors;
  x := view.y;
  factors := METACYCLIC.Factors(GcdInt(x[1], x[4] - 1) / x[1]
    * Gcd(x[1], x[3], METACYCLIC.GeometricSum(x[4], x[2], x[1])));
  if METACYCLIC.IsRefusal(factors) then
    return factors;
  fi;
  return SortedList(List(factors, factor -> factor[1] ^ factor[2]));
end);

# A name is not unique, and users know GAP's. So ours goes only to the larger of
# the package's own groups, and a small mc or pcp group is named as a pc group.
METACYCLIC.InstallUnary(StructureDescription, "formula", function(view)
  if METACYCLIC.SizeOf(view) > 2000
      and (view.root.form = "mc" or METACYCLIC.IsConstructed(view.group)) then
    return METACYCLIC.AskOwn(view, "structure.description");
  elif view.root.isRefined and METACYCLIC.SizeOf(view) <= 2000 then
    return StructureDescription(
      METACYCLIC.Must(view, METACYCLIC.PcGroup(view.y)));
  fi;
  TryNextMethod();
end);

METACYCLIC.InstallUnary(IsCyclic, "sifting",
                        view -> METACYCLIC.CyclicPair(view.y) <> fail);

METACYCLIC.InstallUnary(IsSimpleGroup, "sifting",
                        view -> IsProbablyPrimeInt(METACYCLIC.SizeOf(view)));

METACYCLIC.InstallUnary(IsPerfectGroup, "sifting",
                        view -> METACYCLIC.SizeOf(view) = 1);

METACYCLIC.InstallUnary(DerivedLength, "sifting", view ->
  SignInt(METACYCLIC.SizeOf(view) - 1) + SignInt((view.y[4] - 1) mod view.y[1]));

METACYCLIC.FewestGenerators := function(view)
  local pair;
  pair := METACYCLIC.CyclicPair(view.y);
  if pair = fail then
    return METACYCLIC.OwnGenerators(view);
  elif METACYCLIC.SizeOf(view) = 1 then
    return [];
  fi;
  return [METACYCLIC.OwnElement(view, pair)];
end;

METACYCLIC.InstallUnary(MinimalGeneratingSet, "sifting",
                        METACYCLIC.FewestGenerators);

METACYCLIC.InstallUnary(SmallGeneratingSet, "sifting",
                        METACYCLIC.FewestGenerators);
