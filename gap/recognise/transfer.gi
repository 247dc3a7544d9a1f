# Working in an isomorphic group, where the given one cannot be read directly.

# Whether a few commutators show that the derived subgroup is not abelian. This
# spares a large matrix group its permutation representation.
METACYCLIC.IsVisiblyNotMetabelian := function(G)
  local generators, commutators;
  generators := GeneratorsOfGroup(G);
  generators := generators{[1 .. Minimum(4, Length(generators))]};
  commutators := ListX(generators, generators, Comm);
  return ForAny(commutators,
                c -> ForAny(generators, g -> not IsOne(Comm(c, c ^ g))));
end;

# A short word in the <generators> for <g>, where their <images> generate its
# permutation group. GAP's own preimages can be exponentially long.
METACYCLIC.ShortWord := function(generators, images, g)
  local base, goal, queue, seen, node, i, tuple, word;
  base := BaseOfGroup(Group(images));
  goal := OnTuples(base, g);
  queue := [rec(tuple := base)];
  seen := NewDictionary(base, false, Integers ^ Length(base));
  for node in queue do
    if node.tuple = goal then
      word := One(generators[1]);
      while IsBound(node.parent) do
        word := generators[node.step] * word;
        node := node.parent;
      od;
      return word;
    fi;
    for i in [1 .. Length(images)] do
      tuple := OnTuples(node.tuple, images[i]);
      if not KnowsDictionary(seen, tuple) then
        AddDictionary(seen, tuple);
        Add(queue, rec(tuple := tuple, parent := node, step := i));
      fi;
    od;
  od;
end;

# A record with a group that can be read, and the function lift, an isomorphism
# from it to <G>.
METACYCLIC.Transfer := function(G)
  local map, images, lift;
  if IsPermGroup(G) or METACYCLIC.IsPcpGroup(G)
      or (IsPcGroup(G) and IsPrimeOrdersPcgs(FamilyPcgs(G))) then
    return rec(group := G, lift := IdFunc);
  elif IsPcGroup(G) then
    map := IsomorphismRefinedPcGroup(GroupOfPcgs(FamilyPcgs(G)));
  else
    map := IsomorphismPermGroup(G);
  fi;
  images := List(GeneratorsOfGroup(G), g -> ImagesRepresentative(map, g));
  lift := function(g)
    if IsOne(g) then
      return One(G);
    elif IsSubgroupFpGroup(G) then
      return METACYCLIC.ShortWord(GeneratorsOfGroup(G), images, g);
    fi;
    return PreImagesRepresentative(map, g);
  end;
  return rec(group := SubgroupNC(Range(map), images), lift := lift);
end;
