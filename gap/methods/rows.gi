# The least and the greatest matrices in the cosets of a known group, with no
# list of its elements. GAP compares matrices row by row, and row k of u g is
# the image of the k-th basis vector. So the rows are chosen in turn, each in an
# orbit of the stabiliser of the basis vectors before it.
#
# A *level* is one such orbit. It is a record with
#   stabilizer  the triple of the stabiliser at the next level
#   babies      the images of the basis vector under some powers of a pair
#   powers      those powers
#   columns     the transposed matrix of the babies
#   residues    the same as integers, if GAP orders the entries so; or fail
#   giants      records with a pair and its matrix
# Each giant takes the babies to a *block* of the orbit. One entry of all the
# vectors in a block is a single product in GAP's kernel. Pairs and triples are
# for the group's own parameters.

# The entries of the <matrix> as integers, or fail unless they are residues that
# GAP orders as it does those.
Methods@.Residues := function(matrix)
  if ForAll(matrix, row -> ForAll(row,
      z -> IsZmodnZObjNonprime(z) or IsZmodpZObjLarge(z))) then
    return List(matrix, row -> List(row, Int));
  fi;
  return fail;
end;

# The level of the basis <vector> under the triple <H>, which has the
# factorization <found>.
Methods@.RowLevel := function(view, H, found, vector)
  local x, K, grid, stride, g, h, step, times, giant, level;
  x := view.parameters;
  K := Known@.Must(view,
    BlackBox@.PointTriple(found, BlackBox@.VectorOrbit(vector, OnRight)));
  Known@.Must(view, Base@.CheckLength(K[1] * K[2], "rows to compare", 0,
    "\"=\", \"in\" and IsSubset need no order of the matrices"));
  grid := BlackBox@.CosetGrid(found.parameters, K);
  # A giant costs as much as one baby for each of its rows.
  stride := Minimum(grid.long, RootInt(K[1] * K[2] * Length(vector)));
  g := NormalForm@.PairFrom(x, H, grid.g);
  h := NormalForm@.PairFrom(x, H, grid.h);
  step := pair -> rec(pair := pair, matrix := Known@.OwnElement(view, pair));
  times := {u, v} -> rec(pair := NormalForm@.PairProduct(x, u.pair, v.pair),
                         matrix := u.matrix * v.matrix);
  giant := step(NormalForm@.PairPower(x, g, stride));
  level := rec(stabilizer := NormalForm@.TripleFrom(x, H, K),
    babies := Methods@.Trail(vector, OnRight, step(g).matrix, stride),
    powers := List([0 .. stride - 1], k -> NormalForm@.PairPower(x, g, k)),
    giants := Concatenation(List(
      Methods@.Trail(step([0, 0]), times, step(h), grid.short),
      start -> Methods@.Trail(start, {u, v} -> times(v, u), giant,
                              QuoInt(grid.long - 1, stride) + 1))));
  level.columns := List([1 .. Length(vector)],
                        k -> List(level.babies, baby -> baby[k]));
  level.residues := Methods@.Residues(level.columns);
  return level;
end;

# The levels of the group of the <view>, which keeps them.
Methods@.StoredRowLevels := NewAttribute("MetacyclicRowLevels", IsGroup);

Methods@.RowLevels := function(view)
  local levels, H, found, ab, vector;
  if Tester(Methods@.StoredRowLevels)(view.group) then
    return Methods@.StoredRowLevels(view.group);
  fi;
  levels := [];
  H := [1, 1, 0];
  found := view.own;
  ab := Known@.OwnGenerators(view);
  for vector in One(view.group) do
    if ForAny(ab, g -> vector * g <> vector) then
      Add(levels, Methods@.RowLevel(view, H, found, vector));
      H := Last(levels).stabilizer;
      found := NormalForm@.Restricted(view.own, H);
      ab := List(NormalForm@.StandardPairs(found.parameters), found.element);
    fi;
  od;
  Setter(Methods@.StoredRowLevels)(view.group, MakeImmutable(levels));
  return levels;
end;

# The baby, among those at the <places> of the <level>, whose image under the
# <matrix> is the <extreme> one. That function is Minimum or Maximum.
Methods@.ExtremePlace := function(level, places, matrix, extreme)
  local columns, modulus, column, terms, entries;
  columns := level.columns;
  modulus := 0;
  if level.residues <> fail and Methods@.Residues(matrix) <> fail then
    columns := level.residues;
    modulus := Characteristic(matrix);
    matrix := Methods@.Residues(matrix);
  fi;
  for column in TransposedMat(matrix) do
    terms := PositionsProperty(column, z -> not IsZero(z));
    if Length(places) = 1 or IsEmpty(terms) then
      break;
    fi;
    entries := Sum(terms, k -> column[k] * columns[k]{places});
    if modulus > 0 then
      entries := entries mod modulus;
    fi;
    places := places{Positions(entries, extreme(entries))};
  od;
  return places[1];
