# Attributes of a known group that its parameters give.

# Past a limit, GAP's general method takes over, if there is one.
METACYCLIC.InstallFormula := function(attribute, component, convert)
  local operation;
  operation := Concatenation("structure.", component);
  METACYCLIC.InstallUnary(attribute,
    G -> METACYCLIC.HasFactorization(G) or METACYCLIC.BeatsSearch(G),
  function(G)
    local value;
    value := METACYCLIC.Ask(operation, METACYCLIC.OwnParameters(G));
    if METACYCLIC.IsRefusal(value) and not IsMCGroup(G) then
      TryNextMethod();
    fi;
    return convert(METACYCLIC.Must(value));
  end);
end;

METACYCLIC.InstallFormula(Exponent, "exponent", IdFunc);
METACYCLIC.InstallFormula(NrConjugacyClasses, "nrConjugacyClasses", IdFunc);
METACYCLIC.InstallFormula(CharacterDegrees, "characterDegrees", IdFunc);
METACYCLIC.InstallFormula(AbelianInvariants, "abelianInvariants", IdFunc);
METACYCLIC.InstallFormula(IsNilpotentGroup, "nilpotencyClass",
                          class -> class <> fail);

# The multiplier is cyclic: see F. R. Beyl, Proc. Amer. Math. Soc. 40 (1973).
METACYCLIC.InstallUnary(AbelianInvariantsMultiplier, ReturnTrue, function(G)
  local x, order;
  x := METACYCLIC.OwnParameters(G);
  order := GcdInt(x[1], x[4] - 1) / x[1]
           * Gcd(x[1], x[3], METACYCLIC.GeometricSum(x[4], x[2], x[1]));
  return SortedList(List(METACYCLIC.Must(METACYCLIC.Factors(order)),
                         factor -> factor[1] ^ factor[2]));
end);

METACYCLIC.InstallUnary(StructureDescription,
  G -> IsMCGroup(G) or (METACYCLIC.IsConstructed(G) and Size(G) > 2000),
function(G)
  if Size(G) <= 2000 then
    return StructureDescription(Image(IsomorphismPcGroup(G)));
  fi;
  return METACYCLIC.AskOwn("structure.description", G);
end);

METACYCLIC.InstallUnary(IsCyclic, METACYCLIC.BeatsSifting,
  G -> METACYCLIC.CyclicPair(METACYCLIC.OwnParameters(G)) <> fail);

METACYCLIC.InstallUnary(IsSimpleGroup, METACYCLIC.BeatsSifting,
                        G -> IsProbablyPrimeInt(Size(G)));

METACYCLIC.InstallUnary(IsPerfectGroup, METACYCLIC.BeatsSifting, IsTrivial);

METACYCLIC.InstallUnary(DerivedLength, METACYCLIC.BeatsSifting,
                        G -> Length(DerivedSeriesOfGroup(G)) - 1);

METACYCLIC.InstallUnary(MinimalGeneratingSet, METACYCLIC.BeatsSifting,
function(G)
  if not IsCyclic(G) then
    return METACYCLIC.OwnGenerators(G);
  elif IsTrivial(G) then
    return [];
  fi;
  return [METACYCLIC.Must(METACYCLIC.Factorization(G).element(
    METACYCLIC.CyclicPair(METACYCLIC.OwnParameters(G))))];
end);

METACYCLIC.InstallUnary(SmallGeneratingSet, METACYCLIC.BeatsSifting,
                        MinimalGeneratingSet);
