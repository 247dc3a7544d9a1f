# The size of a finite <field>, an abelian number field itself, or a refusal.
Algebras@.CheckField := function(field)
  if Base@.IsPrimePower(field) then
    return field;
  elif IsInt(field) then
    return Base@.Refusal("invalid", "the size of <F> must be a prime power");
  elif Algebras@.IsFiniteField(field) then
    return Size(field);
  elif IsCyclotomicCollection(field) and IsField(field)
      and IsAbelianNumberField(field) then
    return field;
  fi;
  return Base@.Refusal("invalid", "<F> must be a finite field, its size, or ",
                       "an abelian number field such as CF(4)");
end;

# The components for the <arguments> x or x, F of the function with this <name>.
Algebras@.WedderburnComponents := function(name, arguments)
  local x, field, list, component;
  if not Length(arguments) in [1, 2] then
    Base@.Reject(name, "the arguments must be <x>, or <x> and <F>");
  fi;
  x := Base@.Firmly(name, Recognise@.ParametersOf(arguments[1], "<x>"));
  if Length(arguments) = 1 then
    list := Base@.AskAbout("algebra.rational", x);
  else
    field := Base@.Firmly(name, Algebras@.CheckField(arguments[2]));
    if not IsInt(field) then
      list := Base@.AskAbout("algebra.abelian",
        x, [Conductor(field)], GaloisStabilizer(field));
    elif GcdInt(field, x.m * x.n) > 1 then
      Base@.Reject(name, "the characteristic ", SmallestRootInt(field),
                   " divides the order, so the algebra is not semisimple");
    else
      return Base@.Firmly(name,
        Base@.AskAbout("algebra.finite", x, [field]));
    fi;
  fi;
  for component in Base@.Firmly(name, list) do
    if component.schurIndex > 1 and Last(component.localIndices)[1] = 0 then
      Last(component.localIndices)[1] := infinity;
    fi;
  od;
  return list;
end;

InstallGlobalFunction(MetacyclicWedderburnComponents, {arguments...} ->
  Algebras@.WedderburnComponents("MetacyclicWedderburnComponents", arguments));

# The action, its order and the twist of a component.
Algebras@.CyclicData := y -> [y.actionOrder, y.action, y.twist];

Algebras@.Compositum := function(F, K)
  local N, fixes;
  N := LcmInt(Conductor(F), Conductor(K));
  fixes := {u, field} -> Conductor(field) = 1
    or u mod Conductor(field) in GaloisStabilizer(field);
  return NF(N, Filtered(PrimeResidues(N), u -> fixes(u, F) and fixes(u, K)));
end;

# Wedderga's entry for a component, over a number <field> or the finite one of
# that size.
Algebras@.WeddergaEntry := function(component, field)
  local centre;
  if IsInt(field) then
    return [component.matrixSize, field ^ component.centreDegree];
  elif component.actionOrder = 1 then
    centre := CF(component.conductor);
  else
    centre := NF(component.conductor, [component.action]);
  fi;
  if Conductor(field) > 1 then
    centre := Algebras@.Compositum(centre, field);
  fi;
  if component.schurIndex = 1 then
    return [component.matrixSize, centre];
  fi;
  return [component.blockSize, centre, component.conductor,
          Algebras@.CyclicData(component)];
end;

InstallGlobalFunction(MetacyclicWedderburnInfo, function(arguments...)
  local name, advice, components, field, conductors, bytes, list, component,
    entry;
  name := "MetacyclicWedderburnInfo";
  advice := "use MetacyclicWedderburnComponents";
  components := Algebras@.WedderburnComponents(name, arguments);
  field := Rationals;
  if Length(arguments) = 2 then
    field := Algebras@.CheckField(arguments[2]);
  fi;
  if IsInt(field) then
    bytes := Sum(components, y -> y.centreDegree) * Base@.Bits(field);
  else
    conductors := List(components, y -> LcmInt(y.conductor, Conductor(field)));
    Base@.Firmly(name, Base@.CheckConductor(Maximum(conductors), advice));
    bytes := 64 * Sum(conductors);
  fi;
  if not Base@.Fits(bytes) then
    Base@.Firmly(name, Base@.Advise(Base@.Refusal("memory",
      "the centres need more memory than this session can get"), advice));
  fi;
  Base@.Firmly(name, Base@.CheckLength(
    Sum(components, y -> y.multiplicity), "components", 160, advice));
  list := [];
  for component in components do
    entry := Algebras@.WeddergaEntry(component, field);
    Append(list,
           List([1 .. component.multiplicity], _ -> StructuralCopy(entry)));
  od;
  return list;
end);
