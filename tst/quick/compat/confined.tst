# Only gap/compat/ names the internals that it wraps, or reads GAP's components.
#@local names, components, lines, Naming
gap> START_TEST("confined.tst");
gap> ReadPackage("metacyclic", "tst/support/compat.g");;
gap> names := Set(["AssocWord", "CALL_WITH_CATCH", "CHANGED_METHODS_OPERATION",
>   "CallAndInstallPostRestore", "CycList", "CyclotomicPol", "DirectProductInfo",
>   "DirectSumMat", "DoCentralSeriesPcgsIfNilpot", "DoGGMBINC", "ErrorLevel",
>   "FinPowConjCol_ReducedProduct", "GroupByPrimeResidues",
>   "HasFpElmEqualityMethod", "IsKernelFunction", "IsPcgsDefaultRep",
>   "IsSmallIntRep", "IsWordDecompHomomorphism",
>   "IsomorphismFpGroupByChiefSeriesFactor", "JUMP_TO_CATCH", "LEN_POSOBJ",
>   "Log2Int", "NicomorphismFFMatGroupOnFullSpace", "ObjByVector", "OptionsStack",
>   "PCWP_COLLECTOR", "PcgsByPcSequenceCons", "PcgsByPcgs", "Primes2",
>   "ReducedByIgs", "SCP_DEFAULT_TYPE", "SET_TYPE_COMOBJ", "SIZE_OBJ",
>   "SemidirectProductInfo", "SetDirectProductInfo", "SetFpElmComparisonMethod",
>   "SetFpElmEqualityMethod", "SetSemidirectProductInfo",
>   "SetSubdirectProductInfo", "StripMemory", "SyllableWordObjByExtRep",
>   "SyntaxTree", "TNUM_OBJ", "TrivialModule", "WreathProductInfo"]);;
gap> components := Set(["defaultType", "fullSCAlgebra", "func", "group", "nathom",
>   "normalizerTransversal", "quot", "sourcePcgs", "sourcePcgsImages", "start",
>   "sub", "subgroup", "wholeExtension", "wholeGroup"], name -> Concatenation(".", name));;
gap> lines := Filtered(MCTest.CodeLines("gap"), line ->
>   not StartsWith(line.file, "gap/compat/") or StartsWith(line.file, "gap/compat/repairs/"));;

# A word is split at ! and not at a dot, so that a component keeps its dot
gap> Naming := words -> Filtered(lines, line -> ForAny(
>   SplitString(line.text, "", " ()[]{},;:=<>+-*/^!\""), word -> word in words));;
gap> Naming(names);
[  ]
gap> Filtered(Naming(components), line -> ForAny(components,
>   name -> PositionSublist(line.text, Concatenation("!", name)) <> fail));
[  ]

# Only the package's own elements are read by their slots
gap> Filtered(lines, line -> PositionSublist(line.text, "![") <> fail
>   and not StartsWith(line.file, "gap/mcgroups/")
>   and not StartsWith(line.file, "gap/automorphisms/"));
[  ]

#
gap> STOP_TEST("confined.tst");
