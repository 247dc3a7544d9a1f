# Rows for listing automorphisms, for their action on sets, and for questions
# whose cost should follow the answer.

# The floor makes the same maps from their images.
AddAutList := function(p)
  AddNew(Concatenation("Aut, elements, C", String(p)),
    {} -> MetacyclicGroup([p, 1, 0, 1]), G -> Elements(AutomorphismGroup(G)),
    G -> List([1 .. p - 1],
              k -> GroupHomomorphismByImagesNC(G, G, [G.1], [G.1 ^ k])));
end;

# The connection set of a Cayley graph. The floor is the stabiliser of one
# element, since GAP's own algorithms take too long.
AddConnectionSet := function(p)
  AddNew(Concatenation("Aut, connection set, D(", String(2 * p), ")"),
    {} -> MetacyclicGroup([p, 2, 0, -1]),
    G -> Stabilizer(AutomorphismGroup(G), Set([G.1, G.2, G.2 ^ -1]), OnSets),
    G -> Stabilizer(AutomorphismGroup(G), G.1));
end;

AddAutList(1009);
AddAutList(10007);
AddConnectionSet(139);
AddConnectionSet(1399);

# The floor is the work of making the group of automorphisms.
AddWholeAut := function(label, x)
  AddNew(Concatenation("Aut, centre, random, ", label),
    {} -> MetacyclicGroup(IsMCGroup, x),
    G -> [Centre(AutomorphismGroup(G)), Random(AutomorphismGroup(G))],
    AutomorphismGroup);
end;

AddWholeAut("10 primes", [Product(Primes{[2 .. 11]}), 2, 0, -1]);
AddWholeAut("100 primes", [Product(Primes{[2 .. 101]}), 2, 0, -1]);
AddWholeAut("2^100", [2 ^ 60, 2 ^ 40, 2 ^ 50, 1 + 2 ^ 30]);
AddWholeAut("2^1000", [2 ^ 600, 2 ^ 400, 2 ^ 500, 1 + 2 ^ 300]);
