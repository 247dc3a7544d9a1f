# Stabilisers and transporters in a chain, with no orbit listed.
#
# A *target* is a record with a point, and the functions act(point, g) and
# difference(point). The points have a series of quotients that B keeps, in
# which each fibre is an affine line modulo a prime, or a single point. The
# *difference* of another point from the target's is a record with
#   depth   the number of the first quotient in which the two differ
#   level   a level whose values are the coordinates on that fibre
#   value   the coordinate of the other point, where the target's has 0
# Equal points have the depth infinity. A point in another orbit may be given
# the depth 0. In these two cases there is no level or value.
#
# The stabiliser of the quotient above acts on such a fibre by maps z -> cz + f.
# Take the last member s of its pcgs that moves the point 0. The later ones fix
# 0 and are normalised by s, so they fix the fibre. If s is a translation, its
# powers take any point back to 0. Otherwise all of the group fixes the one
# point that s fixes, and the stabiliser is the kernel of c.
#
# Below, a *member* of such a pcgs is a record with
#   element, p   the element and its relative order
#   difference   that of its image of the target's point
#   f            its f on the current fibre, scaled so that s has f = 1
#   correction   an element of the later members that takes f back to 0
#   isDropped    whether the stabiliser loses it

# Drops the last of the <members> that move a fibre modulo <p>, which is a
# translation. Returns a function that takes f to an element that moves f to 0.
Automorphisms@.CorrectByTranslation := function(series, members, p)
  local s;
  s := Last(members).element;
  Last(members).isDropped := true;
  return f -> series.box.pow(s, -f mod p);
end;

# Drops some of the <members> that move a fibre modulo <p>, where the last has
# the factor <c>, which is not 1. One element g keeps up with the cyclic group
# of the factors, and a member is dropped if it enlarges that. Returns a
# function that takes f to an element that moves f to 0, or to fail.
Automorphisms@.CorrectByFactor := function(series, members, p, c)
  local factor, g, value, order, correct, member, part;
  factor := f -> (1 - f * (1 - c)) mod p;
  g := series.box.one;
  value := 1;
  order := 1;
  correct := function(f)
    if PowerModInt(factor(f), order, p) <> 1 then
      return fail;
    fi;
    return series.box.pow(g,
      order - Automorphisms@.Logarithm(series, p, value, order, factor(f)));
  end;
  for member in Reversed(members) do
    if PowerModInt(factor(member.f), order, p) <> 1 then
      part := Base@.CoprimePart(order, member.p);
      g := BlackBox@.Word(series.box, [member.element, g],
                          [part, order / part]);
      value := PowerModInt(factor(member.f), part, p)
               * PowerModInt(value, order / part, p) mod p;
      order := order * member.p;
      member.isDropped := true;
    else
      member.correction := correct(member.f);
    fi;
  od;
  return correct;
end;

# The difference of the image under <g> of the point of the <target>.
Automorphisms@.Displacement := {target, g} ->
  target.difference(target.act(target.point, g));

# Makes the <members> fix the point of the <target> in the fibre at this
# <depth>, or drops them. Returns a function that takes a difference at that
# depth to an element that removes it, or to fail.
Automorphisms@.FixFibre := function(series, target, members, depth)
  local moved, last, level, unit, coordinate, member, twice, correct;
  moved := Filtered(members, member -> member.difference.depth = depth);
  last := Last(moved);
  level := last.difference.level;
  unit := last.difference.value;
  coordinate := function(difference)
    if difference.depth <> depth then
      return 0;
    fi;
    return Automorphisms@.Ratio(series, level, difference.value, unit);
  end;
  for member in moved do
    member.f := coordinate(member.difference);
    Unbind(member.correction);
  od;
  # The last member is z -> cz + 1, so its square takes 0 to c + 1.
  twice := coordinate(target.difference(
    target.act(target.act(target.point, last.element), last.element)));
  if twice = 2 mod level.p then
    correct := Automorphisms@.CorrectByTranslation(series, moved, level.p);
  else
    correct := Automorphisms@.CorrectByFactor(series, moved, level.p,
                                              twice - 1);
  fi;
  for member in Filtered(moved, member -> not member.isDropped) do
    if not IsBound(member.correction) then
      member.correction := correct(member.f);
    fi;
    member.element := series.box.mul(member.element, member.correction);
    member.difference := Automorphisms@.Displacement(target, member.element);
  od;
  return difference -> correct(coordinate(difference));
