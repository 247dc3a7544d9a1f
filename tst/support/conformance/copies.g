# The objects that gap/compat/copies.gi copies, against ones that GAP made.

ReadPackage("metacyclic", "tst/support/conformance/settings.g");

# The names of what <copy> stores or claims, and <made> does not confirm. GAP
# computes each for <made>, which is also a check that it can.
MCTest.Unconfirmed := function(copy, made)
  local names;
  names := Filtered(Concatenation(KnownAttributesOfObject(copy),
                                  KnownPropertiesOfObject(copy)),
                    IsBoundGlobal);
  names := Filtered(Difference(names, ["NiceMonomorphism"]),
    name -> ValueGlobal(name)(copy) <> ValueGlobal(name)(made));
  if not IsIdenticalObj(FamilyObj(copy), FamilyObj(made)) then
    Add(names, "family");
  fi;
  return Union(names, Difference(
    Union(CategoriesOfObject(made), RepresentationsOfObject(made)),
    Union(CategoriesOfObject(copy), RepresentationsOfObject(copy))),
    Difference(NamesOfComponents(made), Union(NamesOfComponents(copy),
      KnownAttributesOfObject(made))));
end;

# The names of the mutable components that two of the <copies> share.
MCTest.Entangled := copies -> Union(List(
  Combinations([1 .. Length(copies)], 2),
  pair -> Filtered(NamesOfComponents(copies[pair[1]]),
    name -> IsBound(copies[pair[2]]!.(name))
      and IsMutable(copies[pair[1]]!.(name))
      and IsIdenticalObj(copies[pair[1]]!.(name), copies[pair[2]]!.(name)))));

MCTest.WrongCopies := function(setting)
  local G, check, subgroups;
  G := MCTest.Make(setting).G;
  check := {copies, remake} -> Union(MCTest.Entangled(copies),
    Union(List(copies, copy -> MCTest.Unconfirmed(copy, remake(copy)))));
  subgroups := list -> check(Filtered(list, U -> not IsIdenticalObj(U, G)),
                             U -> Subgroup(G, GeneratorsOfGroup(U)));
  return Union(subgroups(NormalSubgroups(G)), subgroups(MaximalSubgroups(G)),
    subgroups(List(ConjugacyClassesSubgroups(G), Representative)),
    check(ConjugacyClasses(G), C -> ConjugacyClass(G, Representative(C))),
    check(Irr(G), chi -> Character(CharacterTable(G),
                                   List(ValuesOfClassFunction(chi)))));
end;
