# Making many classes, subgroups or characters of a known group. GAP spends ten
# times longer on the attributes of one such object than its mathematics takes.
# So the first of a kind is made in GAP's way, and the rest are copies of it
# that differ in the components that tell them apart. A copy gets the finished
# type as it is, where Objectify would run the immediate methods again.

Methods@.WithSize := function(class, size)
  SetSize(class, size);
  return class;
end;

Methods@.Components := function(object)
  local record, name;
  record := rec();
  for name in NamesOfComponents(object) do
    record.(name) := object!.(name);
  od;
  return record;
end;

# The conjugacy classes for the <cosets>, each a list of rows [j, size].
Methods@.ClassesOf := function(view, cosets)
  local G, element, sizes, models, classes, size, i, row, g, at, type, model,
    class;
  G := view.group;
  element := Methods@.Walker(view);
  sizes := [];
  models := [];
  classes := [];
  size := 0;
  for i in [1 .. Length(cosets)] do
    for row in cosets[i] do
      g := element(i - 1, row[1]);
      if row[2] <> size then
        size := row[2];
        at := PositionSorted(sizes, size);
        if at > Length(sizes) or sizes[at] <> size then
          Add(sizes, size, at);
          Add(models, Methods@.WithSize(ConjugacyClass(G, g), size), at);
          models[at] := [TypeObj(models[at]),
                         Methods@.Components(models[at])];
        fi;
        type := models[at][1];
        model := models[at][2];
      fi;
      class := ShallowCopy(model);
      class.Representative := g;
      class.start := [g];
      class.metacyclicPair := [i - 1, row[1]];
      Add(classes, SET_TYPE_COMOBJ(class, type));
    od;
  od;
  return classes;
end;

# The right cosets of <U> by the <elements>.
Methods@.CosetsOf := function(U, elements)
  local first, model;
  first := RightCoset(U, elements[1]);
  model := Methods@.Components(first);
  return List(elements, function(g)
    model.Representative := g;
    return SET_TYPE_COMOBJ(ShallowCopy(model), TypeObj(first));
  end);
end;

# What a new subgroup may know, beside its generators and triple, for its copies
# to be right: it all follows from its parent and its size.
Methods@.sharedComponents := Set(["DimensionOfMatrixGroup", "FamilyPcgs",
  "GeneratorsOfMagmaWithInverses", "HomePcgs", "MetacyclicRoot",
  "MetacyclicTriple", "NiceMonomorphism", "OneImmutable", "ParentAttr",
    "Size"]);

# The subgroups whose triples, for the group's parameters, start the <rows>.
Methods@.SubgroupsOf := function(view, rows)
  local x, own, element, list, last, row, model, type, bottom, U;
  x := view.rootParameters;
  own := view.triple;
  element := Methods@.Walker(view);
  list := [];
  last := [0, 0];
  for row in rows do
    if row[1] <> last[1] or row[2] <> last[2] or model = fail then
      U := Known@.OwnSubgroup(view, row);
      last := row;
      model := Methods@.Components(U);
      type := TypeObj(U);
      bottom := GeneratorsOfGroup(U){[1 .. Length(GeneratorsOfGroup(U)) - 1]};
      if not IsSubset(Methods@.sharedComponents, RecNames(model)) then
        model := fail;
      fi;
    else
      U := ShallowCopy(model);
      U.GeneratorsOfMagmaWithInverses := ShallowCopy(bottom);
      Add(U.GeneratorsOfMagmaWithInverses, element(row[2], row[3]));
      U.MetacyclicTriple := [row[1], row[2], row[3]];
      if own[1] > 1 or own[2] > 1 then
        U.MetacyclicTriple := NormalForm@.TripleFrom(x, own, row);
      fi;
      MakeImmutable(U.GeneratorsOfMagmaWithInverses);
      MakeImmutable(U.MetacyclicTriple);
      SET_TYPE_COMOBJ(U, type);
    fi;
    Add(list, U);
  od;
  return list;
end;

# The irreducible characters of <table> with these <rows> of one degree.
Methods@.CharactersOf := function(table, rows)
  local first, model, list, row, chi;
  first := Character(table, MakeImmutable(rows)[1]);
  SetIsIrreducibleCharacter(first, true);
  model := Methods@.Components(first);
  list := [first];
  for row in rows{[2 .. Length(rows)]} do
    chi := ShallowCopy(model);
    chi.ValuesOfClassFunction := row;
    Add(list, SET_TYPE_COMOBJ(chi, TypeObj(first)));
  od;
  return list;
end;
