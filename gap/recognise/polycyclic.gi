# Recognising a pc or pcp group. GAP finds its derived subgroup and exponents
# quickly, so the layers of layers/layers.gi are read off with no search.

# Returns a generator of the pc group <D> in the <box>, or fail if it is not
# cyclic.
Recognise@.CyclicGenerator := function(box, D)
  local size, d, p, g;
  size := Size(D);
  d := One(D);
  for p in Set(RelativeOrders(Pcgs(D))) do
    # In a cyclic group, the first generator at each prime has its full order.
    g := Pcgs(D)[Position(RelativeOrders(Pcgs(D)), p)];
    d := d * g ^ Base@.CoprimePart(size, p);
  od;
  if box.order(d) <> size then
    return fail;
  fi;
  return d;
end;

# Returns the layers of the pc group <G> in the <box>, or false if its derived
# subgroup is not cyclic. They also have the function vector, which gives the
# exponents of an element in top.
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

# Returns the layers of the pcp group <G>, or false, as PcLayers does. They come
# from Polycyclic's Smith normal forms, which have one generator for each cyclic
# factor.
Recognise@.PcpLayers := function(G)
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

# Returns a function that tests membership in the pc or pcp group <G>. It sifts,
# since GAP's "in" may ask for the factorization that is being made.
Recognise@.Sifter := function(G)
  if IsPcGroup(G) then
    return g -> IsOne(SiftedPcElement(InducedPcgsWrtFamilyPcgs(G), g));
  fi;
  return g -> IsOne(Compat@.SiftedPcpElement(G, g));
end;

# Returns the factorization of a finite pc or pcp group <G> that is not trivial,
# false if it has none, or a refusal.
Recognise@.ExaminePolycyclic := function(G)
  local box, layers, frame, contains, exponents, found;
  if IsPcGroup(G) then
    box := BlackBox@.PcBox(FamilyPcgs(G));
    layers := Base@.WithPrimes(box.moduli, Recognise@.PcLayers, box, G);
  else
    box := BlackBox@.NativeBox(One(G));
    layers := Recognise@.PcpLayers(G);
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
  exponents := function(g)
    if contains(g) then
      return frame.locate(g, layers.vector(g));
    fi;
    return fail;
  end;
  # It is faithful, since sifting decides membership.
  found := rec(
    parameters := frame.parameters, isFaithful := true,
    element := BlackBox@.Speller(box,
                                 {} -> frame.pair(box, layers.top, layers.d)),
    exponents := exponents);
  if IsPcGroup(G) then
    return found;
  fi;
  return NormalForm@.Tabulated(found);
end;
