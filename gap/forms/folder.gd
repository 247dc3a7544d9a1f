# What differs between the forms of a known group, one file for each. A form is
# a record, which general.gi describes, and its file also has the methods that
# only this form needs.
#
# It offers nothing to later folders: others reach a form through root.form.

BindGlobal("Forms@", rec());
