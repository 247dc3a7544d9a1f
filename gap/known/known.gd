# What a group stores about being metacyclic, and the filters by which GAP
# selects our methods for it.

DeclareProperty("IsFiniteMetacyclicGroup", IsGroup);

InstallTrueMethod(IsFiniteMetacyclicGroup, IsGroup and IsFinite and IsCyclic);
InstallTrueMethod(IsFinite and IsSupersolvableGroup, IsFiniteMetacyclicGroup);

DeclareGlobalFunction("SetMetacyclicMethods");

# A factorization is a record with
#   parameters     m, n, s and t, with s and t reduced modulo m
#   element(pair)  b^i a^j for pair = [i,j], or a refusal
#   exponents(g)   the pair of g, fail if it lies outside, or a refusal
# where a and b generate the group and satisfy exactly those parameters.
Known@.Factorization := NewAttribute("MetacyclicFactorization", IsGroup);
Known@.HasFactorization := Tester(Known@.Factorization);

# A root is the factorization of a group that the package constructed or
# recognised, and all subgroups of that group share it. It also has
#   group, size    that group and its order
#   form           the record of gap/forms/ for its kind of element
#   sifts, weight  whether GAP sifts in it, and what an element costs GAP
#   filters        the decision of rule.gi, for every group in the root
#   keep(g, pair)  returns g, and may note its pair there
Known@.Root := NewAttribute("MetacyclicRoot", IsGroup);
Known@.HasRoot := Tester(Known@.Root);

# GAP hands the root down to whatever it takes for a subgroup, and is not always
# right: ConjugateSubgroup keeps the parent. So a group with a root is only
# *claimed*. It is *known* once its generators have been found in the root,
# where it then has a triple.
Known@.TripleOf := NewAttribute("MetacyclicTriple", IsGroup);
Known@.HasTriple := Tester(Known@.TripleOf);

Known@.flags := rec(claimed := NewFilter("IsClaimedMetacyclic"),
                    slowToSift := NewFilter("IsMetacyclicAndSlowToSift"),
                    costly := NewFilter("IsMetacyclicAndCostlyForGAP"),
                    lacksPcMethods := NewFilter("IsMetacyclicLikePcGroup"));

# A group without generators, as after SubgroupByProperty, is not claimed, since
# GAP would ask our methods for them.
InstallTrueMethod(Known@.flags.claimed,
                  Known@.HasRoot and HasGeneratorsOfGroup);

# The filters of our methods, one for each kind of work in rule.gi.
Known@.IsClaimed := IsGroup and Known@.flags.claimed;
Known@.IsSlowToSift := Known@.IsClaimed and Known@.flags.slowToSift;
Known@.IsCostly := Known@.IsClaimed and Known@.flags.costly;

# An mc or pcp group that gets from gap/pcgs/ what GAP has for pc groups alone.
Known@.LacksPcMethods := Known@.IsClaimed and Known@.flags.lacksPcMethods;

# An mc or pcp group whose pcgs GAP may use unasked. With a large prime, GAP
# would then fail on orbits and stabilisers that it finds from the generators.
Known@.UsesPcgs := NewProperty("IsMetacyclicWithEasyPcgs", IsGroup);

InstallTrueMethod(CanEasilyComputePcgs, IsGroup and Known@.UsesPcgs);
