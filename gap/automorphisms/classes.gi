# A chain modulo a normal chain that moves no line, as a group of classes.

Automorphisms@.IsClassRep := Automorphisms@.IsClass and NewRepresentation(
  "IsMetacyclicAutomorphismClassRep", IsPositionalObjectRep, []);

# A record with <H> modulo <N> as the group of a new family, and the functions
# there and back. A class holds one of its members.
Automorphisms@.AsClasses := function(H, N)
  local family, type, carrier;
  family := NewFamily("AutomorphismClassesFamily", Automorphisms@.IsClass);
  type := NewType(family, Automorphisms@.IsClassRep);
  carrier := rec(flag := H.flag, N := N, whole := H,
                 elementBytes := 512 + 2 * MemoryUsage(H.flag.x),
                 up := g -> Objectify(type, [g]), down := g -> g![1]);
  family!.carrier := carrier;
  SetOne(family, carrier.up(H.flag.box.one));
  return rec(there := carrier.up, back := carrier.down,
    group := Automorphisms@.Settle(carrier,
      GroupWithGenerators(List(H.generators, carrier.up), One(family)), H));
end;

InstallTrueMethod(IsFinite and IsHandledByNiceMonomorphism,
                  Automorphisms@.IsClassGroup);
InstallTrueMethod(IsGeneratorsOfMagmaWithInverses,
                  CategoryCollections(Automorphisms@.IsClass));

# What tells the class <g> from all others. It is kept.
Automorphisms@.KeyOf := function(g)
  local H, place;
  if not IsBound(g![2]) then
    H := FamilyObj(g)!.carrier.whole;
    place := Automorphisms@.PlaceOf(H, g![1]);
    g![2] := Concatenation([place], Automorphisms@.Exponents(H,
      FamilyObj(g)!.carrier.N, Automorphisms@.Homed(H, g![1], place)));
  fi;
  return g![2];
end;

CallFuncList(function()
  local install, box, class;
  install := function(operation, count, f)
    InstallMethod(operation, "for classes of automorphisms",
      {family, more...} -> ForAll(more, y -> IsIdenticalObj(y, family)),
      ListWithIdenticalEntries(count, Automorphisms@.IsClassRep), f);
  end;
  box := g -> FamilyObj(g)!.carrier.flag.box;
  class := {g, h} -> FamilyObj(g)!.carrier.up(h);
  install(\*, 2, {g, h} -> class(g, box(g).mul(g![1], h![1])));
  install(InverseOp, 1, g -> class(g, box(g).inverse(g![1])));
  install(OneOp, 1, g -> One(FamilyObj(g)));
  install(\=, 2, {g, h} -> Automorphisms@.Holds(FamilyObj(g)!.carrier.N,
                                                (g / h)![1]));
  install(\<, 2, {g, h} -> Automorphisms@.KeyOf(g) < Automorphisms@.KeyOf(h));
  install(Order, 1, g -> Size(GroupWithGenerators([g])));
  install(String, 1, g -> Concatenation("<class of the automorphism ",
                                        String(g![1]), ">"));
  install(ViewString, 1, String);
  install(PrintObj, 1, function(g)
    Print(String(g));
  end);
end, []);

# When asked again, GAP would map the quotient to a copy, through permutations.
Automorphisms@.InstallAbout(FactorGroupNC, IsIdenticalObj, [IsGroup],
function(_, H, N)
  local map;
  map := NaturalHomomorphismByNormalSubgroupNC(H, N);
  if not Automorphisms@.IsClassGroup(ImagesSource(map)) then
    return TRY_NEXT_METHOD;
  fi;
  ImagesSource(map)!.nathom := map;
  return ImagesSource(map);
end);
