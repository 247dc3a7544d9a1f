# Factorizations of matrix groups, and proofs that they are finite.
#
# It offers these to later folders. Its other names are its own.
#   matrices.gi    AsMatrix ExamineMatrices
#   conjugates.gi  Conjugated

BindGlobal("Matrices@", rec());
