# The components for the <arguments> x or x, q of the function with this <name>.
METACYCLIC.WedderburnComponents := function(name, arguments)
  local x, q, list, component;
  if not Length(arguments) in [1, 2] then
    METACYCLIC.Reject(name, "the arguments must be <x>, or <x> and <q>");
  fi;
  x := METACYCLIC.Firmly(name, METACYCLIC.ParametersOf(arguments[1], "<x>"));
  if Length(arguments) = 1 then
    list := METACYCLIC.Firmly(name, METACYCLIC.Ask("algebra.rational", x));
    for component in list do
      if component.schurIndex > 1 and Last(component.localIndices)[1] = 0 then
        Last(component.localIndices)[1] := infinity;
      fi;
    od;
    return list;
  fi;
  q := arguments[2];
  if not METACYCLIC.IsPrimePower(q) then
    METACYCLIC.Reject(name, "<q> must be a prime power");
  elif GcdInt(q, x[1] * x[2]) > 1 then
    METACYCLIC.Reject(name, "<q> shares the prime ", SmallestRootInt(q),
                      " with the order, so the algebra is not semisimple");
  fi;
  return METACYCLIC.Firmly(name,
    METACYCLIC.Ask("algebra.finite", Concatenation(x, [q])));
end;

InstallGlobalFunction(MetacyclicWedderburnComponents, {arguments...} ->
  METACYCLIC.WedderburnComponents("MetacyclicWedderburnComponents", arguments));

# The action, its order and the twist of a rational component.
METACYCLIC.CyclicData := y -> [y.actionOrder, y.action, y.twist];

# Wedderga's entry for a component, over the field of <q> elements unless that
# is 0.
METACYCLIC.WeddergaEntry := function(component, q)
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
          METACYCLIC.CyclicData(component)];
end;

InstallGlobalFunction(MetacyclicWedderburnInfo, function(arguments...)
  local name, advice, components, q, bytes, list, component, entry;
  name := "MetacyclicWedderburnInfo";
  advice := "use MetacyclicWedderburnComponents";
  components := METACYCLIC.WedderburnComponents(name, arguments);
  if Length(arguments) = 1 then
    q := 0;
    METACYCLIC.Firmly(name, METACYCLIC.CheckConductor(
      Maximum(List(components, y -> y.conductor)), advice));
    bytes := 64 * Sum(components, y -> y.conductor);
  else
    q := arguments[2];
    bytes := Sum(components, y -> y.centreDegree) * METACYCLIC.Bits(q);
  fi;
  if not METACYCLIC.Fits(bytes) then
    METACYCLIC.Firmly(name, METACYCLIC.Advise(METACYCLIC.Refusal("memory",
      "the centres need more memory than this session can get"), advice));
  fi;
  METACYCLIC.Firmly(name, METACYCLIC.CheckLength(
    Sum(components, y -> y.multiplicity), "components", 160, advice));
  list := [];
  for component in components do
    entry := METACYCLIC.WeddergaEntry(component, q);
    Append(list,
           List([1 .. component.multiplicity], _ -> StructuralCopy(entry)));
  od;
  return list;
end);
