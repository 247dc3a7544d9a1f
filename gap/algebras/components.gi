# The components for the <arguments> x or x, q of the function with this <name>.
Algebras@.WedderburnComponents := function(name, arguments)
  local x, q, list, component;
  if not Length(arguments) in [1, 2] then
    Base@.Reject(name, "the arguments must be <x>, or <x> and <q>");
  fi;
  x := Base@.Firmly(name, Recognise@.ParametersOf(arguments[1], "<x>"));
  if Length(arguments) = 1 then
    list := Base@.Firmly(name, Base@.Ask("algebra.rational", x));
    for component in list do
      if component.schurIndex > 1 and Last(component.localIndices)[1] = 0 then
        Last(component.localIndices)[1] := infinity;
      fi;
    od;
    return list;
  fi;
  q := arguments[2];
  if not Base@.IsPrimePower(q) then
    Base@.Reject(name, "<q> must be a prime power");
  elif GcdInt(q, x[1] * x[2]) > 1 then
    Base@.Reject(name, "<q> shares the prime ", SmallestRootInt(q),
                 " with the order, so the algebra is not semisimple");
  fi;
  return Base@.Firmly(name,
    Base@.Ask("algebra.finite", Concatenation(x, [q])));
end;

InstallGlobalFunction(MetacyclicWedderburnComponents, {arguments...} ->
  Algebras@.WedderburnComponents("MetacyclicWedderburnComponents", arguments));

# The action, its order and the twist of a rational component.
Algebras@.CyclicData := y -> [y.actionOrder, y.action, y.twist];

# Wedderga's entry for a component, over the field of <q> elements unless that
# is 0.
Algebras@.WeddergaEntry := function(component, q)
  local centre;
  if q > 0 then
    return [component.matrixSize, q ^ component.centreDegree];
  elif component.actionOrder = 1 then
    centre := CF(component.conductor);
  else
    centre := NF(component.conductor, [component.action]);
  fi;
  if component.schurIndex = 1 then
    return [component.matrixSize, centre];
  fi;
  return [component.blockSize, centre, component.conductor,
          Algebras@.CyclicData(component)];
end;

InstallGlobalFunction(MetacyclicWedderburnInfo, function(arguments...)
  local name, advice, components, q, bytes, list, component, entry;
  name := "MetacyclicWedderburnInfo";
  advice := "use MetacyclicWedderburnComponents";
  components := Algebras@.WedderburnComponents(name, arguments);
  if Length(arguments) = 1 then
    q := 0;
    Base@.Firmly(name, Base@.CheckConductor(
      Maximum(List(components, y -> y.conductor)), advice));
    bytes := 64 * Sum(components, y -> y.conductor);
  else
    q := arguments[2];
    bytes := Sum(components, y -> y.centreDegree) * Base@.Bits(q);
  fi;
  if not Base@.Fits(bytes) then
    Base@.Firmly(name, Base@.Advise(Base@.Refusal("memory",
      "the centres need more memory than this session can get"), advice));
  fi;
  Base@.Firmly(name, Base@.CheckLength(
    Sum(components, y -> y.multiplicity), "components", 160, advice));
  list := [];
  for component in components do
    entry := Algebras@.WeddergaEntry(component, q);
    Append(list,
           List([1 .. component.multiplicity], _ -> StructuralCopy(entry)));
  od;
  return list;
end);
