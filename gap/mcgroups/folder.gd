# Groups whose elements are normal forms.
#
# It offers these to later folders. Its other names are its own.
#   text.gi  MCGroup

BindGlobal("MCGroups@", rec());
