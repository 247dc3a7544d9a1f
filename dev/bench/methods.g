# Rows for GAP's commands on known groups. The floor is GAP's general algorithm
# on a rebuilt pc copy.

# <ours> on a constructed pc group of each of the parameters in <list>, against
# <theirs> on a copy.
AddAgainst := function(name, list, ours, theirs)
  AddNew(name,
    {} -> rec(known := List(list, MetacyclicGroup),
              copies := List(list, x -> Fresh(MetacyclicGroupPC(x)))),
    x -> List(x.known, ours), x -> List(x.copies, theirs));
end;

SmallParameters := [[1, 2, 1, 0], [1, 12, 1, 0], [3, 2, 3, 2], [4, 2, 2, 3],
                    [4, 4, 4, 1], [7, 3, 7, 2], [12, 2, 6, 11]];

AddCommand := function(f, label, x)
  AddAgainst(Concatenation(NameFunction(f), ", ", label), [x], f, f);
  if not ForAny(BenchRows, row -> row.name
                = Concatenation(NameFunction(f), ", small")) then
    AddAgainst(Concatenation(NameFunction(f), ", small"), SmallParameters, f,
               f);
  fi;
end;

AddCommand(ConjugacyClasses, "D(2^15)", [2 ^ 14, 2, 0, -1]);
AddCommand(ConjugacyClasses, "C128^2", [128, 128, 0, 1]);
AddCommand(RationalClasses, "1512", [84, 18, 42, 25]);
AddCommand(NormalSubgroups, "C48^2", [48, 48, 0, 1]);
AddCommand(MaximalSubgroups, "D(20014)", [10007, 2, 0, -1]);
AddCommand(ConjugacyClassesSubgroups, "5040", [168, 30, 42, 65]);
AddCommand(LatticeSubgroups, "5040", [168, 30, 42, 65]);
AddCommand(AutomorphismGroup, "D(4006)", [2003, 2, 0, -1]);

AddNew("10^6 products, mc group",
  {} -> List([IsMCGroup, IsPcGroup], function(filter)
    local G;
    G := MetacyclicGroup(filter, 5040, 200);
    return List([1 .. 1000], _ -> Random(G));
  end),
  x -> Number(x[1], g -> IsEmpty(g * x[1])),
  x -> Number(x[2], g -> IsEmpty(g * x[2])));

AddNew("10^4 products, default form",
  {} -> List([IsPcGroup, IsMCGroup], function(filter)
    local G;
    G := MetacyclicGroup(filter, [1000003, 1000002, 0, 2]);
    return List([1 .. 100], _ -> Random(G));
  end),
  x -> Number(x[1], g -> IsEmpty(g * x[1])),
  x -> Number(x[2], g -> IsEmpty(g * x[2])));

AddSameCall := function(name, x, f)
  AddAgainst(name, [x], f, f);
end;

AddSameCall("TableOfMarks, 5040", [168, 30, 42, 65], TableOfMarks);
AddSameCall("complements, C10007^2", [10007, 10007, 0, 1],
  G -> ComplementClassesRepresentatives(G, Subgroup(G, [G.2])));
AddSameCall("double cosets, C3361 : C3360", [3361, 3360, 0, 22],
  G -> DoubleCosetRepsAndSizes(G, SylowSubgroup(G, 2), SylowSubgroup(G, 7)));
AddSameCall("double cosets, C20123 : C10061", [20123, 10061, 0, 9],
  G -> DoubleCosetRepsAndSizes(G, SylowSubgroup(G, 10061),
                               SylowSubgroup(G, 10061)));
AddSameCall("least degree, 5040", [168, 30, 42, 65],
            MinimalFaithfulPermutationDegree);
AddSameCall("growth, C211 : C210", [211, 210, 0, 2], GrowthFunctionOfGroup);
AddNew("growth, order 10^8",
       {} -> MetacyclicGroup(IsMCGroup, [10007, 10006, 0, 5]),
       GrowthFunctionOfGroup, fail);

OnAut := f -> (G -> f(AutomorphismGroup(G)));
OutOf := A -> A / InnerAutomorphismsAutomorphismGroup(A);
AutQuestions := A -> [AbelianInvariants(A), Centre(A), SylowSubgroup(A, 2),
                      Size(OutOf(A))];

AddSameCall("Aut, four questions, D(4006)", [2003, 2, 0, -1],
            OnAut(AutQuestions));
AddSameCall("Aut, four questions, 2^13", [2 ^ 8, 2 ^ 5, 2 ^ 6, 17],
            OnAut(AutQuestions));
AddSameCall("Aut, stabiliser, D(4006)", [2003, 2, 0, -1],
            G -> Stabilizer(AutomorphismGroup(G), G.1));
AddAgainst("Aut, four questions, small",
  Concatenation(SmallParameters,
    [[65, 2, 0, -1], [16, 16, 0, 9], [131, 1, 0, 1]]),
  OnAut(AutQuestions), OnAut(AutQuestions));
AddSameCall("GQuotients, D(202)", [101, 2, 0, -1], G -> GQuotients(G, G));
AddSameCall("IsomorphicSubgroups, C9 : C9", [9, 9, 0, 4],
            G -> IsomorphicSubgroups(G, G));
AddAgainst("homomorphism classes, D(202)", [[101, 2, 0, -1]],
  G -> MetacyclicHomomorphismClasses(G, G), G -> AllHomomorphismClasses(G, G));
