# *Boxes*: products, orders and logarithms for one kind of element.
#
# It offers these to later folders. Its other names are its own.
#   box.gi           Power Box NativeBox FiniteBox Commute Word WithoutWord
#                    Speller
#   steps.gi         OrbitCharacter
#   stabilizers.gi   PointTriple CosetGrid PointTransporter
#   spans.gi         Span
#   permutations.gi  pointSteps PermBox
#   series.gi        SeriesBox PcBox PairsBox
#   general.gi       ClosesUp GeneralBox AutomorphismBox
#   fields.gi        VectorOrbit FieldBox
#   residues.gi      PrimeField ModuloPrime ResidueBox

BindGlobal("BlackBox@", rec());
