# The box in which chains multiply automorphisms. Nearly all their time goes
# into products, so the formula of NormalForm@.PairImage is written out here.

# The images under <h> of the pairs in the list <g>, so the product if g is an
# automorphism too. Let h take a to c and b to d, which conjugate a to its
# powers w and u. Then b^i a^j goes to d^i c^j, where the exponents of a in the
# two powers are multiples of S(u|i) and S(w|j), and w^j = 1 + (w - 1) S(w|j).
Automorphisms@.Product := function(x, g, h)
  local m, n, c, d, u, w, images, pair, ofD, ofC, top;
  m := x.m;
  n := x.n;
  c := h[1];
  d := h[2];
  w := PowerModInt(x.t, c[1], m);
  u := PowerModInt(x.t, d[1], m);
  images := [];
  for pair in g do
    ofD := pair[1];
    if ofD > 1 and u > 1 then
      ofD := (PowerModInt(u, ofD, m * (u - 1)) - 1) / (u - 1);
    fi;
    ofC := pair[2];
    if ofC > 1 and w > 1 then
      ofC := (PowerModInt(w, ofC, m * (w - 1)) - 1) / (w - 1);
    fi;
    top := d[1] * pair[1] + c[1] * pair[2];
    Add(images, [top mod n, (d[2] * ofD * (1 + (w - 1) * ofC) + c[2] * ofC
                             + x.s * QuoInt(top, n)) mod m]);
  od;
  return images;
end;

# The inverse of <g>, or fail if its matrix of exponents has a determinant that
# is no unit. The adjugate inverts it modulo G' = <a^r>. What is left lies in
# G', on which g is a power map.
Automorphisms@.InverseByAdjugate := function(x, one, g)
  local r, unit, words, images, k;
  r := GcdInt(x.m, x.t - 1);
  unit := Base@.Solve(g[2][1] * g[1][2] - g[2][2] * g[1][1], 1, x.n * r);
  if unit = fail then
    return fail;
  fi;
  words := [NormalForm@.Pair(x, -unit * g[1][1], unit * g[2][1]),
            NormalForm@.Pair(x, unit * g[1][2], -unit * g[2][2])];
  images := Automorphisms@.Product(x, [words[1], words[2], [0, r]], g);
  for k in [1, 2] do
    words[k][2] := (words[k][2]
      + r * Base@.Solve(images[3][2], one[k][2] - images[k][2], x.m)) mod x.m;
  od;
  return words;
end;

Automorphisms@.Box := function(x)
  local box, byKernel;
  box := BlackBox@.AutomorphismBox(x);
  byKernel := box.inverse;
  box.mul := {g, h} -> Automorphisms@.Product(x, g, h);
  box.inverse := function(g)
    local inverse;
    inverse := Automorphisms@.InverseByAdjugate(x, box.one, g);
    if inverse = fail then
      return byKernel(g);
    fi;
    return inverse;
  end;
  box.comm := function(g, h)
    local gh, hg;
    gh := Automorphisms@.Product(x, g, h);
    hg := Automorphisms@.Product(x, h, g);
    if gh = hg then
      return box.one;
    fi;
    return Automorphisms@.Product(x, box.inverse(hg), gh);
  end;
  return box;
end;
