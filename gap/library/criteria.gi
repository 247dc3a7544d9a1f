# The criteria of a selection, sorted by what decides them: the order, the
# kernel, or the group itself.

Library@.components := Set(RecNames(MetacyclicStructure([1, 1, 1, 0])));

# Pairs of a function of a group and the same function of its order.
Library@.ofOrder := Concatenation(
  List([IsFinite, IsSolvable, IsSolvableGroup, IsSupersolvable,
        IsSupersolvableGroup, IsPolycyclicGroup, IsMonomial, IsMonomialGroup,
        IsMetacyclic, IsFiniteMetacyclicGroup], f -> [f, ReturnTrue]),
  List([Size, Order, "size"], f -> [f, IdFunc]),
  List([IsTrivial, IsPerfect, IsPerfectGroup], f -> [f, n -> n = 1]),
  List([IsSimple, IsSimpleGroup], f -> [f, IsProbablyPrimeInt]),
  [[IsPGroup, n -> n = 1 or IsProbablyPrimeInt(SmallestRootInt(n))]]);

# Pairs of a function of a group and the kernel's name for that property.
Library@.ofKernel := Concatenation(
  List(Library@.components, name -> [name, name]),
  [[AbelianInvariants, "abelianInvariants"],
   [CharacterDegrees, "characterDegrees"],
   [DerivedLength, "derivedLength"],
   [Exponent, "exponent"],
   [IsAbelian, "isAbelian"],
   [IsCyclic, "isCyclic"],
   [IsDihedralGroup, "isDihedral"],
   [IsElementaryAbelian, "isElementaryAbelian"],
   [IsGeneralisedQuaternionGroup, "isQuaternion"],
   [IsNilpotent, "isNilpotent"],
   [IsNilpotentGroup, "isNilpotent"],
   [IsQuasiDihedralGroup, "isQuasiDihedral"],
   [IsSplitMetacyclic, "isSplit"],
   [MCINVData, "data"],
   [MetacyclicDescription, "description"],
   [MetacyclicInvariants, "invariants"],
   [MetacyclicStructure, "all"],
   [NilpotencyClassOfGroup, "nilpotencyClass"],
   [NrConjugacyClasses, "nrConjugacyClasses"],
   [SplitMetacyclicParameters, "splitParameters"]]);

Library@.IsCriterion := x -> IsFunction(x)
  or (IsStringRep(x) and x in Library@.components);

Library@.IsText := x -> IsStringRep(x) and not IsEmpty(x);

Library@.NoComponent := text -> Concatenation("\"", text,
  "\" is no component of MetacyclicStructure, and so no criterion");

# A misspelt component counts as one more value of the criterion before it, and
# so do the values that were meant for it.
Library@.WarnOfText := function(name, values)
  local text;
  text := First(values, Library@.IsText);
  if text <> fail then
    Base@.Declines(name, Base@.Refusal("invalid",
      Library@.NoComponent(text),
      ": it is taken as a value of the criterion before it"));
  fi;
end;

# What the <table> pairs with the criterion <f>, or fail.
Library@.LookUp := function(table, f)
  local pair;
  for pair in table do
    if IsIdenticalObj(pair[1], f)
        or (IsString(f) and IsString(pair[1]) and pair[1] = f) then
      return pair[2];
    fi;
  od;
  return fail;
end;

# Whether <x> meets all the <criteria>, each a record with a test and its
# values. A list stands for itself and for each of its entries.
Library@.Meets := {x, criteria} -> ForAll(criteria, function(criterion)
  local result;
  result := criterion.test(x);
  return ForAny(criterion.values,
                value -> result = value or (IsList(value) and result in value));
end);

# The invariants of the library numbers among these plain <values> that belong
# to one of the <orders>.
Library@.Numbered := {name, orders, values} -> List(
  Filtered(Library@.SingleValues(values),
    id -> IsDenseList(id) and Length(id) = 2 and ForAll(id, IsPosInt)
          and id[1] in orders and id[2] <= Library@.CountOrder(name, id[1])),
  id -> Library@.InvariantsAt(name, id[1], id[2]));

# Adds the criterion <f> with its <values> to the part of <query> that decides
# it.
Library@.AddCriterion := function(query, orders, f, values)
  local test, property, isPlain;
  test := Library@.LookUp(Library@.ofOrder, f);
  property := Library@.LookUp(Library@.ofKernel, f);
  isPlain := {} -> Library@.IsPlainValue(values, 6);
  if test <> fail or not property in [fail, "description"] then
    Library@.WarnOfText(query.name, values);
  fi;
  if test <> fail then
    Add(query.onOrder, rec(test := test, values := values));
  elif property <> fail and isPlain() then
    Add(query.code, Library@.CriterionCode(property, values));
  elif property <> fail then
    property := Concatenation("structure.", property);
    Add(query.onInvariants, rec(values := values,
      test := x -> Base@.Firmly(query.name, Base@.Ask(property, x))));
  elif not IsIdenticalObj(f, IdMetacyclicGroup) then
    Add(query.onGroup, rec(test := f, values := values));
  elif isPlain() then
    Add(query.code, Library@.CriterionCode("invariants",
      Library@.Numbered(query.name, orders, values)));
  else
    Add(query.onInvariants, rec(test := f, values := values));
  fi;
end;

# The criteria in <arguments>, which start with one, as a record with
#   name          that of the function that selects among these <orders>
#   onOrder       the criteria that the order decides
#   code          those that the kernel decides, as integers
#   onInvariants  those that it would decide if their values were plain
#   onGroup       the others
#   hasOwn        whether there are any of the last two kinds
Library@.Criteria := function(name, orders, arguments)
  local query, starts, i, values;
  query := rec(name := name, onOrder := [], code := [], onInvariants := [],
               onGroup := []);
  starts := PositionsProperty(Concatenation(arguments, [Size]),
                              Library@.IsCriterion);
  for i in [1 .. Length(starts) - 1] do
    values := arguments{[starts[i] + 1 .. starts[i + 1] - 1]};
    if IsEmpty(values) then
      values := [true];
    fi;
    Library@.AddCriterion(query, orders, arguments[starts[i]], values);
  od;
  query.code := Library@.SequenceCode(query.code);
  query.hasOwn := not (IsEmpty(query.onInvariants) and IsEmpty(query.onGroup));
  return query;
end;

# For invariants <x> that the order and the kernel have passed: false if they
# fail the rest of <query>, and otherwise the group if that had to be
# constructed, or true.
Library@.Verdict := function(query, x)
  local G;
  if not Library@.Meets(x, query.onInvariants) then
    return false;
  elif IsEmpty(query.onGroup) then
    return true;
  fi;
  G := Library@.LibraryGroup(query.name, Construct@.DefaultGroup, x);
  if Library@.Meets(G, query.onGroup) then
    return G;
  fi;
  return false;
end;
