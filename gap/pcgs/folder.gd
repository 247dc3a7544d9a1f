# What makes an mc or pcp group answer as its pc group does.
#
# It offers these to later folders. Its other names are its own.
#   transfer.gi  Layers

BindGlobal("Pcgs@", rec());
