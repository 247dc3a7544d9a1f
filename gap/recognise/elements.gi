# Recognising a group by the box that suits its elements: permutations, pc
# elements, matrices, elements that split into parts, or else the general box. A
# function Examine... returns a verdict, as in layers/examine.gi.

# The bytes for each point that recognising a permutation group takes. The
# layers hold a dozen permutations, and list some cycles.
Recognise@.bytesPerPoint := 112;

# Whether <g> can be multiplied with the elements of a group that has the
# identity <one>, and has an inverse with respect to that identity.
Recognise@.IsUnitBeside := function(one, g)
  if IsGeneralMapping(one) then
    return ForAll([Source(g), Range(g)],
                  D -> IsIdenticalObj(D, Source(one)) or D = Source(one))
      and IsMapping(g) and IsBijective(g);
  elif IsMatrix(one)
      and not (IsMatrix(g) and DimensionsMat(g) = DimensionsMat(one)) then
    return false;
  elif IsRightCoset(one) then
    return IsRightCoset(g) and ActingDomain(g) = ActingDomain(one)
      and IsBiCoset(g);
  fi;
  return one * g = g and g * one = g and Inverse(g) <> fail
    and g * Inverse(g) = one;
end;

# Returns the verdict on a group <G> whose elements can only be multiplied and
# compared.
Recognise@.ExamineGeneral := function(G)
  local box, found, decide, inner;
  if not IsGeneralMapping(One(G)) and not ForAll(GeneratorsOfGroup(G),
      g -> Recognise@.IsUnitBeside(One(G), g)) then
    return Base@.Refusal("invalid", "a generator is not invertible");
  fi;
  box := BlackBox@.GeneralBox(G);
  found := fail;
  if IsBound(box.source) then
    found := Recognise@.ExamineAutomorphisms(G, box.source);
    box.isFinite := box.isFinite or found = false;
  fi;
  if found = fail then
    found := Layers@.ExamineBox(box, GeneratorsOfGroup(G));
  fi;
  if found = false and not box.isFinite then
    decide := function()
      if BlackBox@.ClosesUp(box, GeneratorsOfGroup(G)) then
        return false;
      fi;
      return Layers@.Undecided();
    end;
    return Layers@.Refutation(decide);
  elif Base@.IsResult(found) then
    inner := found.exponents;
    found.exponents := function(g)
      if not Recognise@.IsUnitBeside(One(G), g)
          or (IsBound(box.source) and not IsGroupHomomorphism(g)) then
        return fail;
      fi;
      return inner(g);
    end;
  fi;
  return found;
end;

# Returns the verdict on a group <G> of matrices or of numbers, or fail if their
# entries are of an unknown kind.
Recognise@.ExamineNumbers := function(G)
  local matrix, found;
  matrix := function(g)
    g := Matrices@.AsMatrix(g);
    if g = fail or DimensionsMat(g)
        <> DimensionsMat(Matrices@.AsMatrix(One(G))) then
      return fail;
    fi;
    return g;
  end;
  found := Matrices@.ExamineMatrices(List(GeneratorsOfGroup(G), matrix),
                                     HasIsFinite(G) and IsFinite(G));
  return Layers@.PulledBack(found, matrix);
end;

# Returns what Recognise@.Examine does, for a group <G> that has generators and
# is no pcp or fp group.
Recognise@.ExamineElements := function(G)
  local split, found, box, x, element, result;
  split := Recognise@.Splitter(G);
  found := fail;
  if split <> fail then
    found := Recognise@.ExamineParts(G, split);
  elif IsPermGroup(G)
      and not Base@.Fits(Recognise@.bytesPerPoint * LargestMovedPoint(G)) then
    return Base@.Advise(Base@.Refusal("memory", "permutations of degree ",
      LargestMovedPoint(G), " need more memory than this session can get"),
      "give parameters, if you know them");
  elif IsPermGroup(G) then
    found := Layers@.ExamineBox(BlackBox@.PermBox(), GeneratorsOfGroup(G));
  elif IsPcGroup(G) then
    found := Layers@.ExamineBox(BlackBox@.PcBox(FamilyPcgs(G)),
                                GeneratorsOfGroup(G));
  elif Matrices@.AsMatrix(One(G)) <> fail then
    found := Recognise@.ExamineNumbers(G);
  fi;
  if found = fail then
    found := Recognise@.ExamineGeneral(G);
  fi;
  if not Base@.IsResult(found) then
    return found;
  fi;
  x := found.parameters;
  box := BlackBox@.NativeBox(One(G));
  # GAP cannot invert or conjugate all elements with memory.
  if Matrices@.AsMatrix(One(G)) <> fail or IsObjWithMemory(One(G)) then
    box := BlackBox@.FiniteBox(One(G), x.m * x.n);
  fi;
  element := BlackBox@.Speller(box,
                               {} -> found.replay(box, GeneratorsOfGroup(G)));
  if IsBound(found.element) then
    element := found.element;
  fi;
  result := rec(parameters := x,
    element := pair -> Base@.KeepingRandom(element, pair),
    exponents := g -> Base@.KeepingRandom(found.exponents, g));
  # For these kinds, an element that gets a pair is proved to lie in <G>: their
  # boxes hold the elements themselves, and each logarithm ends by comparing
  # two. The memory of an element is no part of its value.
  if IsPermGroup(G) or IsPcGroup(G) or IsObjWithMemory(One(G))
      or IsBound(found.isFaithful) then
    result.isFaithful := true;
  fi;
  return result;
end;
