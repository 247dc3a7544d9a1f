# Groups that are made from known ones.

# Holds for a known group, and for what GAP makes from one: its subgroups,
# quotients and products. It is never stored as false.
Maps@.IsFromKnown := NewProperty("IsMadeFromMetacyclic", IsGroup);

InstallTrueMethod(Maps@.IsFromKnown, Known@.IsClaimed);
