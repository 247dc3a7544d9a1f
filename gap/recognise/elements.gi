# Recognising a group by the box that suits its elements. A function Examine...
# returns what those of layers/examine.gi do.

# A group of tuples lies in the direct product of its projections, and is finite
# or metacyclic only if they all are.
Recognise@.ExamineTuples := function(G)
  local generators, parts, pairs;
  generators := GeneratorsOfGroup(G);
  parts := List([1 .. Length(One(G))], k -> Recognise@.Examine(
    GroupWithGenerators(List(generators, g -> g[k]), One(G)[k])));
  if infinity in parts then
    return infinity;
  elif ForAny(parts, Base@.IsRefusal) then
    return First(parts, Base@.IsRefusal);
  elif false in parts then
    return false;
  fi;
  pairs := function(g)
    local list;
    list := List([1 .. Length(parts)], k -> parts[k].exponents(g[k]));
    if not ForAll(list, IsList) then
      return First(list, Base@.IsRefusal);
    fi;
    return Concatenation(list);
  end;
  generators := List(generators, pairs);
  if not ForAll(generators, IsList) then
    return First(generators, Base@.IsRefusal);
  fi;
  return Layers@.Through(Layers@.ExamineBox(
    BlackBox@.PairsBox(List(parts, x -> x.parameters)), generators), pairs);
end;

# Automorphisms of a group with the factorization <source> are quick to multiply
# as the pairs of their images of a and b.
Recognise@.ExamineAutomorphisms := function(G, source)
  local x, ab, box, pairs, generators;
  x := source.parameters;
  ab := List(NormalForm@.StandardPairs(x), source.element);
  pairs := function(map)
    local list;
    list := List(ab, g -> source.exponents(ImagesRepresentative(map, g)));
    if not ForAll(list, IsList) then
      return First(list, Base@.IsRefusal);
    fi;
    return list;
  end;
  generators := First(ab, Base@.IsRefusal);
  if generators <> fail then
    return generators;
  fi;
  box := BlackBox@.AutomorphismBox(x);
  return Layers@.ExamineImages(box, GeneratorsOfGroup(G), pairs);
end;

Recognise@.ExamineGeneral := function(G)
  local box, found;
  box := BlackBox@.GeneralBox(G);
  if IsBound(box.source) then
    found := Recognise@.Examine(box.source);
    if Base@.IsResult(found) then
      return Recognise@.ExamineAutomorphisms(G, found);
    fi;
  fi;
  found := Layers@.ExamineBox(box, GeneratorsOfGroup(G));
  if found = false and not box.isFinite
      and not BlackBox@.ClosesUp(box, GeneratorsOfGroup(G)) then
    return Layers@.Undecided();
  fi;
  return found;
end;

Recognise@.ExamineNumbers := function(G)
  local matrix;
  matrix := function(g)
    g := Matrices@.AsMatrix(g);
    if g = fail or DimensionsMat(g)
        <> DimensionsMat(Matrices@.AsMatrix(One(G))) then
      return fail;
    fi;
    return g;
  end;
  return Layers@.Through(Matrices@.ExamineMatrices(
    List(GeneratorsOfGroup(G), matrix), HasIsFinite(G) and IsFinite(G)),
      matrix);
end;

# The factorization of a group that has generators, but is no pcp or fp group.
Recognise@.ExamineElements := function(G)
  local found, x, box, element, exponents;
  found := fail;
  box := BlackBox@.NativeBox(One(G));
  if IsPermGroup(G) then
    found := Layers@.ExamineBox(BlackBox@.PermBox(), GeneratorsOfGroup(G));
  elif IsPcGroup(G) then
    found := Layers@.ExamineBox(BlackBox@.PcBox(FamilyPcgs(G)),
                                GeneratorsOfGroup(G));
  elif IsDirectProductElement(One(G)) then
    found := Recognise@.ExamineTuples(G);
  elif Matrices@.AsMatrix(One(G)) <> fail then
    found := Recognise@.ExamineNumbers(G);
    box := fail;
  fi;
  if found = fail then
    found := Recognise@.ExamineGeneral(G);
  fi;
  if not Base@.IsResult(found) then
    return found;
  fi;
  x := found.parameters;
  if box = fail then
    box := BlackBox@.FiniteBox(One(G), x[1] * x[2]);
  fi;
  element := BlackBox@.Speller(box,
                               {} -> found.replay(box, GeneratorsOfGroup(G)));
  exponents := found.exponents;
  # Other matrices have the same reduction as those of the group.
  if IsBound(found.isInexact) then
    exponents := Base@.Chained(found.exponents,
      {g, pair} -> First([pair], _ -> element(pair) = g));
  fi;
  return rec(parameters := x,
    element := pair -> Base@.KeepingRandom(element, pair),
    exponents := g -> Base@.KeepingRandom(exponents, g));
end;