end;

# The pcgs of the part of the <chain> that lies in B, as a list of members.
Automorphisms@.Pcgs := chain -> List(Compacted(chain.pcgs),
  entry -> rec(element := entry.element,
               p := Automorphisms@.RelativeOrder(chain.series, entry)));

# The stabiliser of the <target> in the subgroup of B with this <pcgs>. The
# record has a pcgs, and the steps: for each fibre that was moved, its depth and
# the function from FixFibre.
Automorphisms@.PcStabilizer := function(series, pcgs, target)
  local members, steps, depth;
  members := List(pcgs, member -> rec(element := member.element,
    p := member.p, isDropped := false,
    difference := Automorphisms@.Displacement(target, member.element)));
  steps := [];
  while ForAny(members, member -> member.difference.depth < infinity) do
    depth := Minimum(List(members, member -> member.difference.depth));
    Add(steps, rec(depth := depth,
      correct := Automorphisms@.FixFibre(series, target, members, depth)));
    members := Filtered(members, member -> not member.isDropped);
  od;
  return rec(pcgs := members, steps := steps);
end;

# An element that takes the <point> to that of the <target>, or fail. It lies in
# the group for which PcStabilizer found the <steps>.
Automorphisms@.WayBack := function(series, target, steps, point)
  local box, back, difference, step, g;
  box := series.box;
  back := box.one;
  difference := target.difference(point);
  for step in steps do
    if step.depth = difference.depth then
      g := step.correct(difference);
      if g = fail then
        return fail;
      fi;
      back := box.mul(back, g);
      point := target.act(point, g);
      difference := target.difference(point);
    fi;
  od;
  if difference.depth <> infinity then
    return fail;
  fi;
  return back;
end;

# An element that takes the point of the <target> to this <point>, and moves the
# lines M as the transversal <entry> does; or fail. The <steps> are those from
# PcStabilizer.
Automorphisms@.TransporterInCoset := function(series, target, steps, point,
                                              entry)
  local back;
  back := Automorphisms@.WayBack(series, target, steps,
    target.act(point, Automorphisms@.InverseOf(series, entry)));
  if back = fail then
    return fail;
  fi;
  return series.box.mul(series.box.inverse(back), entry.element);
end;

# A record with generators of the stabiliser of the <target>, and its order.
Automorphisms@.StabilizerGenerators := function(chain, target)
  local inB, others, k, g;
  inB := Automorphisms@.PcStabilizer(chain.series, Automorphisms@.Pcgs(chain),
                                     target);
  others := [];
  for k in [2 .. Length(chain.transversal)] do
    g := Automorphisms@.TransporterInCoset(chain.series, target, inB.steps,
                                           target.point, chain.transversal[k]);
    if g <> fail then
      Add(others, g);
    fi;
  od;
  return rec(
    generators := Concatenation(others, List(inB.pcgs, h -> h.element)),
    order := Product(inB.pcgs, h -> h.p) * (1 + Length(others)));
end;

Automorphisms@.Stabilizer := function(chain, target)
  local found;
  found := Automorphisms@.StabilizerGenerators(chain, target);
  if found.order = Automorphisms@.Order(chain) then
    return chain;
  fi;
  return Automorphisms@.ChainOfOrder(chain.series, found.generators,
                                     found.order);
end;

Automorphisms@.OrbitLength := {chain, target} -> Automorphisms@.Order(chain) /
  Automorphisms@.StabilizerGenerators(chain, target).order;

# An element of the <chain> that takes the point of the <target> to this
# <point>, or fail.
Automorphisms@.Transporter := function(chain, target, point)
  local steps, entry, g;
  steps := Automorphisms@.PcStabilizer(chain.series,
    Automorphisms@.Pcgs(chain), target).steps;
  for entry in chain.transversal do
    g := Automorphisms@.TransporterInCoset(chain.series, target, steps, point,
                                           entry);
    if g <> fail then
      return g;
    fi;
  od;
  return fail;
end;
