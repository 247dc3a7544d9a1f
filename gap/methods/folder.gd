# GAP's operations on the elements and subgroups of a known group.
#
# It offers these to later folders. Its other names are its own.
#   listing.gi     ListElements ListedNumbers
#   lists.gi       CheckSubgroups
#   classes.gi     Totient
#   bulk.gi        Components SubgroupsOf CharactersOf
#   between.gi     ClassesAmong ClassesAt
#   inclusions.gi  DivisorsUpTo

BindGlobal("Methods@", rec());
