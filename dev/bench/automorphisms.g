# Rows for listing automorphisms, for their action on sets, and for questions
# whose cost should follow the answer.

for BenchPrime in [1009, 10007] do
  AddSameCall(Concatenation("Aut, elements, C", String(BenchPrime)),
              [BenchPrime, 1, 0, 1], G -> Length(AsList(AutomorphismGroup(G))));
od;

# The connection set of a Cayley graph of valency 4.
ConnectionSet := G -> Union(List(MinimalGeneratingSet(G), g -> [g, g ^ -1]));

# The floor is GAP's stabiliser of one element, as that of the set takes too
# long.
for BenchPrime in [139, 1399] do
  AddAgainst(Concatenation("Aut, connection set, D(", String(2 * BenchPrime),
                           ")"), [[BenchPrime, 2, 0, -1]],
    G -> Stabilizer(AutomorphismGroup(G), ConnectionSet(G), OnSets),
    G -> Stabilizer(AutomorphismGroup(G), G.1));
od;

# The floor is the work of making the group of automorphisms.
AddWholeAut := function(label, x)
  AddNew(Concatenation("Aut, centre and random, ", label),
    {} -> MetacyclicGroup(IsMCGroup, x),
    G -> [Centre(AutomorphismGroup(G)), Random(AutomorphismGroup(G))],
    AutomorphismGroup);
end;

AddWholeAut("10 primes", [Product(Primes{[2 .. 11]}), 2, 0, -1]);
AddWholeAut("100 primes", [Product(Primes{[2 .. 101]}), 2, 0, -1]);
AddWholeAut("2^100", [2 ^ 60, 2 ^ 40, 2 ^ 50, 1 + 2 ^ 30]);
AddWholeAut("2^1000", [2 ^ 600, 2 ^ 400, 2 ^ 500, 1 + 2 ^ 300]);
