# A chain modulo a normal chain that moves no line, as a group of *classes*,
# which are the cosets of that normal chain. A class holds one of its members at
# position 1, and may hold its key at position 2. Its family holds the carrier.

Automorphisms@.IsClassRep := Automorphisms@.IsClass and NewRepresentation(
  "IsMetacyclicAutomorphismClassRep", IsPositionalObjectRep, []);

InstallTrueMethod(IsFinite and IsHandledByNiceMonomorphism,
                  Automorphisms@.IsClassGroup);
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses,
                  CategoryCollections(Automorphisms@.IsClass));

# The bytes of a class in a list, beside the integers of its member. Those take
# about twice what the parameters do.
Automorphisms@.classBytes := 512;

# A record with the chain <H> modulo <N> as the group of a new family, and the
# functions image and preimage. The <view> is one of the known group.
Automorphisms@.AsClasses := function(view, H, N)
  local family, type, carrier, group;
  family := NewFamily("AutomorphismClassesFamily", Automorphisms@.IsClass);
  type := NewType(family, Automorphisms@.IsClassRep);
  carrier := rec(view := view, series := H.series, N := N, whole := H,
    element := pairs -> Objectify(type, [pairs]), pairs := class -> class![1],
    elementBytes := Automorphisms@.classBytes
                    + 2 * MemoryUsage(view.parameters));
  carrier.elements := list -> List(list, carrier.element);
  family!.carrier := carrier;
  SetOne(family, carrier.element(H.series.box.one));
  group := GroupWithGenerators(List(H.generators, carrier.element),
                               One(family));
  return rec(group := Automorphisms@.Settle(carrier, group, H),
             image := carrier.element, preimage := carrier.pairs);
end;

# The *key* of a <class>, which tells it from all others: its position in the
# orbit of the whole chain, and then its exponents.
Automorphisms@.KeyOf := function(class)
  local carrier, H, position, g;
  if not IsBound(class![2]) then
    carrier := FamilyObj(class)!.carrier;
    H := carrier.whole;
    position := Automorphisms@.OrbitPosition(H, class![1]);
    g := Automorphisms@.Stripped(H, class![1], position);
    class![2] := Concatenation([position],
                               Automorphisms@.Exponents(H, carrier.N, g));
  fi;
  return class![2];
end;

InstallMethod(\*, "for two classes of automorphisms, by their members",
  IsIdenticalObj, [Automorphisms@.IsClassRep, Automorphisms@.IsClassRep],
function(g, h)
  local carrier;
  carrier := FamilyObj(g)!.carrier;
  return carrier.element(carrier.series.box.mul(g![1], h![1]));
end);

InstallMethod(InverseOp, "for a class of automorphisms, by its member",
              [Automorphisms@.IsClassRep],
function(g)
  local carrier;
  carrier := FamilyObj(g)!.carrier;
  return carrier.element(carrier.series.box.inverse(g![1]));
end);

InstallMethod(OneOp, "for a class of automorphisms, from its family",
              [Automorphisms@.IsClassRep], g -> One(FamilyObj(g)));

InstallMethod(\=, "for two classes of automorphisms, by sifting their quotient",
  IsIdenticalObj, [Automorphisms@.IsClassRep, Automorphisms@.IsClassRep],
  {g, h} -> Automorphisms@.Contains(FamilyObj(g)!.carrier.N, (g / h)![1]));

InstallMethod(\<, "for two classes of automorphisms, by their keys",
  IsIdenticalObj, [Automorphisms@.IsClassRep, Automorphisms@.IsClassRep],
  {g, h} -> Automorphisms@.KeyOf(g) < Automorphisms@.KeyOf(h));

InstallMethod(Order, "for a class of automorphisms, as the size of its group",
              [Automorphisms@.IsClassRep], g -> Size(GroupWithGenerators([g])));

InstallMethod(String, "for a class of automorphisms, by naming its member",
  [Automorphisms@.IsClassRep],
  g -> Concatenation("<class of the automorphism ", String(g![1]), ">"));

InstallMethod(ViewString, "for a class of automorphisms, as its string",
              [Automorphisms@.IsClassRep], String);

InstallMethod(PrintObj, "for a class of automorphisms, by printing its string",
              [Automorphisms@.IsClassRep],
function(g)
  Print(String(g));
end);
