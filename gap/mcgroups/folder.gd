# Groups whose elements are normal forms.
#
# It offers these to later folders. Its other names are its own.
#   names.gi  forUser forPackage Register Constructor HandOver CheckedGroup
#             register MCGroup UsersMCGroup ElementAt Spanned

BindGlobal("MCGroups@", rec());