end;

# The block of the <level> for the <giant>, with all its vectors multiplied by
# the matrix <tail>. The record has the <extreme> row among those at the
# <places>, and the pair that leads to it.
Methods@.RowBlock := function(view, level, giant, tail, places, extreme)
  local matrix, place;
  matrix := giant.matrix * tail;
  place := Methods@.ExtremePlace(level, places, matrix, extreme);
  return rec(giant := giant, row := level.babies[place] * matrix,
    pair := NormalForm@.PairProduct(view.parameters, level.powers[place],
                                    giant.pair));
end;

# All those blocks of the <level>, with the <extreme> one first.
Methods@.RowBlocks := function(view, level, tail, extreme)
  local blocks;
  blocks := List(level.giants, giant -> Methods@.RowBlock(view, level, giant,
    tail, [1 .. Length(level.babies)], extreme));
  SortBy(blocks, block -> block.row);
  if IsIdenticalObj(extreme, Maximum) then
    return Reversed(blocks);
  fi;
  return blocks;
end;

# Finds the <extreme> matrix u <g>, where u runs through the coset of the <pair>
# by the group of these <levels>. The result has the pair of u, and the path to
# it: for each level, the pair that was reached before, and its blocks.
Methods@.Descend := function(view, levels, pair, g, extreme)
  local path, level, blocks;
  path := [];
  for level in levels do
    blocks := Methods@.RowBlocks(view, level, Known@.OwnElement(view, pair) * g,
                                 extreme);
    Add(path, rec(pair := pair, blocks := blocks));
    pair := NormalForm@.PairProduct(view.parameters, blocks[1].pair, pair);
  od;
  return rec(pair := pair, path := path);
end;

# The <extreme> matrix in the right coset of <g> by the group of the <view>.
Methods@.ExtremeMatrix := {view, g, extreme} -> Known@.OwnElement(view,
  Methods@.Descend(view, Methods@.RowLevels(view), [0, 0], g, extreme).pair)
  * g;

# A pair outside the triple <K> that gives the least row at this <stop> of a
# path. <K> holds the stabiliser of the <level>, so it holds all pairs with one
# row or none.
Methods@.LeastRowOutside := function(view, level, stop, K)
  local x, tail, cosets, best, block, inverse, places;
  x := view.parameters;
  tail := Known@.OwnElement(view, stop.pair);
  cosets := List(level.powers, pair -> NormalForm@.CosetNumber(x, K, pair));
  best := fail;
  for block in stop.blocks do
    if best <> fail and not block.row < best.row then
      break;
    fi;
    inverse := NormalForm@.PairPower(x,
      NormalForm@.PairProduct(x, block.giant.pair, stop.pair), -1);
    places := Difference([1 .. Length(cosets)],
      Positions(cosets, NormalForm@.CosetNumber(x, K, inverse)));
    if not IsEmpty(places) then
      block := Methods@.RowBlock(view, level, block.giant, tail, places,
                                 Minimum);
      if best = fail or block.row < best.row then
        best := block;
      fi;
    fi;
  od;
  return NormalForm@.PairProduct(x, best.pair, stop.pair);
end;

# The least generators of the group of the <view>: its least matrix, and then
# each time the least that those before do not generate. As in GAP's list for a
# matrix group that is known to be finite, the first may be the identity.
Methods@.LeastMatrices := function(view)
  local x, one, levels, least, pairs, K, k, pair;
  x := view.parameters;
  one := One(view.group);
  levels := Methods@.RowLevels(view);
  least := Methods@.Descend(view, levels, [0, 0], one, Minimum);
  pairs := [least.pair];
  K := NormalForm@.Triple(x, pairs);
  while K <> [1, 1, 0] do
    # Before this level, a matrix outside K can have the rows of the least one.
    k := PositionProperty(levels,
      level -> NormalForm@.IsSubTriple(x, K, level.stabilizer));
    pair := Methods@.LeastRowOutside(view, levels[k], least.path[k], K);
    Add(pairs, Methods@.Descend(view, levels{[k + 1 .. Length(levels)]}, pair,
                                one, Minimum).pair);
    K := NormalForm@.TripleClosure(x, K, [Last(pairs)]);
  od;
  return List(pairs, pair -> Known@.OwnElement(view, pair));
end;
