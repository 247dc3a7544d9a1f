# Groups of automorphisms of a known group, and their quotients.
#
# It offers these to later folders. Its other names are its own.
#   chains.gi   Cosets
#   answers.gi  IsMapGroup DomainOf

BindGlobal("Automorphisms@", rec());
