# Rows for matrix groups. The floor is the list of the group's elements, or the
# same work on a plain copy.

# The known group of the maps x -> ux + v on the field of <p> elements.
KnownAffineGroup := function(p)
  local G;
  G := Group(DiagonalMat([Z(p), Z(p) ^ 0]), [[1, 1], [0, 1]] * Z(p) ^ 0);
  IsMetacyclic(G);
  return G;
end;

AddAffineRows := function(p)
  local add;
  add := function(name, work)
    AddNew(Concatenation(name, ", ", String(p * (p - 1))),
           {} -> KnownAffineGroup(p), work, AsList);
  end;
  add("vector stabiliser", G -> Stabilizer(G, One(G)[1], OnRight));
  add("< of matrix groups", G -> G < Subgroup(G, [G.1 ^ 2, G.2]));
  AddBench(rec(name := Concatenation("inertia, matrices, ",
                                     String(p * (p - 1))),
    input := function()
      local G;
      G := KnownAffineGroup(p);
      return rec(group := G, chi := Last(Irr(DerivedSubgroup(G))));
    end,
    work := x -> InertiaSubgroup(x.group, x.chi),
    floor := x -> AsList(x.group)));
end;

AddAffineRows(173);
AddAffineRows(547);

# The <work> on a known group of order 20, against a plain copy.
AddSmallMatrixRow := function(name, work)
  AddNew(Concatenation(name, ", matrices, order 20"),
    {} -> rec(known := KnownAffineGroup(5), list := AsList(GL(2, 5)),
              plain := Group(GeneratorsOfGroup(KnownAffineGroup(5)))),
    x -> work(x.known, x.list), x -> work(x.plain, x.list));
end;

AddSmallMatrixRow("outsiders", {G, list} -> Number(list, g -> g in G));
AddSmallMatrixRow("conjugates", {G, list} -> List(list, g -> G ^ g));
