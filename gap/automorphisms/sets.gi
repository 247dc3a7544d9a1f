# Stabilisers and transporters of sets of pairs and triples, by a backtrack
# search in the group B of series.gi.
#
# B keeps the chief series, so a set determines more *marks* than its members.
# Where a coset of one term holds members from several cosets of the next, each
# of the latter is a mark. They are points of an affine line modulo p, and their
# mean is a mark too, unless p divides the number of those members. A *cell* is
# a record with the sorted points of all marks that have one colour, and with
#   colour   a list of numbers that B cannot change
#   term     the number of the term of which the points are cosets, or 0 if they
#            are triples. A coset is given by its least pair.
#
# The search fixes one mark after another, from the smallest cells on. A *stage*
# is a record with the number of a cell, the target for one of its points, the
# steps from PcStabilizer, and the marks that are fixed from then on. Each of
# those is a record with the number of its cell, and its point.

# The least pair in the coset of the triple <N> that holds <g>.
Automorphisms@.LeastInCoset := {x, N, g} ->
  NormalForm@.CosetPair(N, NormalForm@.CosetNumber(x, N, g));

# The image under <g> of a <point> of the <cell>.
Automorphisms@.MarkImage := function(series, cell, point, g)
  local x;
  x := series.parameters;
  if cell.term = 0 or cell.term = Length(series.chief) then
    return Automorphisms@.ImageOf(x, point, g);
  fi;
  return Automorphisms@.LeastInCoset(x, series.chief[cell.term],
                                     NormalForm@.PairImage(x, g, point));
end;

# The classes of the entries of the <list> that have one of the <keys>.
Automorphisms@.ClassesByKey := function(list, keys)
  local distinct, classes, k;
  distinct := Set(keys);
  classes := List(distinct, _ -> []);
  for k in [1 .. Length(list)] do
    Add(classes[PositionSorted(distinct, keys[k])], list[k]);
  od;
  return classes;
end;

# Splits the <pairs>, which lie in one coset of the term before, by their cosets
# of this <term>. Returns the parts, and adds to the list of <marks>.
Automorphisms@.SplitCoset := function(series, term, pairs, marks)
  local x, upper, lower, p, residue, first, residues, parts, mark, part, step;
  x := series.parameters;
  upper := series.chief[term - 1];
  lower := series.chief[term];
  p := Automorphisms@.ChiefLevel(series.chief, term - 1).p;
  residue := g -> NormalForm@.Residue(x, upper, lower, g) mod p;
  first := NormalForm@.PairPower(x, pairs[1], -1);
  residues := List(pairs, g -> residue(NormalForm@.PairProduct(x, first, g)));
  if IsZero(residues) then
    return [pairs];
  fi;
  parts := Automorphisms@.ClassesByKey(pairs, residues);
  mark := function(g, count)
    Add(marks, rec(colour := [term, Length(pairs), count],
                   point := Automorphisms@.LeastInCoset(x, lower, g)));
  end;
  for part in parts do
    mark(part[1], Length(part));
  od;
  if Length(pairs) mod p <> 0 then
    step := Automorphisms@.Outside(x, upper, lower);
    mark(NormalForm@.PairWord(x, [pairs[1], step],
      [1, Sum(residues) / (Length(pairs) * residue(step)) mod p]), 0);
  fi;
  return parts;
end;

# The cells of a <set> of pairs and triples, from the smallest to the largest.
Automorphisms@.Cells := function(series, set)
  local x, marks, member, colour, cosets, term, cells;
  x := series.parameters;
  marks := [];
  for member in set do
    if Length(member) = 2 then
      colour := [Length(series.chief), 0, NormalForm@.PairOrder(x, member)];
    else
      colour := [0, 0, Automorphisms@.TripleIndex(member)];
    fi;
    Add(marks, rec(colour := colour, point := member));
  od;
  cosets := [Filtered(set, member -> Length(member) = 2)];
  for term in [2 .. Length(series.chief)] do
    cosets := Concatenation(List(Filtered(cosets, pairs -> Length(pairs) > 1),
      pairs -> Automorphisms@.SplitCoset(series, term, pairs, marks)));
  od;
  cells := List(
    Automorphisms@.ClassesByKey(marks, List(marks, mark -> mark.colour)),
    class -> rec(colour := class[1].colour, term := class[1].colour[1],
                 points := Set(class, mark -> mark.point)));
  StableSortBy(cells, cell -> Length(cell.points));
  return cells;
end;

# The target for a <point> of the <cell>.
Automorphisms@.MarkTarget := function(series, cell, point)
  if cell.term = 0 then
    return Automorphisms@.SubgroupTarget(series, point);
  fi;
  return Automorphisms@.CosetTarget(series, point, cell.term);
end;

# The *plan* of the search for a <set> in the part of the <chain> that lies in
# B. It is a record with the series, the cells, the marks that are fixed from
# the start, the stages, and the pcgs of the group that fixes all the marks.
Automorphisms@.SearchPlan := function(chain, set)
  local series, plan, fixed, k, cell, point, target, found;
  series := chain.series;
  plan := rec(series := series, cells := Automorphisms@.Cells(series, set),
              fixed := [], stages := [], pcgs := Automorphisms@.Pcgs(chain));
  fixed := plan.fixed;
  for k in [1 .. Length(plan.cells)] do
    cell := plan.cells[k];
    for point in cell.points do
      if ForAll(plan.pcgs, member -> point =
          Automorphisms@.MarkImage(series, cell, point, member.element)) then
        Add(fixed, rec(cell := k, point := point));
      else
        target := Automorphisms@.MarkTarget(series, cell, point);
        found := Automorphisms@.PcStabilizer(series, plan.pcgs, target);
        plan.pcgs := found.pcgs;
        fixed := [];
        Add(plan.stages, rec(cell := k, target := target, steps := found.steps,
                             fixed := fixed));
      fi;
    od;
  od;
  return plan;
