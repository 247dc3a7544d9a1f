# Whether generators of a known group and their images define a homomorphism,
# also where the map is GAP's own. They do if all relators go to the identity.

# Whether the evaluator of the <map> can be made, whose source has this <view>.
# The constructors that end in NC let through generators and images of any
# group.
Maps@.HasEvaluator := function(view, map)
  local lists;
  if Maps@.IsMap(map) or IsBound(map!.metacyclicEvaluator) then
    return true;
  fi;
  lists := MappingGeneratorsImages(map);
  return ForAll(lists[1], g -> Known@.PairIn(view, g) <> fail)
    and (not Known@.IsKnown(Range(map))
         or ForAll(lists[2], h -> h in Known@.Root(Range(map)).group));
end;

# Whether no element has two images under the <map> from the group of the
# <view>.
Maps@.IsSingleValued := function(view, map)
  if not Maps@.HasEvaluator(view, map) then
    TryNextMethod();
  fi;
  return IsEmpty(Maps@.Evaluator(map, view.name).defects());
end;

# The images of the identity under that <map>. In a free group GAP takes the
# generators of the cokernel for relators, and enumerates cosets. From a small
# group its own are short, where ours are few.
Maps@.CoKernel := function(view, map)
  if not Maps@.HasEvaluator(view, map)
      or (IsSubgroupFpGroup(Range(map)) and not Known@.IsKnown(Range(map))
          and Known@.SizeOf(view) <= Known@.listable) then
    TryNextMethod();
  fi;
  return NormalClosure(ImagesSource(map),
    SubgroupNC(Range(map), Maps@.Evaluator(map, view.name).defects()));
end;

InstallOtherMethod(IsSingleValued,
  "for any map from a known group, by its relators",
  [IsGroupGeneralMappingByImages], Known@.rank,
map -> Known@.Answer("IsSingleValued", Source(map),
  view -> Maps@.IsSingleValued(view, map)));

InstallOtherMethod(IsSingleValued,
  "for a map through normal forms, by its relators", [Maps@.IsMap], Known@.rank,
map -> Known@.Supply("IsSingleValued", Source(map),
  view -> Maps@.IsSingleValued(view, map)));

InstallOtherMethod(CoKernelOfMultiplicativeGeneralMapping,
  "for any map from a known group, from its relators",
  [IsGroupGeneralMappingByImages], Known@.rank,
map -> Known@.Answer("CoKernel", Source(map),
  view -> Maps@.CoKernel(view, map)));

InstallOtherMethod(CoKernelOfMultiplicativeGeneralMapping,
  "for a map through normal forms, from its relators", [Maps@.IsMap],
  Known@.rank,
map -> Known@.Supply("CoKernel", Source(map),
  view -> Maps@.CoKernel(view, map)));
