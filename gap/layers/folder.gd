# From a box to a factorization, by way of the two *layers* G' and G/G'.
#
# It offers these to later folders. Its other names are its own.
#   layers.gi   Commutators DerivedLayer ReadLayers
#   examine.gi  ExamineBox PulledBack ExamineImages Refutation IsRefutation
#               Decided Undecided

BindGlobal("Layers@", rec());
