# Recognising a group by the box that suits its elements. A function Examine...
# returns what those of layers/examine.gi do.

# A group of tuples lies in the direct product of its projections, and is finite
# or metacyclic only if they all are.
METACYCLIC.ExamineTuples := function(G)
  local generators, parts, pairs;
  generators := GeneratorsOfGroup(G);
  parts := List([1 .. Length(One(G))], k -> METACYCLIC.Examine(
    GroupWithGenerators(List(generators, g -> g[k]), One(G)[k])));
  if infinity in parts then
    return infinity;
  elif ForAny(parts, METACYCLIC.IsRefusal) then
    return First(parts, METACYCLIC.IsRefusal);
  elif false in parts then
    return false;
  fi;
  pairs := function(g)
    local list;
    list := List([1 .. Length(parts)], k -> parts[k].exponents(g[k]));
    if not ForAll(list, IsList) then
      return First(list, METACYCLIC.IsRefusal);
    fi;
    return Concatenation(list);
  end;
  generators := List(generators, pairs);
  if not ForAll(generators, IsList) then
    return First(generators, METACYCLIC.IsRefusal);
  fi;
  return METACYCLIC.Through(METACYCLIC.ExamineBox(
    METACYCLIC.PairsBox(List(parts, x -> x.parameters)), generators), pairs);
end;

# Automorphisms of a group with the factorization <source> are quick to multiply
# as the pairs of their images of a and b.
METACYCLIC.ExamineAutomorphisms := function(G, source)
  local x, ab, box, pairs, generators;
  x := source.parameters;
  ab := List(METACYCLIC.StandardPairs(x), source.element);
  pairs := function(map)
    local list;
    list := List(ab, g -> source.exponents(ImagesRepresentative(map, g)));
    if not ForAll(list, IsList) then
      return First(list, METACYCLIC.IsRefusal);
    fi;
    return list;
  end;
  generators := First(ab, METACYCLIC.IsRefusal);
  if generators <> fail then
    return generators;
  fi;
  box := METACYCLIC.AutomorphismBox(x);
  return METACYCLIC.ExamineImages(box, GeneratorsOfGroup(G), pairs);
end;

METACYCLIC.ExamineGeneral := function(G)
  local box, found;
  box := METACYCLIC.GeneralBox(G);
  if IsBound(box.source) then
    found := METACYCLIC.Examine(box.source);
    if METACYCLIC.IsResult(found) then
      return METACYCLIC.ExamineAutomorphisms(G, found);
    fi;
  fi;
  found := METACYCLIC.ExamineBox(box, GeneratorsOfGroup(G));
  if found = false and not box.isFinite
      and not METACYCLIC.ClosesUp(box, GeneratorsOfGroup(G)) then
    return METACYCLIC.Undecided();
  fi;
  return found;
end;

METACYCLIC.ExamineNumbers := function(G)
  local matrix;
  matrix := function(g)
    g := METACYCLIC.AsMatrix(g);
    if g = fail or DimensionsMat(g)
        <> DimensionsMat(METACYCLIC.AsMatrix(One(G))) then
      return fail;
    fi;
    return g;
  end;
  return METACYCLIC.Through(METACYCLIC.ExamineMatrices(
    List(GeneratorsOfGroup(G), matrix), HasIsFinite(G) and IsFinite(G)),
      matrix);
end;

# The factorization of a group that has generators, but is no pcp or fp group.
METACYCLIC.ExamineElements := function(G)
  local found, x, box, element, exponents;
  found := fail;
  box := METACYCLIC.NativeBox(One(G));
  if IsPermGroup(G) then
    found := METACYCLIC.ExamineBox(METACYCLIC.PermBox(), GeneratorsOfGroup(G));
  elif IsPcGroup(G) then
    found := METACYCLIC.ExamineBox(METACYCLIC.PcBox(FamilyPcgs(G)),
                                   GeneratorsOfGroup(G));
  elif IsDirectProductElement(One(G)) then
    found := METACYCLIC.ExamineTuples(G);
  elif METACYCLIC.AsMatrix(One(G)) <> fail then
    found := METACYCLIC.ExamineNumbers(G);
    box := fail;
  fi;
  if found = fail then
    found := METACYCLIC.ExamineGeneral(G);
  fi;
  if not METACYCLIC.IsResult(found) then
    return found;
  fi;
  x := found.parameters;
  if box = fail then
    box := METACYCLIC.FiniteBox(One(G), x[1] * x[2]);
  fi;
  element := METACYCLIC.Speller(box,
                                {} -> found.replay(box, GeneratorsOfGroup(G)));
  exponents := found.exponents;
  # Other matrices have the same reduction as those of the group.
  if IsBound(found.isInexact) then
    exponents := METACYCLIC.Chained(found.exponents,
      {g, pair} -> First([pair], _ -> element(pair) = g));
  fi;
  return rec(parameters := x,
    element := pair -> METACYCLIC.KeepingRandom(element, pair),
    exponents := g -> METACYCLIC.KeepingRandom(exponents, g));
end;
