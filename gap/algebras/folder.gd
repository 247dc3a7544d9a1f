# The simple components of group algebras.
#
# It offers nothing to later folders.

BindGlobal("Algebras@", rec());
