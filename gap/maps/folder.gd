# Homomorphisms from a known group: quotients, copies and automorphisms.
#
# It offers these to later folders. Its other names are its own.
#   maps.gi           IsMap Map SetKernel Isomorphism
#   images.gi         IsomorphismTo ToPermutations
#   tuples.gi         LargestKnown KnownFactor
#   products.gi       ProductMap
#   automorphisms.gi  AutomorphismPairs Automorphism Automorphisms
#   presentations.gi  PcPresentation
#   covers.gi         MultiplierOrder

BindGlobal("Maps@", rec());
