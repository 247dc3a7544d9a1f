# What a known group stores, and the rule for who serves it.
#
# It offers these to later folders. Its other names are its own.
#   known.gd       Factorization HasFactorization Root TripleOf IsClaimed
#                  IsRefined
#   membership.gi  Gated Unwrapping
#   roots.gi       FamilyGroup HasSmallPrimes HasTriple IsPcpGroup Settle Store
#                  TripleSpanned Place IsKnown
#   views.gi       View Must AskOwn SizeOf OwnPrimes PairIn ElementIn OwnPair
#                  OwnElement OwnGenerators TripleIn OwnTriple GroupOn
#                  TripleGenerators GroupOf OwnSubgroup CheckRoom ElementBytes
#                  TypicalBytes StepsIn AskForList
#   rule.gi        listable walkable Copes CollectsSlowly collectable
#   quotients.gi   WithQuotientRep KernelWithQuotientRep
#   install.gi     rank Gate InstallAbout Install InstallInside InstallUnary

BindGlobal("Known@", rec());
