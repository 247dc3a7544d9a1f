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

# As Known@.Answer, for the source of the <map>. A map through normal forms
# keeps our methods while the user has turned them off.
Maps@.AnswerForMap := function(name, map, method)
  if Maps@.IsMap(map) then
    return Known@.Supply(name, Source(map), method);
  fi;
  return Known@.Answer(name, Source(map), method);
end;

InstallOtherMethod(IsSingleValued,
  "for a map from a known group, by the images of its relators",
  [IsGroupGeneralMappingByImages], Known@.rank,
map -> Maps@.AnswerForMap("IsSingleValued", map, function(view)
  if not Maps@.HasEvaluator(view, map) then
    TryNextMethod();
  fi;
  return IsEmpty(Maps@.Evaluator(map, view.name).defects());
end));

# The normal closure of the <elements> in the image of the <map>. In a known
# image it adds their commutators, also while our method for NormalClosure is
# off.
Maps@.ClosureInImage := function(map, elements)
  local U, view, x, V;
  U := SubgroupNC(Range(map), elements);
  if not Known@.IsKnown(ImagesSource(map)) then
    return NormalClosure(ImagesSource(map), U);
  fi;
  view := Known@.View("CoKernel", ImagesSource(map));
  x := view.rootParameters;
  V := Known@.TripleIn(view, U);
  V := NormalForm@.NormalClosure(x, view.triple, V);
  U := Known@.GroupOf(view, V);
  SetSize(U, NormalForm@.TripleSize(x, V));
  return U;
end;

# In a free group GAP takes the generators of the cokernel for relators, and
# enumerates cosets. From a small group its own are short, where ours are few.
InstallOtherMethod(CoKernelOfMultiplicativeGeneralMapping,
  "for a map from a known group, as the closure of its relators",
  [IsGroupGeneralMappingByImages], Known@.rank,
map -> Maps@.AnswerForMap("CoKernel", map, function(view)
  if not Maps@.HasEvaluator(view, map)
      or (IsSubgroupFpGroup(Range(map)) and not Known@.IsKnown(Range(map))
          and Known@.SizeOf(view) <= Known@.listable) then
    TryNextMethod();
  fi;
  return Maps@.ClosureInImage(map, Maps@.Evaluator(map, view.name).defects());
end));
