# What the package uses of GAP and Polycyclic beyond their reference manuals.
# It uses nothing else of the package.
#
# Each file says what it relies on, in which versions that was checked, and what
# documented way there is instead. The file of the same name in
# tst/quick/compat/ fails if GAP changes it. A method for an undocumented
# operation, or with an undocumented filter, stands with its subject, and
# tst/quick/compat/declared.tst lists those names. The methods that work around
# faults are in repairs/.
#
# A name that a loop calls often is bound to GAP's function itself.
#
# It offers nothing to later folders.

BindGlobal("Compat@", rec());
