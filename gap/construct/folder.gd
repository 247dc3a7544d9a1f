# Groups in every form, from parameters.
#
# It offers these to later folders. Its other names are its own.
#   polycyclic.gi     PcGroup PcpGroup
#   permutations.gi   CheckDegree PermGroup
#   matrices.gi       MatrixGroup
#   presentations.gi  FpGroup
#   construct.gi      IsConstructed DefaultGroup

BindGlobal("Construct@", rec());
