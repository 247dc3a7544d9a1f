# The criteria of a selection. A *criterion* is a function of a group, or the
# name of a component of MetacyclicStructure, with the values that it may take.
# Each is decided by the cheapest means that can: the order, the kernel, or the
# group itself, which must then be constructed.

# Values are searched for unusual kinds of list down to this depth. It is twice
# the depth of any property, and it ends the search in a list that holds itself.
Library@.plainDepth := 6;

# The names of the components of MetacyclicStructure.
Library@.components := Set(RecNames(MetacyclicStructure([1, 1, 1, 0])));

# Each entry is a function of a group, and the function of the order that has
# the same value on every metacyclic group.
Library@.ofOrder := Concatenation(
  List([IsFinite, IsSolvable, IsSolvableGroup, IsSupersolvable,
        IsSupersolvableGroup, IsPolycyclicGroup, IsMonomial, IsMonomialGroup,
        IsMetacyclic, IsFiniteMetacyclicGroup], f -> [f, ReturnTrue]),
  List([Size, Order, "size"], f -> [f, IdFunc]),
  List([IsTrivial, IsPerfect, IsPerfectGroup], f -> [f, n -> n = 1]),
  List([IsSimple, IsSimpleGroup], f -> [f, IsProbablyPrimeInt]),
  [[IsPGroup, n -> n = 1 or IsProbablyPrimeInt(SmallestRootInt(n))]]);

# Each entry is a function of a group, and the kernel's name for that property.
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

# Whether this <argument> of a selection starts a criterion.
Library@.IsCriterion := argument -> IsFunction(argument)
  or (IsStringRep(argument) and argument in Library@.components);

Library@.IsText := value -> IsStringRep(value) and not IsEmpty(value);

# Returns the message for a <text> that is not the name of a criterion.
Library@.NoComponent := text -> Concatenation("\"", text,
  "\" is no component of MetacyclicStructure, and so no criterion");

# Warns, for the public function <name>, if one of the <values> is a text. A
# misspelt component counts as one more value of the criterion before it, and so
# do the values that were meant for it.
Library@.WarnOfText := function(name, values)
  local text;
  text := First(values, Library@.IsText);
  if text <> fail then
    Base@.Declines(name, Base@.Refusal("invalid",
      Library@.NoComponent(text),
      ": it is taken as a value of the criterion before it"));
  fi;
end;

# Returns what the <table> ofOrder or ofKernel has for the criterion <f>, or
# fail.
Library@.LookUp := function(table, f)
  local row;
  for row in table do
    if IsIdenticalObj(row[1], f)
        or (IsString(f) and IsString(row[1]) and row[1] = f) then
      return row[2];
    fi;
  od;
  return fail;
end;

# Whether the <subject>, which is an order, invariants or a group, meets all the
# <criteria>. Each is a record with a test and its values. A value that is a
# list stands for itself and for each of its entries.
Library@.Meets := function(subject, criteria)
  local criterion, result;
  for criterion in criteria do
    result := criterion.test(subject);
    if not ForAny(criterion.values,
        value -> result = value or (IsList(value) and result in value)) then
      return false;
    fi;
  od;
  return true;
end;

# Returns the invariants of the groups whose library numbers are among the plain
# <values>, and whose order is among the <orders>. Errors name the public
# function <name>.
Library@.Numbered := function(name, orders, values)
  local isNumber;
  isNumber := id -> IsDenseList(id) and Length(id) = 2 and ForAll(id, IsPosInt)
    and id[1] in orders and id[2] <= Library@.CountOrder(name, id[1]);
  return List(Filtered(Library@.SingleValues(values), isNumber),
              id -> Library@.InvariantsAt(name, id[1], id[2]));
end;

# Adds the criterion <f> with its <values> to the part of <query> that decides
# it.
Library@.AddCriterion := function(query, orders, f, values)
  local test, property, isPlain;
  test := Library@.LookUp(Library@.ofOrder, f);
  property := Library@.LookUp(Library@.ofKernel, f);
  isPlain := {} -> Library@.IsPlainValue(values, Library@.plainDepth);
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
      test := invariants -> Base@.Firmly(query.name,
                                         Base@.Ask(property, invariants))));
  elif not IsIdenticalObj(f, IdMetacyclicGroup) then
    Add(query.onGroup, rec(test := f, values := values));
  elif isPlain() then
    Add(query.code, Library@.CriterionCode("invariants",
      Library@.Numbered(query.name, orders, values)));
  else
    Add(query.onInvariants, rec(test := f, values := values));
  fi;
end;

# Returns the *query* for the criteria in <arguments>, which is a record with
#   name          that of the public function that selects among the <orders>
#   onOrder       the criteria that the order decides
#   code          those that the kernel decides, as integers; [0] if none
#   onInvariants  those that the invariants decide, but not in the kernel
#   onGroup       the others
#   hasOwn        whether there are any of the last two kinds
Library@.Criteria := function(name, orders, arguments)
  local query, starts, i, values;
  query := rec(name := name, onOrder := [], code := [], onInvariants := [],
               onGroup := []);
  starts := PositionsProperty(arguments, Library@.IsCriterion);
  Add(starts, Length(arguments) + 1);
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

# Tests <invariants> that the order and the kernel have passed against the rest
# of <query>. It returns false if they fail. Otherwise it returns the group, if
# that had to be constructed, or true.
Library@.Match := function(query, invariants)
  local G;
  if not Library@.Meets(invariants, query.onInvariants) then
    return false;
  elif IsEmpty(query.onGroup) then
    return true;
  fi;
  G := Library@.LibraryGroup(query.name, Construct@.DefaultGroup, invariants);
  if Library@.Meets(G, query.onGroup) then
    return G;
  fi;
  return false;
end;
