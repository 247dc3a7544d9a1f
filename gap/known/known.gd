# What a group may know about being metacyclic.

DeclareProperty("IsFiniteMetacyclicGroup", IsGroup);

InstallTrueMethod(IsFiniteMetacyclicGroup, IsGroup and IsFinite and IsCyclic);
InstallTrueMethod(IsFinite and IsSupersolvableGroup, IsFiniteMetacyclicGroup);

# A factorization is a record with
#   parameters     [m,n,s,t], with s and t reduced modulo m
#   element(pair)  b^i a^j for pair = [i,j], or a refusal
#   exponents(g)   the pair of g, fail if it lies outside, or a refusal
# where a and b generate the group and satisfy exactly those parameters.
METACYCLIC.Factorization := NewAttribute("MetacyclicFactorization", IsGroup);
METACYCLIC.HasFactorization := Tester(METACYCLIC.Factorization);

# A root is the factorization of a group that the package constructed or
# recognised. It also has that group, its size, its form and its degree, and
# keep(g, pair), which returns g and may note its pair there.
#
# GAP hands the root down to whatever it takes for a subgroup, and is not always
# right: ConjugateSubgroup keeps the parent. So a root is only a *claim*, which
# selects our methods. The group is *known* once its generators have been found
# in the root, where it then has a triple.
METACYCLIC.Root := NewAttribute("MetacyclicRoot", IsGroup);
METACYCLIC.TripleOf := NewAttribute("MetacyclicTriple", IsGroup);
METACYCLIC.IsClaimed := NewFilter("IsClaimedMetacyclic");

# Without generators, as after SubgroupByProperty, GAP would ask us for them.
InstallTrueMethod(METACYCLIC.IsClaimed,
                  Tester(METACYCLIC.Root) and HasGeneratorsOfGroup);

# A group whose root is an mc or pcp group, and which has our pc sequence.
METACYCLIC.IsRefined := NewProperty("IsRefinedMetacyclic", IsGroup);

InstallTrueMethod(CanEasilyComputePcgs, IsGroup and METACYCLIC.IsRefined);
