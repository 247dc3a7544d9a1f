# Shortest words in *letters*: pairs that are closed under inverses. The kernel
# searches a group whose elements it can mark. In a larger one we keep the
# spheres themselves, as far as they are small. A sphere is a set of *numbers*,
# im + j for the pair [i,j], which take half the memory of pairs or less.

# The most elements in a ball that is enlarged. A thin one has taken seconds.
NormalForm@.largestBall := 2 ^ 18;

NormalForm@.NumberOf := {x, g} -> g[1] * x.m + g[2];

NormalForm@.PairOfNumber := {x, k} -> [QuoInt(k, x.m), k mod x.m];

# The <numbers> times the pair <h>. From the number <edge> on, the exponent of b
# passes n.
NormalForm@.NumbersTimes := function(x, numbers, h)
  local m, twist, edge, start;
  m := x.m;
  twist := NormalForm@.Twist(x, h[1]);
  start := h[1] * m;
  edge := m * x.n - start;
  return List(numbers, function(k)
    local j;
    j := k mod m;
    if k < edge then
      return k - j + start + (j * twist + h[2]) mod m;
    fi;
    return k - j - edge + (j * twist + h[2] + x.s) mod m;
  end);
end;

# The sphere after the last of the <spheres>, or fail if it cannot be held. Most
# products are not new, so they are merged whenever they are a quarter as many
# as the elements that were found.
NormalForm@.NextSphere := function(x, letters, spheres)
  local bytes, next, products, k, sphere;
  bytes := 32 + NormalForm@.BytesOf(x.m * x.n);
  next := [];
  products := [];
  for k in [1 .. Length(letters)] do
    if not Base@.Fits(bytes * Length(Last(spheres))
                      + 20 * (Length(next) + Length(products))) then
      return fail;
    fi;
    Append(products, NormalForm@.NumbersTimes(x, Last(spheres), letters[k]));
    if 4 * Length(products) > Length(next) or k = Length(letters) then
      UniteSet(next, products);
      products := [];
    fi;
  od;
  for sphere in spheres{[Maximum(1, Length(spheres) - 1) .. Length(spheres)]} do
    SubtractSet(next, sphere);
  od;
  ShrinkAllocationPlist(next);
  return MakeImmutable(next);
end;

# The spheres about the identity, until <isEnough> of their list or the end; or
# a refusal past the <most> elements.
NormalForm@.Spheres := function(x, letters, most, isEnough)
  local spheres, count, next;
  spheres := [[0]];
  count := 1;
  while not isEnough(spheres) do
    next := fail;
    if count <= most then
      next := NormalForm@.NextSphere(x, letters, spheres);
    fi;
    if next = fail then
      return Base@.Advise(Base@.Refusal("memory", "a search of ", x.m * x.n,
        " elements does not fit, and stopped at the radius ",
        Length(spheres) - 1),
        "IsomorphismMCGroup and MCExponents give some word for any element");
    elif IsEmpty(next) then
      break;
    fi;
    Add(spheres, next);
    count := count + Length(next);
  od;
  return spheres;
end;

NormalForm@.CanMark := x -> x.m * x.n < 2 ^ 32;

# Whether the kernel's <reply> says that its marks or its answer do not fit.
NormalForm@.LacksMemory := reply ->
  Base@.IsRefusal(reply) and reply.refusal = "memory";

# The sizes of the spheres up to a <radius>, or a refusal.
NormalForm@.SphereSizes := function(x, letters, radius)
  local sizes, spheres;
  if NormalForm@.CanMark(x) then
    sizes := Base@.AskAbout("group.spheres", x,
      [Minimum(radius, x.m * x.n)], Concatenation(letters));
  else
    sizes := Base@.Refusal("memory", "a search of ", x.m * x.n,
                           " elements does not fit");
  fi;
  if not NormalForm@.LacksMemory(sizes) then
    return sizes;
  elif radius = infinity then
    return Base@.Advise(sizes, "give a radius as the second argument");
  fi;
  spheres := NormalForm@.Spheres(x, letters, NormalForm@.largestBall,
                                 list -> Length(list) > radius);
  if Base@.IsRefusal(spheres) then
    return spheres;
  fi;
  return List(spheres, Length);
end;

# The positions of letters that take <g> to the identity, or a refusal. The
# function <isCloser> tells for a neighbour and the number of steps before it
# whether it is on the way. Room is kept for the word that the way becomes.
NormalForm@.WayHome := function(x, letters, g, isCloser)
  local way, k, h;
  way := [];
  while g <> [0, 0] do
    if not Base@.Fits(20 * Length(way)) then
      return Base@.Advise(Base@.Refusal("memory", "a word of ", Length(way),
        " letters or more needs more memory than this session can get"),
        "IsomorphismMCGroup and MCExponents give some word for any element");
    fi;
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
    h := NormalForm@.NumberOf(x, h);
    return QuoInt(memory.marks[QuoInt(h, 30) + 1], 4 ^ (h mod 30)) mod 4;
  end;
  if not IsBound(memory.marks) or mark(g) = 0 then
    target := NormalForm@.NumberOf(x, g);
    if IsBound(memory.marks) and x.m * x.n < 2 ^ 24 then
      target := x.m * x.n;
    fi;
    Unbind(memory.marks);
    marks := Base@.AskAbout("group.distances",
                       x, [target], Concatenation(letters));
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
  local met, spheres, way, halves;
  spheres := NormalForm@.Spheres(x, letters, most, function(list)
    local outer, k;
    outer := list{[Maximum(1, Length(list) - 1) .. Length(list)]};
    for k in Last(list) do
      met := NormalForm@.PairProduct(x, g, NormalForm@.PairOfNumber(x, k));
      k := NormalForm@.NumberOf(x, met);
      if PositionSet(outer[1], k) <> fail
          or PositionSet(Last(outer), k) <> fail then
        return true;
      fi;
    od;
    return false;
  end);
  if Base@.IsRefusal(spheres) then
    return spheres;
  fi;
  way := function(h)
    local isIn, radius;
    isIn := {y, sphere} ->
      PositionSet(sphere, NormalForm@.NumberOf(x, y)) <> fail;
    radius := PositionProperty(spheres, sphere -> isIn(h, sphere)) - 1;
    return NormalForm@.WayHome(x, letters, h,
                               {y, k} -> isIn(y, spheres[radius - k]));
  end;
  halves := [way(NormalForm@.PairLeftQuotient(x, met, 1, g)), way(met)];
  if ForAny(halves, Base@.IsRefusal) then
    return First(halves, Base@.IsRefusal);
  fi;
  return Concatenation(halves);
end;

# In a large group a short word is found before the marks could be handed over.
# Where they do not fit, the spheres may.
NormalForm@.ShortestWay := function(x, letters, g, memory)
  local way;
  if NormalForm@.CanMark(x) then
    if x.m * x.n >= 2 ^ 24 then
      way := NormalForm@.HalvedWay(x, letters, g, 2 ^ 8);
      if IsList(way) then
        return way;
      fi;
    fi;
    way := NormalForm@.MarkedWay(x, letters, g, memory);
    if IsBound(memory.marks) or not NormalForm@.LacksMemory(way) then
      return way;
    fi;
  fi;
  return NormalForm@.HalvedWay(x, letters, g, NormalForm@.largestBall);
end;
