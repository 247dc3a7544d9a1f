# GAP's operations on the elements and subgroups of a known group.
#
# It offers these to later folders. Its other names are its own.
#   bulk.gi  Components CharactersOf

BindGlobal("Methods@", rec());