end;

# Whether <g> takes each of the <marks> into its cell among the <cells>.
Automorphisms@.MarksFit := {series, marks, g, cells} -> ForAll(marks,
  mark -> Automorphisms@.MarkImage(series, cells[mark.cell], mark.point, g)
          in cells[mark.cell].points);

# An element that takes the <cells> to those of the <plan>, or fail. It acts on
# the stages before the number <k> as <h> does, and takes the <point> to the
# mark of that stage.
Automorphisms@.SearchThrough := function(plan, cells, k, h, point)
  local series, stage, back;
  series := plan.series;
  stage := plan.stages[k];
  back := Automorphisms@.WayBack(series, stage.target, stage.steps,
                                 stage.target.act(point, h));
  if back = fail then
    return fail;
  fi;
  h := series.box.mul(h, back);
  if not (IsEmpty(stage.fixed) or Automorphisms@.MarksFit(series, stage.fixed,
      series.box.inverse(h), cells)) then
    return fail;
  fi;
  return Automorphisms@.SearchFrom(plan, cells, k + 1, h);
end;

# The same, where any point may go to the mark of the stage number <k>.
Automorphisms@.SearchFrom := function(plan, cells, k, h)
  local point, found;
  if k > Length(plan.stages) then
    return h;
  fi;
  for point in cells[plan.stages[k].cell].points do
    found := Automorphisms@.SearchThrough(plan, cells, k, h, point);
    if found <> fail then
      return found;
    fi;
  od;
  return fail;
end;

# An element that takes the set of the <plan> to this <set>, and moves the lines
# M as the transversal <entry> does; or fail.
Automorphisms@.SetTransporterInCoset := function(plan, set, entry)
  local series, box, inverse, cells, shape, h;
  series := plan.series;
  box := series.box;
  inverse := Automorphisms@.InverseOf(series, entry);
  cells := Automorphisms@.Cells(series, List(set,
    member -> Automorphisms@.ImageOf(series.parameters, member, inverse)));
  shape := cell -> [cell.colour, Length(cell.points)];
  if List(cells, shape) <> List(plan.cells, shape)
      or not Automorphisms@.MarksFit(series, plan.fixed, box.one, cells) then
    return fail;
  fi;
  h := Automorphisms@.SearchFrom(plan, cells, 1, box.one);
  if h = fail then
    return fail;
  fi;
  return box.mul(box.inverse(h), entry.element);
end;

# The entries of the transversal of the <chain> whose cosets may hold an element
# that takes the set <from> to the set <to>.
Automorphisms@.LikelyEntries := function(chain, from, to)
  local wanted, profile;
  if Length(chain.orbit) = 1 then
    return chain.transversal;
  fi;
  wanted := Automorphisms@.LineProfile(chain.series, from)(chain.orbit[1]);
  profile := Automorphisms@.LineProfile(chain.series, to);
  return chain.transversal{
    PositionsProperty(chain.orbit, lines -> profile(lines) = wanted)};
end;

# An element of the <chain> that takes the set <from> to the set <to>, or fail.
Automorphisms@.SetTransporter := function(chain, from, to)
  local plan, entry, g;
  plan := Automorphisms@.SearchPlan(chain, from);
  for entry in Automorphisms@.LikelyEntries(chain, from, to) do
    g := Automorphisms@.SetTransporterInCoset(plan, to, entry);
    if g <> fail then
      return g;
    fi;
  od;
  return fail;
end;

# Extends the <generators>, which are those of the set's stabiliser that also
# fix the mark of the stage number <k>, to those that fix only the earlier
# marks. Returns the index. One search settles a whole orbit of the generators.
Automorphisms@.ClimbStage := function(plan, k, generators)
  local cell, permutation, perms, start, settled, position, h;
  cell := plan.cells[plan.stages[k].cell];
  permutation := g -> PermList(List(cell.points, point -> PositionSorted(
    cell.points, Automorphisms@.MarkImage(plan.series, cell, point, g))));
  perms := List(generators, permutation);
  start := PositionSorted(cell.points, plan.stages[k].target.point);
  # The points before the mark are fixed, so none of them can go to it.
  settled := BlistList([1 .. Length(cell.points)], [1 .. start]);
  for position in [start + 1 .. Length(cell.points)] do
    if not settled[position] then
      h := Automorphisms@.SearchThrough(plan, plan.cells, k,
        plan.series.box.one, cell.points[position]);
      if h <> fail then
        Add(generators, h);
        Add(perms, permutation(h));
      fi;
      UniteBlistList([1 .. Length(settled)], settled,
                     OrbitPerms(perms, position));
    fi;
  od;
  return Length(OrbitPerms(perms, start));
end;

# The chain of the elements of the <chain> that keep the <set>.
Automorphisms@.SetStabilizer := function(chain, set)
  local plan, generators, order, k, found, entry, g;
  plan := Automorphisms@.SearchPlan(chain, set);
  generators := [];
  order := Product(plan.pcgs, member -> member.p);
  for k in Reversed([1 .. Length(plan.stages)]) do
    order := order * Automorphisms@.ClimbStage(plan, k, generators);
  od;
  found := Automorphisms@.ChainOfOrder(chain.series, Concatenation(
    Reversed(generators), List(plan.pcgs, member -> member.element)), order);
  for entry in Automorphisms@.LikelyEntries(chain, set, set) do
    if Automorphisms@.OrbitPosition(found, entry.element) = fail then
      g := Automorphisms@.SetTransporterInCoset(plan, set, entry);
      if g <> fail then
        found := Automorphisms@.Closure(found, [g]);
      fi;
    fi;
  od;
  return found;
end;
