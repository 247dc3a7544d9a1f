# The criteria of a selection, and which of them the invariants decide.

# A function of the invariants that gives one component of the structure.
METACYCLIC.Component := function(component)
  local operation;
  operation := Concatenation("structure.", component);
  return x -> METACYCLIC.Firmly(component, METACYCLIC.Ask(operation, x));
end;

METACYCLIC.components := Set(RecNames(MetacyclicStructure([1, 1, 1, 0])));

# Pairs of a function of a group and the same function of its invariants.
METACYCLIC.formulas := CallFuncList(function()
  local size, class, derived, isNamed;
  size := x -> x[1] * x[2];
  class := METACYCLIC.Component("nilpotencyClass");
  derived := METACYCLIC.Component("derivedSize");
  isNamed := {x, family} -> MetacyclicDescription(x)
                            = Concatenation(family, String(size(x)));
  return Concatenation(
    List([IsFinite, IsSolvable, IsSolvableGroup, IsSupersolvable,
          IsSupersolvableGroup, IsPolycyclicGroup, IsMonomial, IsMonomialGroup,
          IsMetacyclic, IsFiniteMetacyclicGroup], f -> [f, ReturnTrue]),
    List([MetacyclicInvariants, MCINVData, IdMetacyclicGroup, IsSplitMetacyclic,
          SplitMetacyclicParameters, MetacyclicStructure,
          MetacyclicDescription], f -> [f, f]),
    List([Size, Order], f -> [f, size]),
    List([IsNilpotent, IsNilpotentGroup], f -> [f, x -> class(x) <> fail]),
    List([IsTrivial, IsPerfect, IsPerfectGroup], f -> [f, x -> size(x) = 1]),
    List([IsSimple, IsSimpleGroup], f -> [f, x -> IsProbablyPrimeInt(size(x))]),
    [[IsCyclic, x -> x[1] = 1],
     [IsAbelian, x -> derived(x) = 1],
     [IsElementaryAbelian,
      x -> size(x) = 1 or (x[1] in [1, x[2]] and IsProbablyPrimeInt(x[2]))],
     [IsPGroup,
      x -> size(x) = 1 or IsProbablyPrimeInt(SmallestRootInt(size(x)))],
     [IsDihedralGroup, x -> size(x) = 2 or x = [x[1], 2, x[1], x[1] - 1]
                            and x[1] > 1],
     [IsGeneralisedQuaternionGroup, x -> isNamed(x, "Q")],
     [IsQuasiDihedralGroup, x -> isNamed(x, "QD")],
     [DerivedLength, x -> Number([size(x), derived(x)], k -> k > 1)],
     [NilpotencyClassOfGroup, class],
     [Exponent, METACYCLIC.Component("exponent")],
     [AbelianInvariants, METACYCLIC.Component("abelianInvariants")],
     [NrConjugacyClasses, METACYCLIC.Component("nrConjugacyClasses")],
     [CharacterDegrees, METACYCLIC.Component("characterDegrees")]]);
end, []);

METACYCLIC.IsCriterion := x -> IsFunction(x)
  or (IsStringRep(x) and x in METACYCLIC.components);

# A record with the function test, the values that it may take, and whether it
# needs the group or just the invariants.
METACYCLIC.Criterion := function(f)
  local pair;
  if IsString(f) then
    pair := [f, METACYCLIC.Component(f)];
  else
    pair := First(METACYCLIC.formulas, x -> IsIdenticalObj(x[1], f));
  fi;
  if pair = fail then
    return rec(test := f, values := [], needsGroup := true);
  fi;
  return rec(test := pair[2], values := [], needsGroup := false);
end;

# Whether <x> meets all the <criteria>. A list stands for itself and for each
# of its entries.
METACYCLIC.Meets := {x, criteria} -> ForAll(criteria, function(criterion)
  local result;
  result := criterion.test(x);
  return ForAny(criterion.values,
                value -> result = value or (IsList(value) and result in value));
end);
