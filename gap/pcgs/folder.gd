# What makes an mc or pcp group answer as its pc group does.
#
# It offers nothing to later folders.

BindGlobal("Pcgs@", rec());
