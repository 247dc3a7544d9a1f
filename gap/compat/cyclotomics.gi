# Cyclotomics from their terms.
#
# Each of GAP's ways to make a cyclotomic passes through a list as long as the
# conductor, so the n-th roots of unity would take n^2 steps. The shim writes
# the terms straight into GAP's object. That relies on the layout in GAP's
# src/cyclotom.c, which was checked in GAP 4.12 and 4.15. The documented way is
# a sum of powers of E(n), which serves where the layout is another.

# The cyclotomic for the <list> of a conductor n, and then of each exponent of
# E(n) with its coefficient.
Compat@.SumOfRoots := list -> Sum([2, 4 .. Length(list) - 1],
  k -> list[k + 1] * E(list[1]) ^ list[k]);

# GAP computes in one buffer, and some of its functions take that to be as long
# as the conductor of any cyclotomic that exists. E(n) lengthens it. This is the
# greatest conductor for which we have done so.
Compat@.preparedConductor := 1;

Compat@.CallInEachSession(function()
  Compat@.preparedConductor := 1;
end);

# The shim's cyclotomic for the <list>, with which GAP can compute.
Compat@.ForgedCyclotomic := function(list)
  if list[1] > Compat@.preparedConductor then
    E(list[1]);
    Compat@.preparedConductor := list[1];
  fi;
  return METACYCLIC_CYCLOTOMIC(list);
end;

# Whether the shim's cyclotomics are GAP's. A wrong layout is first looked for
# in the size, since an object that has it must not be made.
Compat@.HasUsualCyclotomics := function()
  local samples, placeBytes;
  samples := [[3, 1, 2, 2, -1], [36, 8, 1, 16, 2 ^ 70, 25, -3]];
  placeBytes := GAPInfo.BytesPerVariable + 4;
  return ForAll(samples, list -> SIZE_OBJ(Compat@.SumOfRoots(list))
                                 = (Length(list) + 1) / 2 * placeBytes)
    and ForAll(samples,
               list -> Compat@.ForgedCyclotomic(list)
                       = Compat@.SumOfRoots(list));
end;

# SumOfRoots for a list in GAP's normal form: the least conductor, increasing
# exponents of the Zumbroich basis, and integer coefficients other than 0.
Compat@.CyclotomicByTerms := Compat@.SumOfRoots;
if Compat@.HasUsualCyclotomics() then
  Compat@.CyclotomicByTerms := Compat@.ForgedCyclotomic;
fi;
