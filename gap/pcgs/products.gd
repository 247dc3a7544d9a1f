# A direct product of small mc groups, or a subgroup of one. Its elements are
# tuples.
Pcgs@.IsMCTuples := NewProperty("IsGroupOfMCTuples", IsGroup);

InstallTrueMethod(IsGroup and IsFinite and IsSupersolvableGroup
  and IsHandledByNiceMonomorphism and CanEasilyComputePcgs, Pcgs@.IsMCTuples);