AddAgainst("maps, small", SmallParameters,
  G -> [GQuotients(G, G), IsomorphicSubgroups(G, G),
        MetacyclicHomomorphismClasses(G, G)],
  G -> [GQuotients(G, G), IsomorphicSubgroups(G, G),
        AllHomomorphismClasses(G, G)]);

AddAgainst("Irr, 15005", [[3001, 5, 0, 1998]], Irr, IrrBaumClausen);
AddAgainst("Irr, D(1024)", [[512, 2, 0, -1]], Irr, IrrBaumClausen);
AddAgainst("Irr, C48 x C32", [[48, 32, 0, 1]], Irr, IrrBaumClausen);
AddAgainst("Irr, C27 x C27", [[27, 27, 0, 1]], Irr, IrrBaumClausen);
AddAgainst("Irr, C1531", [[1531, 1, 0, 1]], Irr, IrrBaumClausen);
AddAgainst("Irr, small", SmallParameters, Irr, IrrBaumClausen);

AddNew("Irr, 155255", {} -> MetacyclicGroup([31051, 5, 0, 20057]), Irr,
       fail);
Last(BenchRows).bytes := ReturnFirst;

AddNew("components, 23046 of them",
       {} -> [2 ^ 61 - 1, 11889 * (2 ^ 61 - 2), 0, 37],
       MetacyclicWedderburnComponents, fail);

AddNew("components, order 1308", {} -> [327, 4, 327, 326],
       MetacyclicWedderburnComponents, fail);
if TestPackageAvailability("wedderga") <> fail then
  Last(BenchRows).floor := function(x)
    LoadPackage("wedderga", false);
    return ValueGlobal("WedderburnDecompositionWithDivAlgParts")(
      GroupRing(Rationals, Fresh(MetacyclicGroupPC(x))));
  end;
fi;

# Wedderga's function <theirs> on the group ring of a copy is the floor, where
# that package is installed.
AddAgainstWedderga := function(name, field, x, ours, theirs)
  AddNew(name, {} -> GroupRing(field, MetacyclicGroup(x)), ours, fail);
  if TestPackageAvailability("wedderga") <> fail then
    Remove(BenchRows);
    AddAgainst(name, [x], G -> ours(GroupRing(field, G)), function(G)
      LoadPackage("wedderga", false);
      return theirs(GroupRing(field, G));
    end);
  fi;
end;

AddAgainstWedderga("algebra: Shoda pairs, 1017072", Rationals,
  [1009, 1008, 0, 11], R -> MetacyclicShodaPairs(UnderlyingMagma(R)),
  R -> ValueGlobal("StrongShodaPairs")(UnderlyingMagma(R)));
Perform([Rationals, GF(3)], function(field)
  AddAgainstWedderga(
    Concatenation("algebra: idempotents, ", String(field)),
    field, [101, 100, 0, 2], CentralIdempotentsOfAlgebra,
    R -> ValueGlobal("PrimitiveCentralIdempotentsByStrongSP")(R));
end);
AddNew("algebra: primitive idempotents",
  {} -> GroupRing(GF(2), MetacyclicGroup([63, 9, 21, 4])),
  MetacyclicPrimitiveIdempotents, fail);

AddAlgebra := function(name, x, f)
  AddAgainst(Concatenation("algebra: ", name), [x], f, f);
end;

ModulesOver := q -> (G -> IrreducibleModules(G, GF(q), 0));
BrauerParts := p -> function(G)
  local table;
  table := CharacterTable(G) mod p;
  return [Irr(table), DecompositionMatrix(table), BlocksInfo(table)];
end;

AddAlgebra("modules, 5256, GF(2)", [73, 72, 0, 5], ModulesOver(2));
AddAlgebra("modules, 5040, GF(11)", [168, 30, 42, 65], ModulesOver(11));
AddAlgebra("modules, 567, GF(4)", [63, 9, 21, 4], ModulesOver(4));
AddAlgebra("modules, 1536, GF(97)", [48, 32, 0, 1], ModulesOver(97));
AddAlgebra("Brauer table, 1512", [84, 18, 42, 25], BrauerParts(2));
AddAlgebra("Brauer table, 567", [63, 9, 21, 4], BrauerParts(7));
AddAgainst("algebra: modules, small", SmallParameters, ModulesOver(5),
           ModulesOver(5));
AddAgainst("algebra: Brauer tables, small", SmallParameters, BrauerParts(2),
           BrauerParts(2));

AddNew("homology, degree 3", {} -> [256, 64, 128, 63],
       x -> MetacyclicHomology(x, 3), fail);
if TestPackageAvailability("hap") <> fail then
  Last(BenchRows).floor := function(x)
    LoadPackage("hap", false);
    return ValueGlobal("GroupHomology")(Fresh(MetacyclicGroupPC(x)), 3);
  end;
fi;
AddNew("homology, degree 1001",
       {} -> [3 ^ 40, 3 ^ 35, 3 ^ 30, 1 + 3 ^ 10],
       x -> MetacyclicHomology(x, 1001), fail);

AddWorst := function(name, forms)
  AddBench(rec(name := name, figures := function()
    Read("dev/bench/conformance.g");
    return ValueGlobal("WorstFigures")([12, 4, 6, 11], forms);
  end));
end;

AddWorst("worst command, known to plain",
         ["pc", "pcp", "low", "high", "finite", "cyclotomic", "fp"]);
AddWorst("worst command, mc to plain pc", ["mc"]);
