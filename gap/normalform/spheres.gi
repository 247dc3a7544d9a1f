# Shortest words in *letters*: pairs that are closed under inverses. The kernel
# searches a group whose elements it can mark. In a larger one we keep the
# spheres themselves, as far as they are small.

# The spheres about the identity, as sets, until <isEnough> of their list or the
# end; or a refusal past the <most> elements.
NormalForm@.Spheres := function(x, letters, most, isEnough)
  local spheres, count, next;
  spheres := [[[0, 0]]];
  count := 1;
  while not isEnough(spheres) do
    if count > most then
      return Base@.Advise(Base@.Refusal("memory", "a search of ", x[1] * x[2],
        " elements does not fit, and stopped at the radius ",
        Length(spheres) - 1),
        "IsomorphismMCGroup and MCExponents give some word for any element");
    fi;
    next := Difference(
      ListX(Last(spheres), letters, {g, h} -> NormalForm@.PairProduct(x, g, h)),
      Union(spheres{[Maximum(1, Length(spheres) - 1) .. Length(spheres)]}));
    if IsEmpty(next) then
      break;
    fi;
    Add(spheres, MakeImmutable(next));
    count := count + Length(next);
  od;
  return spheres;
end;

NormalForm@.CanMark := x -> x[1] * x[2] < 2 ^ 32
                            and Base@.Fits(4 * x[1] * x[2]);

# The sizes of the spheres up to a <radius>, or a refusal.
NormalForm@.SphereSizes := function(x, letters, radius)
  local spheres;
  if NormalForm@.CanMark(x) then
    return Base@.Ask("group.spheres", Concatenation(x,
      [Minimum(radius, x[1] * x[2])], Concatenation(letters)));
  elif radius = infinity then
    return Base@.Advise(Base@.Refusal("memory", "a search of ", x[1] * x[2],
      " elements does not fit"), "give a radius as the second argument");
  fi;
  spheres := NormalForm@.Spheres(x, letters, 2 ^ 18,
                                 list -> Length(list) > radius);
  if Base@.IsRefusal(spheres) then
    return spheres;
  fi;
  return List(spheres, Length);
end;

# The positions of letters that take <g> to the identity, where <isCloser> tells
# for a neighbour and the number of steps before it whether it is on the way.
NormalForm@.WayHome := function(x, letters, g, isCloser)
  local way, k, h;
  way := [];
  while g <> [0, 0] do
    k := 0;
    repeat
      k := k + 1;
      h := NormalForm@.PairProduct(x, g, letters[k]);
    until isCloser(h, Length(way));
    Add(way, k);
    g := h;
  od;
  return way;
end;

# A shortest such way by the kernel's marks, which the <memory> keeps: 30 in
# each integer, and each 0 or 1 more than the distance modulo 3. The first
# search stops at its element, and the second marks all.
NormalForm@.MarkedWay := function(x, letters, g, memory)
  local mark, target, marks;
  mark := function(h)
    h := h[1] * x[1] + h[2];
    return QuoInt(memory.marks[QuoInt(h, 30) + 1], 4 ^ (h mod 30)) mod 4;
  end;
  if not IsBound(memory.marks) or mark(g) = 0 then
    target := g[1] * x[1] + g[2];
    if IsBound(memory.marks) and x[1] * x[2] < 2 ^ 24 then
      target := x[1] * x[2];
    fi;
    marks := Base@.Ask("group.distances",
                       Concatenation(x, [target], Concatenation(letters)));
    if Base@.IsRefusal(marks) then
      return marks;
    fi;
    memory.marks := MakeImmutable(marks);
  fi;
  target := mark(g) - 2;
  return NormalForm@.WayHome(x, letters, g,
                             {h, k} -> mark(h) = 1 + (target - k) mod 3);
end;

# The same by spheres of half the radius, or a refusal.
NormalForm@.HalvedWay := function(x, letters, g, most)
  local met, spheres, way;
  spheres := NormalForm@.Spheres(x, letters, most, function(list)
    local moved;
    moved := Set(Last(list), h -> NormalForm@.PairProduct(x, g, h));
    met := Concatenation(List(
      list{[Maximum(1, Length(list) - 1) .. Length(list)]},
      sphere -> Intersection(sphere, moved)));
    return not IsEmpty(met);
  end);
  if Base@.IsRefusal(spheres) then
    return spheres;
  fi;
  way := function(h)
    local radius;
    radius := PositionProperty(spheres, sphere -> h in sphere) - 1;
    return NormalForm@.WayHome(x, letters, h,
                               {y, k} -> y in spheres[radius - k]);
  end;
  return Concatenation(way(NormalForm@.PairLeftQuotient(x, met[1], 1, g)),
                       way(met[1]));
end;

# In a large group a short word is found before the marks could be handed over.
NormalForm@.ShortestWay := function(x, letters, g, memory)
  local way;
  if not NormalForm@.CanMark(x) then
    return NormalForm@.HalvedWay(x, letters, g, 2 ^ 18);
  elif x[1] * x[2] >= 2 ^ 24 then
    way := NormalForm@.HalvedWay(x, letters, g, 2 ^ 8);
    if IsList(way) then
      return way;
    fi;
  fi;
  return NormalForm@.MarkedWay(x, letters, g, memory);
end;
