# Character tables and representations of a known group.
#
# It offers these to later folders. Its other names are its own.
#   classes.gi    ResidueOrbits
#   functions.gi  GroupOfFunction

BindGlobal("Characters@", rec());
