# The right cosets of a triple H = [d,e,f]. They have the representatives
# b^i a^j with i < e and j < d, and the *numbers* di + j + 1.

NormalForm@.CosetPair := {H, k} -> [QuoInt(k - 1, H[1]), (k - 1) mod H[1]];

NormalForm@.CosetNumber := function(x, H, g)
  g := NormalForm@.PairLeftQuotient(x, NormalForm@.Pair(x, H[2], H[3]),
                                    QuoInt(g[1], H[2]), g);
  return g[1] * H[1] + g[2] mod H[1] + 1;
end;

# The numbers of the cosets times the pair <g>. The product b^i a^j g lies in
# the coset of b^k a^(j t^u + v - c t^k), where g = b^u a^v, i + u = qe + k and
# (b^e a^f)^q = b^(qe) a^c. Only two values of q occur.
NormalForm@.CosetImages := function(x, H, g)
  local d, e, twist, steps, images, k, _, q, c;
  d := H[1];
  e := H[2];
  steps := [0 .. d - 1] * (NormalForm@.Twist(x, g[1]) mod d) + g[2] mod d;
  c := List(QuoInt(g[1], e) + [0, 1], q -> H[3] *
            Base@.GeometricSum(NormalForm@.Twist(x, e), q, x.m) mod d);
  k := g[1] mod e;
  twist := PowerModInt(x.t, k, d);
  q := 1;
  images := EmptyPlist(d * e);
  for _ in [1 .. e] do
    Append(images, (steps - c[q] * twist) mod d + (k * d + 1));
    k := k + 1;
    twist := twist * x.t mod d;
    if k = e then
      k := 0;
      twist := 1;
      q := 2;
    fi;
  od;
  return images;
end;

# GAP's standard coset table of <H> for the generators with these <pairs>, in a
# record with the numbers of its cosets in turn, and their positions by number.
NormalForm@.StandardCosets := function(x, H, pairs)
  local table, columns, numbers, positions, k, column, next;
  table := Concatenation(List(pairs, g -> List(
    [g, NormalForm@.PairPower(x, g, -1)],
    h -> NormalForm@.CosetImages(x, H, h))));
  columns := table;
  if CosetTableStandard = "semilenlex" then
    columns := table{[1, 3 .. Length(table) - 1]};
  fi;
  numbers := [1];
  positions := ListWithIdenticalEntries(H[1] * H[2], 0);
  positions[1] := 1;
  for k in numbers do
    for column in columns do
      next := column[k];
      if positions[next] = 0 then
        Add(numbers, next);
        positions[next] := Length(numbers);
      fi;
    od;
  od;
  return rec(numbers := numbers, positions := positions,
             table := List(table, column -> positions{column{numbers}}));
end;
