# Arithmetic on *pairs* [i,j], for b^i a^j, and on *triples*, for subgroups.
#
# It offers these to later folders. Its other names are its own.
#   pairs.gi         Pair Twist PairProduct PairPower PairLeftQuotient
#                    PairCommutator PairConjugate PairOrder PairLogarithm
#                    PairWord PairImage StandardPairs PairInFrame FramePairs
#   triples.gi       TrivialTriple TriplePairs LeastPairs TripleClosure Triple
#                    TripleParameters PairWithin PairFrom TripleFrom TripleSize
#                    IsSubTriple CyclicPair Restricted
#   actions.gi       UnitOrder OrderOfT Stabilizer PairTransporter
#                    TripleTransporter TripleIntersection CommutatorStep
#                    TripleCommutator ConjugateColumns ConjugatorsInto
#                    Normalises NormalClosure
#   cosets.gi        CosetPair CosetNumber CosetImages StandardCosets
#   doublecosets.gi  DoubleCosets CosetTransporter ShareDoubleCoset
#   series.gi        TripleAt PrimeChain Residue TriplePower TripleSolutions
#                    OmegaTriple CentralBasis CentreTriple
#   bytes.gi         TypicalPair BytesOf
#   spheres.gi       SphereSizes ShortestWay
#   tables.gi        IsOrderedRow Tabulated
#   matrices.gi      InducedMatrices

BindGlobal("NormalForm@", rec());
