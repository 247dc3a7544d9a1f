# Spheres and shortest words in a Cayley graph, whose edges are the *letters*: a
# list of pairs that is closed under inverses. The kernel searches a group that
# is small enough to keep a mark of two bits for each element. In a larger one
# we keep the spheres themselves, as far as they are small. A sphere is a set of
# *numbers*, im + j for the pair [i,j], which take half the memory of pairs or
# less.

# The kernel numbers elements in 32 bits, so it marks groups below this order.
NormalForm@.markedOrderBound := 2 ^ 32;

# The kernel packs so many marks into one of GAP's small integers. This is
# MARKS_PER_WORD in its group/cayley.rs.
NormalForm@.marksPerInteger := 30;

# From this order on, marking a whole group is dear: a search stops at its
# element, and a short word is first looked for without marks.
NormalForm@.dearOrder := 2 ^ 24;

# The most elements in the ball of that first look. A larger ball would find
# longer words, and waste more time where it finds none.
NormalForm@.smallBall := 2 ^ 8;

# The bytes of an entry in a list that grows, rounded up: see base/memory.gi.
NormalForm@.growingEntryBytes := 20;

# The bytes of a new product in the lists that hold it, beside its own integer.
NormalForm@.productBytes := 32;

# The most elements in a ball that is still enlarged. Where the spheres are
# thin, a ball of this size has taken seconds.
NormalForm@.largestBall := 2 ^ 18;

# Returns the number of the pair <g>. PairOfNumber is the inverse.
NormalForm@.NumberOf := {x, g} -> g[1] * x.m + g[2];

NormalForm@.PairOfNumber := {x, k} -> [QuoInt(k, x.m), k mod x.m];

# Returns the numbers of the products of the elements with these <numbers> by
# the pair <h>. From the number edge on, the exponent of b passes n.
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

# Returns the sphere after the last of the <spheres>, or fail if it cannot be
# held. Most products are not new, so they are merged whenever they are a
# quarter as many as the elements that were found.
NormalForm@.NextSphere := function(x, letters, spheres)
  local bytes, next, products, k, sphere;
  bytes := NormalForm@.productBytes + NormalForm@.BytesOf(x.m * x.n);
  next := [];
  products := [];
  for k in [1 .. Length(letters)] do
    if not Base@.Fits(bytes * Length(Last(spheres))
                      + NormalForm@.growingEntryBytes
                      * (Length(next) + Length(products))) then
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

# Returns the list of the spheres about the identity. It ends when <isEnough> is
# true of that list, or the group is exhausted. The result is a refusal if more
# than <most> elements do not suffice, or memory runs short.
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

# Whether the kernel can search the group with the parameters <x>.
NormalForm@.CanMark := x -> x.m * x.n < NormalForm@.markedOrderBound;

# Whether the kernel's <reply> says that its marks or its answer do not fit.
NormalForm@.LacksMemory := reply ->
  Base@.IsRefusal(reply) and reply.refusal = "memory";

# Returns the sizes of the spheres up to a <radius>, which may be infinity, or a
# refusal.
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

# Returns a *way* for the pair <g>, or a refusal: the positions of letters whose
# product takes <g> to the identity. <isCloser>(h, k) tells whether the
# neighbour h, which is reached after k earlier steps, is nearer to the
# identity. Room is kept for the word that the way becomes.
NormalForm@.WayHome := function(x, letters, g, isCloser)
  local way, k, h;
  way := [];
  while g <> [0, 0] do
    if not Base@.Fits(NormalForm@.growingEntryBytes * Length(way)) then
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

# Returns a shortest way for <g> by the kernel's marks, or a refusal. A mark is
# 0 for an element that was not reached, and otherwise 1 more than its distance
# modulo 3. The record <memory> keeps the marks for the next call. The first
# search stops at its element, and the second marks all, unless that is dear.
NormalForm@.MarkedWay := function(x, letters, g, memory)
  local width, mark, target, marks, next;
  width := NormalForm@.marksPerInteger;
  mark := function(h)
    h := NormalForm@.NumberOf(x, h);
    return QuoInt(memory.marks[QuoInt(h, width) + 1], 4 ^ (h mod width)) mod 4;
  end;
  if not IsBound(memory.marks) or mark(g) = 0 then
    target := NormalForm@.NumberOf(x, g);
    if IsBound(memory.marks) and x.m * x.n < NormalForm@.dearOrder then
      # No element has this number, so the search does not stop early.
      target := x.m * x.n;
    fi;
    Unbind(memory.marks);
    marks := Base@.AskAbout("group.distances", x, [target],
                            Concatenation(letters));
    if Base@.IsRefusal(marks) then
      return marks;
    fi;
    memory.marks := MakeImmutable(marks);
  fi;
  # This is the distance after the first step, modulo 3.
  next := mark(g) - 2;
  return NormalForm@.WayHome(x, letters, g,
                             {h, k} -> mark(h) = 1 + (next - k) mod 3);
end;

# Returns a shortest way for <g>, or a refusal. It grows a ball about the
# identity, of at most <most> elements, until that meets its own translate by
# <g>, so it needs only half the radius.
NormalForm@.HalvedWay := function(x, letters, g, most)
  local met, haveMet, spheres, isIn, way, halves;
  haveMet := function(list)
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
  end;
  spheres := NormalForm@.Spheres(x, letters, most, haveMet);
  if Base@.IsRefusal(spheres) then
    return spheres;
  fi;
  isIn := {h, sphere} ->
    PositionSet(sphere, NormalForm@.NumberOf(x, h)) <> fail;
  way := function(start)
    local radius;
    radius := PositionProperty(spheres, sphere -> isIn(start, sphere)) - 1;
    return NormalForm@.WayHome(x, letters, start,
                               {h, k} -> isIn(h, spheres[radius - k]));
  end;
  halves := [way(NormalForm@.PairLeftQuotient(x, met, 1, g)), way(met)];
  if ForAny(halves, Base@.IsRefusal) then
    return First(halves, Base@.IsRefusal);
  fi;
  return Concatenation(halves);
end;

# Returns a shortest way for the pair <g>, or a refusal. The record <memory> is
# as for MarkedWay. In a large group a small ball is tried first, since it finds
# a short word sooner than the kernel could hand over its marks. Where the marks
# do not fit, a large ball is tried.
NormalForm@.ShortestWay := function(x, letters, g, memory)
  local way;
  if NormalForm@.CanMark(x) then
    if x.m * x.n >= NormalForm@.dearOrder then
      way := NormalForm@.HalvedWay(x, letters, g, NormalForm@.smallBall);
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
