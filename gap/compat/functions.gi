# Small functions of GAP's library and kernel that the manual leaves out. Each
# is bound to GAP's own, and its comment gives the documented way.
#
# This relies only on their names and arguments. Checked in GAP 4.12.1 and
# 4.15.1.

# LogInt(n, 2) for a positive n, read off its length instead of by division.
Compat@.Log2 := Log2Int;

# Whether an object is an integer that can be the end of a range. A bound of
# 2^28 would be safe, but needlessly low where a word has 64 bits.
Compat@.IsSmallInteger := IsSmallIntRep;

# The sum of list[k] * E(n) ^ (k - 1) over a list of n rationals, without the
# reduction that GAP makes after each sum of cyclotomics.
Compat@.CyclotomicByCoefficients := CycList;

# The coefficients of CyclotomicPolynomial(Rationals, n), with no polynomial.
Compat@.CyclotomicCoefficients := CyclotomicPol;

# The block diagonal matrix of a list of matrices. NullMat and assignments to
# its blocks make the same.
Compat@.BlockDiagonal := DirectSumMat;

# The module of dimension 1 on which a number of generators act trivially, over
# a field. GModuleByMats makes the same.
Compat@.TrivialModule := TrivialModule;

# An element without the straight line program that GeneratorsWithMemory gave
# it. The manual has no way to take that off.
Compat@.WithoutMemory := StripMemory;

# The group of a list of units modulo n, in the form in which GAP gives the
# GaloisGroup of a rational class. Its library reads no other form.
Compat@.GroupOfResidues := GroupByPrimeResidues;

# The action of a matrix group on all vectors, as GAP stores it for the groups
# on a small space. ActionHomomorphism makes the same map anew for each group.
Compat@.ActionOnAllVectors := NicomorphismFFMatGroupOnFullSpace;

# Calls a function now, and again whenever a saved workspace is loaded. Without
# it, what the function finds out would be that of the session that saved.
Compat@.CallInEachSession := CallAndInstallPostRestore;

# For a group, a name and a normal subgroup, a presentation of the quotient
# along a chief series. The documented IsomorphismFpGroupBySubnormalSeries lacks
# the record of layers that GAP's rewriting systems read.
Compat@.PresentationByChiefSeries := IsomorphismFpGroupByChiefSeriesFactor;

# GAP's own method for StructureDescription. The documented way is to ask a copy
# of the group that the package does not know.
Compat@.DescriptionOfFiniteGroup := StructureDescriptionForFiniteGroups;
