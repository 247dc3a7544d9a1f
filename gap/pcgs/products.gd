# Groups that answer as a pc group does.

# A direct product of small mc groups, or a subgroup of one. Its elements are
# tuples.
Pcgs@.IsMCTuples := NewProperty("IsGroupOfMCTuples", IsGroup);

InstallTrueMethod(IsGroup and IsFinite and IsSupersolvableGroup
  and IsHandledByNiceMonomorphism and CanEasilyComputePcgs, Pcgs@.IsMCTuples);

# Such a product, or an mc or pcp group that lacks the methods for pc groups.
Pcgs@.IsLikePcGroup := IsGroup and NewFilter("IsLikeMetacyclicPcGroup");

InstallTrueMethod(Pcgs@.IsLikePcGroup, Known@.LacksPcMethods);
InstallTrueMethod(Pcgs@.IsLikePcGroup, Pcgs@.IsMCTuples);
