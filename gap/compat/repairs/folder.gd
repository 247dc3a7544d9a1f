# Methods that work around faults of GAP and Polycyclic, on known groups and on
# what is made from them. They stay on after SetMetacyclicMethods(false), since
# the answer would otherwise be wrong or an error.
#
# It offers nothing to later folders.

BindGlobal("Repairs@", rec());
