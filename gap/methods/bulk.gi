# Making many subgroups of a known group. The first of each kind is made in
# GAP's way, and the rest are copies of it: see gap/compat/copies.gi.

# The <class>, which is told its <size>.
Methods@.WithSize := function(class, size)
  SetSize(class, size);
  return class;
end;

# The subgroups whose triples, for the group's parameters, start the <rows>.
Methods@.SubgroupsOf := function(view, rows)
  local x, own, element, list, isWhole, like, d, e, row, template, type, bottom,
    generators, triple, U;
  x := view.rootParameters;
  own := view.triple;
  element := Methods@.Walker(view);
  list := [];
  isWhole := own = [1, 1, 0];
  like := Compat@.SubgroupLike;
  # The d and e of the subgroup that is copied. There is none while d is 0.
  d := 0;
  for row in rows do
    if row[1] <> d or row[2] <> e then
      U := Known@.OwnSubgroup(view, row);
      template := Compat@.SubgroupTemplate(U);
      type := TypeObj(U);
      bottom := GeneratorsOfGroup(U){[1 .. Length(GeneratorsOfGroup(U)) - 1]};
      d := 0;
      if template <> fail then
        d := row[1];
        e := row[2];
      fi;
    else
      generators := ShallowCopy(bottom);
      Add(generators, element(e, row[3]));
      if isWhole then
        triple := [d, e, row[3]];
      else
        triple := NormalForm@.TripleFrom(x, own, row);
      fi;
      U := like(template, type, generators, triple);
    fi;
    Add(list, U);
  od;
  return list;
end;
