# GAP's operations on the elements and subgroups of a known group.
#
# It offers these to later folders. Its other names are its own.
#   sizes.gi       CheckSubgroups
#   listing.gi     RowStart ListedNumbers ListerByProducts ListByProducts
#                  ListElements Walker WalkerByProducts Enumerator
#                  LeastGenerators
#   properties.gi  TripleByTest
#   words.gi       Growth
#   subgroups.gi   ConjugateTriple
#   bulk.gi        SubgroupsOf
#   series.gi      SeriesThroughGroups
#   between.gi     ClassesAmong ClassesAt
#   inclusions.gi  DivisorsUpTo
#   points.gi      PointOrbit TripleElements
#   ordering.gi    BranchesByPairs LeastInCoset
#   orbits.gi      ActsItself
#   vectors.gi     IsClaimedMatrixGroup HasPlainMatrices
#   rows.gi        ExtremeMatrix LeastMatrices

BindGlobal("Methods@", rec());
