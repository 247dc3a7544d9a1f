# Monomial matrices that obey the relations of a and b.

# The matrices of a and b, of degree <o>, in the representation induced from
# <a, b^o>. The function <root> takes k to the k-th power of the image of a
# there, which has an order that divides <d>, and b^o goes to <corner>.
NormalForm@.InducedMatrices := function(t, d, o, root, corner)
  local a, b, exponent, r;
  a := NullMat(o, o) * One(corner);
  b := NullMat(o, o) * One(corner);
  exponent := 1;
  for r in Reversed([1 .. o]) do
    exponent := exponent * t mod d;
    a[r][r] := root(exponent);
    b[r][r mod o + 1] := One(corner);
  od;
  b[o][1] := corner;
  return [a, b];
end;
