# Character tables and representations of a known group.
#
# It offers nothing to later folders.

BindGlobal("Characters@", rec());
