# The one test of membership. A logarithm in a box shows only that the images
# of two elements agree. So an element lies in a group only if it equals the one
# that is rebuilt from its pair.
#
# A factorization is spared that if it has isFaithful. Whoever sets this says
# why no other element of the family can have the same image.

# The factorization <found>, whose function exponents makes that test.
Known@.Verified := function(found)
  local element;
  if not Base@.IsResult(found) or IsBound(found.isFaithful) then
    return found;
  fi;
  found := ShallowCopy(found);
  element := found.element;
  found.exponents := Base@.Chained(found.exponents, function(g, pair)
    local rebuilt;
    rebuilt := element(pair);
    if Base@.IsRefusal(rebuilt) then
      return rebuilt;
    fi;
    if not Compat@.AreEqual(rebuilt, g) then
      return fail;
    fi;
    return pair;
  end);
  found.isFaithful := true;
  return found;
end;

# An element with memory, or with a program, lies in the family of its value and
# equals that. The function <exponents> gets the value.
Known@.Unwrapping := exponents -> function(g)
  if IsObjWithMemory(g) then
    g := Compat@.WithoutMemory(g);
  elif IsStraightLineProgElm(g) then
    g := EvalStraightLineProgElm(g);
  fi;
  return exponents(g);
end;
