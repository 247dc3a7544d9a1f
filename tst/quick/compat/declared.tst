# The undocumented names that stand outside gap/compat/ are still declared.
#@local Lacking
gap> START_TEST("declared.tst");
gap> Lacking := {test, names} -> Filtered(names,
>   name -> not (IsBoundGlobal(name) and test(ValueGlobal(name))));;

# Operations that get a method, and the filters and attributes that those use
gap> Lacking(IsOperation, [
>   "AgemoOp", "AscendingChainOp", "CalcMaximalSubgroupClassReps",
>   "CanComputeFittingFree", "CanonicalPcgsWrtFamilyPcgs",
>   "CanonicalPcgsWrtHomePcgs", "CentralizerOp", "ChiefSeriesTF", "CoreOp",
>   "CycleLengthOp", "CycleOp", "DirectFactorsOfGroup",
>   "DirectProductElement", "ElementTestFunction", "FittingFreeLiftSetup",
>   "FreeProductOp", "GeneralizedPcgs", "HallSubgroupOp",
>   "HasDirectProductInfo", "HasElementTestFunction", "HasHomePcgs",
>   "HasSemidirectProductInfo", "HasWreathProductInfo", "IndexOp",
>   "InducedPcgsWrtHomePcgs", "IsActionHomomorphism",
>   "IsConjugacyClassGroupRep", "IsCyclotomicCollColl",
>   "IsCyclotomicCollection", "IsDirectProductElementCollection",
>   "IsElementOfFpGroup", "IsExternalSetByActorsRep", "IsFamily",
>   "IsGeneralMappingCollection", "IsGeneratorsOfMagmaWithInverses",
>   "IsInfBitsAssocWord", "IsLatticeSubgroupsRep",
>   "IsMultiplicativeElementWithInverseByPolycyclicCollector",
>   "IsMultiplicativeElementWithInverseCollection", "IsNBitsPcWordRep",
>   "IsNormalOp", "IsObjWithMemory", "IsQuasiDihedralGroup",
>   "IsRationalClassGroupRep", "IsRightTransversalRep",
>   "IsWreathProductElementCollection", "IsZeroCyc",
>   "IsomorphismFpGroupByChiefSeries",
>   "IsomorphismFpGroupByCompositionSeries", "LeftActingGroup",
>   "NaturalHomomorphismByNormalSubgroupOp", "NormalClosureOp",
>   "NormalHallSubgroups", "NormalizerOp", "OmegaAndLowerPCentralSeries",
>   "OmegaOp", "OrbitLengthOp", "OrbitStabilizerOp", "PCentralSeriesOp",
>   "PCoreOp", "PRumpOp", "PermutationOp", "PowerMapOfGroup",
>   "RepresentativeActionOp", "RightActingGroup", "RightTransversalOp",
>   "SetIsGroupOfAutomorphismsFiniteGroup",
>   "SortedSparseActionHomomorphismOp", "SparseActionHomomorphismOp",
>   "StabilizerOp", "SubdirectProductOp", "SubnormalSeriesOp",
>   "SylowComplementOp", "SylowSubgroupOp"]);
[  ]

# Family predicates, and the rank above all filters
gap> Lacking(IsFunction, [
>   "CollFamRangeEqFamElms", "FamRangeEqFamElm", "FamSource1EqFamRange2",
>   "FamSourceEqFamElm", "IsCollsElms", "IsElmsColls", "IsFamFamFam",
>   "IsFamFamX"]);
[  ]
gap> Lacking(IsPosInt, ["SUM_FLAGS"]);
[  ]

#
gap> STOP_TEST("declared.tst");
