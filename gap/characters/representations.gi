# The irreducible representations of a known group, as monomial matrices.

# The matrices of a and b, of degree <o>, in the representation induced from
# <a, b^o>. The function <root> takes k to the k-th power of the image of a
# there, which has an order that divides <d>, and b^o goes to <corner>.
METACYCLIC.InducedMatrices := function(t, d, o, root, corner)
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

METACYCLIC.Representations := function(G)
  local x, ab, list, series, ofD, ofW, pair, images, image;
  x := METACYCLIC.OwnParameters(G);
  METACYCLIC.CheckRoom(NrConjugacyClasses(G), "representations",
                       2048 + QuoInt(64 * Size(G), NrConjugacyClasses(G)));
  METACYCLIC.Must(METACYCLIC.CheckConductor(
    METACYCLIC.AskOwn("algebra.conductor", G), METACYCLIC.tableAdvice));
  ab := METACYCLIC.OwnGenerators(G);
  list := [];
  for series in METACYCLIC.CharacterSeries(x) do
    ofD := METACYCLIC.SharedValues(k ->
      METACYCLIC.RootOfUnity(series.d, k - 1));
    ofW := METACYCLIC.SharedValues(k ->
      METACYCLIC.RootOfUnity(series.W, k - 1));
    for pair in series.pairs do
      images :=
        MakeImmutable(METACYCLIC.InducedMatrices(x[4], series.d, series.o,
        k -> ofD([pair[1] * k mod series.d + 1])[1], ofW([pair[2] + 1])[1]));
      image := GroupWithGenerators(images);
      SetIsFinite(image, true);
      Add(list, METACYCLIC.Map(G, image, ab, images));
      SetIsMapping(Last(list), true);
      SetIsSurjective(Last(list), true);
    od;
  od;
  return list;
end;

METACYCLIC.InstallUnary(IrreducibleRepresentations, ReturnTrue,
                        METACYCLIC.Representations);

METACYCLIC.Install(IrreducibleRepresentations, ReturnTrue,
                   [IsField and IsCyclotomicCollection and IsWholeFamily],
                   ReturnTrue, {G, _} -> IrreducibleRepresentations(G));
