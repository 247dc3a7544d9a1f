# Double cosets of a known group, and its actions on cosets.

Known@.InstallInside(DoubleCosetRepsAndSizes, IsFamFamFam, [IsGroup, IsGroup],
                     "formula",
function(view, left, right)
  local triples, bytes, checked, rows, element, list, i, row;
  triples := List([left, right], U -> Known@.OwnTriple(view, U));
  if fail in triples then
    TryNextMethod();
  fi;
  bytes := 256 + Known@.ElementBytes(view);
  checked := 0;
  rows := NormalForm@.DoubleCosets(view.parameters, triples[1], triples[2],
  function(count)
    if count > checked then
      Known@.Must(view, Base@.CheckLength(count, "double cosets or more", bytes,
        "DoubleCoset makes one, with its Size and its members"));
      checked := count + QuoInt(count, 8);
    fi;
  end);
  if Base@.IsRefusal(rows) then
    return rows;
  fi;
  element := Methods@.Walker(view);
  list := EmptyPlist(Sum(rows, Length));
  for i in [0 .. Length(rows) - 1] do
    for row in rows[i + 1] do
      Add(list, [element(i, row[1]), row[2]]);
    od;
  od;
  return list;
end);

# For a double coset and <more> arguments before it. <f> gets the view of the
# left group, the triple of the right one, the pair of the representative, and
# those.
Methods@.InstallOnDoubleCoset := function(operation, relation, more, f)
  Known@.InstallAbout(rec(operation := operation, relation := relation,
    filters := Concatenation(more, [IsDoubleCoset]), work := "search",
    group := {arguments...} -> LeftActingGroup(Last(arguments)),
    run := function(view, arguments...)
      local found;
      found := [Known@.TripleIn(view, RightActingGroup(Last(arguments))),
                Known@.PairIn(view, Representative(Last(arguments)))];
      if fail in found then
        TryNextMethod();
      fi;
      return f(view, found[1], found[2], arguments);
    end));
end;

Methods@.InstallOnDoubleCoset(Size, ReturnTrue, [], function(view, V, g, _)
  local x, U;
  x := view.rootParameters;
  U := ShallowCopy(view.triple);
  U[3] := NormalForm@.PairConjugate(x, U{[2, 3]}, g)[2] mod U[1];
  U := Known@.Must(view, NormalForm@.TripleIntersection(x, U, V));
  return Known@.SizeOf(view) * U[1] * U[2] / (V[1] * V[2]);
end);

Methods@.IsInDoubleCoset := function(view, V, g, element)
  element := Known@.PairIn(view, element);
  if element = fail then
    return false;
  fi;
  return NormalForm@.ShareDoubleCoset(view.rootParameters, view.triple, V, g,
    element);
end;

Methods@.InstallOnDoubleCoset(\in, IsElmsColls,
  [IsMultiplicativeElementWithInverse], {view, V, g, arguments} ->
  Methods@.IsInDoubleCoset(view, V, g, arguments[1]));

Methods@.InstallOnDoubleCoset(\=, IsIdenticalObj, [IsDoubleCoset],
function(view, V, g, cosets)
  if ForAny([LeftActingGroup, RightActingGroup],
            side -> side(cosets[1]) <> side(cosets[2])) then
    TryNextMethod();
  fi;
  return Methods@.IsInDoubleCoset(view, V, g, Representative(cosets[1]));
end);

# The map onto the action on the cosets of all the <triples>, one after another.
Methods@.ActionOnCosets := function(view, triples)
  local x, G, act, images, kernel, P, map;
  x := view.parameters;
  G := view.group;
  Known@.Must(view, Construct@.CheckDegree(Sum(triples, H -> H[1] * H[2]),
    4 * Length(GeneratorsOfGroup(G)) + 8));
  act := function(g)
    local list, H;
    list := [];
    for H in triples do
      Append(list, Length(list) + NormalForm@.CosetImages(x, H, g));
    od;
    return PermList(list);
  end;
  images := List(GeneratorsOfGroup(G), g -> act(Known@.OwnPair(view, g)));
  kernel := [1, 1, 0];
  for P in triples do
    kernel := Known@.Must(view, NormalForm@.TripleIntersection(x, kernel,
      Known@.Must(view,
        NormalForm@.Stabilizer(x, P, NormalForm@.StandardPairs(x), P[1]))));
  od;
  P := GroupWithGenerators(images, ());
  Construct@.StoreElements(P,
    Base@.Parameters(kernel[1], kernel[2], -kernel[3], x.t),
                           List(NormalForm@.StandardPairs(x), act));
  map := Maps@.Map(G, P, GeneratorsOfGroup(G), images);
  SetIsMapping(map, true);
  SetIsSurjective(map, true);
  Maps@.SetKernel(view, map, Known@.OwnSubgroup(view, kernel));
  return map;
end;

# The points are numbered as our transversal. In the other forms GAP's map copes
# with any degree that can be held, and it has an external set.
Perform([[], [IsGroup]], function(more)
  Known@.InstallInside(FactorCosetAction, ReturnTrue,
    Concatenation([IsGroup], more), "support",
  function(view, U, _...)
    local H;
    H := fail;
    if IsIdenticalObj(FamilyObj(U), FamilyObj(view.group))
        and view.root.form <> "fp" then
      H := Known@.OwnTriple(view, U);
    fi;
    if H = fail then
      TryNextMethod();
    elif not view.root.form in ["mc", "pc"] then
      Known@.Must(view, Construct@.CheckDegree(H[1] * H[2],
        4 * Length(GeneratorsOfGroup(view.group))));
      TryNextMethod();
    fi;
    return Methods@.ActionOnCosets(view, [H]);
  end);
end);

# The action on the cosets of several subgroups. For an fp group, GAP would
# intersect their cores through coset tables.
Known@.InstallInside(FactorCosetAction, IsElmsColls, [IsList], "enumeration",
function(view, groups)
  local triples;
  if not ForAll(groups, IsGroup) then
    TryNextMethod();
  fi;
  triples := List(groups, U -> Known@.OwnTriple(view, U));
  if fail in triples then
    TryNextMethod();
  fi;
  return Methods@.ActionOnCosets(view, triples);
end);
