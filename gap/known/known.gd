# What a group may know about being metacyclic.

DeclareProperty("IsFiniteMetacyclicGroup", IsGroup);

InstallTrueMethod(IsFiniteMetacyclicGroup, IsGroup and IsFinite and IsCyclic);
InstallTrueMethod(IsFinite and IsSupersolvableGroup, IsFiniteMetacyclicGroup);

# A factorization is a record with
#   parameters     [m,n,s,t], with s and t reduced modulo m
#   element(pair)  b^i a^j for pair = [i,j], or a refusal
#   exponents(g)   the pair of g, fail if it lies outside, or a refusal
# where a and b generate the group and satisfy exactly those parameters.
Known@.Factorization := NewAttribute("MetacyclicFactorization", IsGroup);
Known@.HasFactorization := Tester(Known@.Factorization);

# A root is the factorization of a group that the package constructed or
# recognised. It also has that group, its size, its form and its degree, and
# keep(g, pair), which returns g and may note its pair there.
#
# GAP hands the root down to whatever it takes for a subgroup, and is not always
# right: ConjugateSubgroup keeps the parent. So a root is only a *claim*, which
# selects our methods. The group is *known* once its generators have been found
# in the root, where it then has a triple.
Known@.Root := NewAttribute("MetacyclicRoot", IsGroup);
Known@.TripleOf := NewAttribute("MetacyclicTriple", IsGroup);
Known@.IsClaimed := NewFilter("IsClaimedMetacyclic");

# Without generators, as after SubgroupByProperty, GAP would ask us for them.
InstallTrueMethod(Known@.IsClaimed,
                  Tester(Known@.Root) and HasGeneratorsOfGroup);

# An mc or pcp group whose pc sequence GAP may use unasked. With a large prime,
# that would make orbits and stabilisers fail that it finds from the generators.
Known@.IsRefined := NewProperty("IsRefinedMetacyclic", IsGroup);

InstallTrueMethod(CanEasilyComputePcgs, IsGroup and Known@.IsRefined);
