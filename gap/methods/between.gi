# The subgroups of a known group above a given one, and those that complement
# it.

# The maximal subgroups of the triple <H> that hold <U>. They have prime index.
Methods@.MaximalAbove := function(view, H, U, primes)
  local x, list, sum, p, k;
  x := view.parameters;
  list := List(Filtered(primes, p -> U[2] / H[2] mod p = 0),
               p -> NormalForm@.TripleAt(x, H, p * H[2]));
  sum := Base@.GeometricSum(NormalForm@.Twist(x, H[2]), U[2] / H[2], x.m);
  for p in Filtered(primes, q -> U[1] / H[1] mod q = 0) do
    k := Base@.Solve(sum, (U[3] - H[3] * sum) / H[1], p);
    if k <> fail then
      Methods@.CheckSubgroups(view, GcdInt(sum, p), "subgroups or more");
      Append(list, List([k .. k + GcdInt(sum, p) - 1],
                        j -> [p * H[1], H[2], H[3] + j * H[1]]));
    fi;
  od;
  return list;
end;

# So many inclusions take the memory of one subgroup.
Methods@.edgesPerSubgroup := 8;

InstallOtherMethod(IntermediateSubgroups,
  "for a known group, by maximal subgroups from the top", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, subgroup} -> Known@.Answer("IntermediateSubgroups", G, function(view)
  local U, primes, layer, all, edges, below, byOrder, keys;
  U := Known@.OwnTriple(view, subgroup);
  if U = fail or U = [1, 1, 0] then
    TryNextMethod();
  fi;
  primes := Known@.Must(view, Base@.PrimesIn(U[1] * U[2]));
  layer := [[1, 1, 0]];
  all := [];
  edges := [];
  while not IsEmpty(layer) do
    Append(all, layer);
    Methods@.CheckSubgroups(view,
      Length(all) + QuoInt(Length(edges), Methods@.edgesPerSubgroup),
      "subgroups or more");
    below := List(layer, H -> Methods@.MaximalAbove(view, H, U, primes));
    Append(edges, Concatenation(ListN(below, layer,
                                      {list, H} -> List(list, K -> [K, H]))));
    layer := Union(below);
  od;
  byOrder := H -> [-H[1] * H[2], H];
  all := Set(all);
  SortBy(all, byOrder);
  keys := Immutable(List(all, byOrder));
  return rec(
    subgroups := Methods@.SubgroupsOf(view, all{[2 .. Length(all) - 1]}),
    inclusions := Set(edges, edge -> List(edge,
      H -> PositionSorted(keys, byOrder(H)) - 1)));
end));

# Whether <K> and <N> generate the group.
Methods@.IsSupplement := {x, K, N} -> [1, 1, 0]
  = NormalForm@.TripleClosure(x, N, NormalForm@.TriplePairs(x, K));

# The parts [d,e] at <p> that a complement to <N> can have. A maximal subgroup
# above N rules out all f or one residue modulo p, so two f in a row decide.
Methods@.ComplementShapes := function(x, N, p)
  local size;
  size := p ^ PValuation(NormalForm@.TripleSize(x, N), p);
  return Filtered(List([0 .. PValuation(GcdInt(size, x.n), p)],
                       k -> [size / p ^ k, p ^ k]), function(shape)
    local f;
    if x.m mod shape[1] <> 0 then
      return false;
    fi;
    f := NormalForm@.TripleSolutions(x, shape[1], shape[2]);
    return f <> fail and ForAny([f[1], Sum(f) mod shape[1]],
      j -> Methods@.IsSupplement(x, [shape[1], shape[2], j], N));
  end);
end;

# A triple of each class with this <d> and <e>, among those of a progression
# <f>. Conjugation by a leaves f modulo h, on which <t> acts.
Methods@.ClassesAmong := function(view, d, e, f)
  local x, h;
  x := view.parameters;
  h := GcdInt(d, NormalForm@.Twist(x, e) - 1);
  if f[2] = h then
    return [[d, e, f[1]]];
  fi;
  Methods@.CheckSubgroups(view, QuoInt(h / f[2],
    Known@.Must(view, NormalForm@.UnitOrder(x.t, h, x.n))),
    "classes of subgroups or so");
  return List(Known@.Must(view, Base@.Ask("lattice.progression",
    [h, x.n, 0, x.t, f[1], f[2]])), row -> [d, e, row[1]]);
end;

# A triple of each class of subgroups with this <d> and <e>.
Methods@.ClassesAt := {view, d, e} ->
  Methods@.ClassesAmong(view, d, e,
    NormalForm@.TripleSolutions(view.parameters, d, e));

# The <triples> of one such shape that lie in no maximal subgroup [p,1,g] above
# <N>.
Methods@.Supplements := function(x, N, primes, triples)
  local H, p, g;
  H := triples[1];
  for p in Filtered(primes, q -> H[1] mod q = 0 and N[1] mod q = 0) do
    g := Base@.Solve(Base@.GeometricSum(x.t, N[2], x.m), N[3], p);
    if g <> fail then
      g := g * Base@.GeometricSum(x.t, H[2], x.m) mod p;
      triples := Filtered(triples, K -> K[3] mod p <> g);
    fi;
  od;
  return triples;
end;

InstallOtherMethod(ComplementClassesRepresentatives,
  "for a known group, prime by prime", IsIdenticalObj,
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, subgroup} -> Known@.Answer("ComplementClassesRepresentatives", G,
function(view)
  local x, N, primes, shapes, list, shape;
  x := view.parameters;
  N := Known@.OwnTriple(view, subgroup);
  if N = fail or not NormalForm@.Normalises(x, [1, 1, 0], N) then
    TryNextMethod();
  fi;
  primes := Base@.PrimesIn(NormalForm@.TripleSize(x, N));
  if Base@.IsRefusal(primes) then
    return primes;
  fi;
  shapes := List(primes, p -> Methods@.ComplementShapes(x, N, p));
  Methods@.CheckSubgroups(view, Product(shapes, Length), "complements or more");
  list := [];
  for shape in Cartesian(Concatenation([[[1, 1]]], shapes)) do
    Append(list, Methods@.Supplements(x, N, primes, Methods@.ClassesAt(view,
      Product(shape, part -> part[1]), Product(shape, part -> part[2]))));
    Methods@.CheckSubgroups(view, Length(list), "complements or more");
  od;
  return Methods@.SubgroupsOf(view, list);
end));
