# Monomial matrices that obey the relations of a and b. If t has an order that
# divides o modulo d, then <a, b^o> is abelian modulo <a^d>, and each of its
# linear characters induces a representation of degree o.

# Returns the matrices of a and b, of degree <o>, that are induced from a linear
# character of <a, b^o>. The character takes a^k to <powerOfA>(k), which has an
# order that divides <d>, and b^o to <corner>.
NormalForm@.InducedMatrices := function(t, d, o, powerOfA, corner)
  local a, b, exponent, r;
  a := NullMat(o, o) * One(corner);
  b := NullMat(o, o) * One(corner);
  exponent := 1;
  for r in Reversed([1 .. o]) do
    exponent := exponent * t mod d;
    a[r][r] := powerOfA(exponent);
    b[r][r mod o + 1] := One(corner);
  od;
  b[o][1] := corner;
  return [a, b];
end;
