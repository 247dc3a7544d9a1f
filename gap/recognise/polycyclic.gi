# The layers of a pc or pcp group, from GAP's derived subgroup and exponents.

# A generator of the pc group <D>; fail if it is not cyclic.
Recognise@.CyclicGenerator := function(box, D)
  local size, d, p, g;
  size := Size(D);
  d := One(D);
  for p in Set(RelativeOrders(Pcgs(D))) do
    # In a cyclic group, the first generator at each prime has its full order.
    g := Pcgs(D)[Position(RelativeOrders(Pcgs(D)), p)];
    d := d * g ^ Base@.CoprimePart(size, p);
  od;
  return First([d], _ -> box.order(d) = size);
end;

# The layers, with the function vector that gives exponents in top; false if the
# derived subgroup is not cyclic.
Recognise@.PcLayers := function(box, G)
  local D, d, top, rows, k;
  D := DerivedSubgroup(G);
  d := Recognise@.CyclicGenerator(box, D);
  if d = fail then
    return false;
  fi;
  top := Pcgs(G) mod Pcgs(D);
  rows := [];
  for k in [1 .. Length(top)] do
    rows[k] := -ExponentsOfPcElement(top, top[k] ^ RelativeOrders(top)[k]);
    rows[k][k] := RelativeOrders(top)[k];
  od;
  return rec(top := List(top), d := d, size := Size(D), log := box.logger(d),
             quotient := Base@.AbelianGroup(rows),
             vector := g -> ExponentsOfPcElement(top, g));
end;

# The same from Polycyclic's Smith normal forms, which have one generator for
# each cyclic factor.
Recognise@.PcpLayers := function(_, G)
  local D, bottom, top, orders, exponents;
  D := DerivedSubgroup(G);
  if not IsCyclic(D) then
    return false;
  fi;
  bottom := ValueGlobal("Pcp")(D, "snf");
  top := ValueGlobal("Pcp")(G, D, "snf");
  orders := ValueGlobal("RelativeOrdersOfPcp")(top);
  exponents := ValueGlobal("ExponentsByPcp");
  return rec(
    top := ValueGlobal("GeneratorsOfPcp")(top),
    d := Product(ValueGlobal("GeneratorsOfPcp")(bottom), One(G)),
    size := Size(D), log := g -> Sum(exponents(bottom, g)),
    quotient := rec(orders := orders, basis := IdentityMat(Length(orders)),
                    coordinates := IdentityMat(Length(orders))),
    vector := g -> exponents(top, g));
end;

# A test of membership in <G>. It sifts, since "in" may ask the factorization.
Recognise@.Sifter := function(G)
  if IsPcGroup(G) then
    return g -> IsOne(SiftedPcElement(InducedPcgsWrtFamilyPcgs(G), g));
  fi;
  return g -> IsOne(ValueGlobal("ReducedByIgs")(ValueGlobal("Igs")(G), g));
end;

# The factorization of a finite <G> that is not trivial, or false.
Recognise@.ExaminePolycyclic := function(G)
  local box, layers, frame, contains, found;
  if IsPcGroup(G) then
    box := BlackBox@.PcBox(FamilyPcgs(G));
    layers := Base@.WithPrimes(box.moduli, Recognise@.PcLayers, box, G);
  else
    box := BlackBox@.NativeBox(One(G));
    layers := Recognise@.PcpLayers(box, G);
  fi;
  if layers = false then
    return false;
  elif Base@.IsRefusal(layers.quotient) then
    return layers.quotient;
  fi;
  frame := Layers@.ReadLayers(box, layers);
  if not Base@.IsResult(frame) then
    return frame;
  fi;
  contains := Recognise@.Sifter(G);
  # Sifting decides membership.
  found := rec(
    parameters := frame.parameters, isFaithful := true,
    element := BlackBox@.Speller(box,
                                 {} -> frame.pair(box, layers.top, layers.d)),
    exponents := function(g)
      if contains(g) then
        return frame.locate(g, layers.vector(g));
      fi;
      return fail;
    end);
  if IsPcGroup(G) then
    return found;
  fi;
  return NormalForm@.Tabulated(found);
end;
