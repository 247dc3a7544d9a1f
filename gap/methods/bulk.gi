# Making many subgroups of a known group. The first of each kind is made in
# GAP's way, and the rest are copies of it: see gap/compat/copies.gi.

# The <class>, which is told its <size>.
Methods@.WithSize := function(class, size)
  SetSize(class, size);
  return class;
end;

# The subgroups whose triples, for the group's parameters, start the <rows>.
Methods@.SubgroupsOf := function(view, rows)
  local x, own, element, list, last, row, template, type, bottom, generators,
    triple, U;
  x := view.rootParameters;
  own := view.triple;
  element := Methods@.Walker(view);
  list := [];
  last := [0, 0];
  for row in rows do
    if row[1] <> last[1] or row[2] <> last[2] or template = fail then
      U := Known@.OwnSubgroup(view, row);
      last := row;
      template := Compat@.SubgroupTemplate(U);
      type := TypeObj(U);
      bottom := GeneratorsOfGroup(U){[1 .. Length(GeneratorsOfGroup(U)) - 1]};
    else
      generators := ShallowCopy(bottom);
      Add(generators, element(row[2], row[3]));
      triple := [row[1], row[2], row[3]];
      if own[1] > 1 or own[2] > 1 then
        triple := NormalForm@.TripleFrom(x, own, row);
      fi;
      U := Compat@.SubgroupLike(template, type, generators, triple);
    fi;
    Add(list, U);
  od;
  return list;
end;
