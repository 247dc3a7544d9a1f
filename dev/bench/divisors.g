# Rows for small answers about groups with many divisors, and for the values of
# one character.

DihedralMC := m -> MetacyclicGroup(IsMCGroup, [m, 2, 0, -1]);

OddPrimorial := function(count)
  local primes;
  primes := [3];
  while Length(primes) < count do
    Add(primes, NextPrimeInt(Last(primes)));
  od;
  return Product(primes);
end;

# The floor counts the classes, which takes one pass through the primes.
AddManyPrimes := function(name, count, work)
  AddNew(Concatenation(name, ", ", String(count), " primes"),
         {} -> DihedralMC(OddPrimorial(count)), work, NrConjugacyClasses);
end;

MapsToOddPart := G -> MetacyclicHomomorphisms(G,
  MetacyclicGroup(IsMCGroup, [Size(G) / 2, 1, 0, 1]));

AddManyPrimes("character 1000", 10, G -> MetacyclicCharacter(G, 1000));
AddManyPrimes("character 1000", 100, G -> MetacyclicCharacter(G, 1000));
AddManyPrimes("one homomorphism", 10, MapsToOddPart);
AddManyPrimes("one homomorphism", 100, MapsToOddPart);

# The floor lists the classes, which the values need too.
AddValues := function(p)
  AddNew(Concatenation("one character, D(", String(2 * p), ")"),
         {} -> DihedralMC(p), G -> List(MetacyclicCharacter(G, 3)),
         ConjugacyClasses);
end;

AddValues(10007);
AddValues(100003);

# The field has all the roots of unity, so the answer has two records.
AddSplitAlgebra := function(count)
  AddNew(Concatenation("split components, ", String(count), " primes"),
    function()
      local m;
      m := OddPrimorial(count);
      return rec(x := [m, 2, 0, -1],
                 q := First(2 * m * [1 .. 1000] + 1, IsProbablyPrimeInt));
    end,
    y -> MetacyclicWedderburnComponents(y.x, y.q),
    y -> MetacyclicInvariants(y.x));
end;

AddSplitAlgebra(10);
AddSplitAlgebra(100);
