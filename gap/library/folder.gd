# Counting, numbering and selecting the groups of an order.
#
# It offers nothing to later folders.

BindGlobal("Library@", rec());
