# The *side* of a relation between generators and images is what takes elements
# across, through their normal forms.

# The triple that the <pairs> generate, and its a and b as they come out of the
# same products of the <images>, which lie in <box>.
Maps@.CarriedTriple := function(x, pairs, box, images)
  local word, one, top, bottom, H, g, common, new, rest;
  word := {list, exponents} -> [
    NormalForm@.PairWord(x, List(list, y -> y[1]), exponents),
    BlackBox@.Word(box, List(list, y -> y[2]), exponents)];
  one := [[0, 0], box.one];
  top := one;
  bottom := one;
  H := NormalForm@.TrivialTriple(x);
  for g in TransposedMat([pairs, images]) do
    common := Gcdex(H[2], g[1][1]);
    new := word([top, g], [common.coeff1, common.coeff2]);
    for rest in [[[new], [x.n]], [[new, top], [-H[2], common.gcd]],
                 [[new, g], [-g[1][1], common.gcd]]] do
      if NormalForm@.PairWord(x, List(rest[1], y -> y[1]),
                              rest[2] / common.gcd)[2] mod H[1] <> 0 then
        rest := word(rest[1], rest[2] / common.gcd);
        H[1] := Gcdex(H[1], rest[1][2]);
        bottom := word([bottom, rest], [H[1].coeff1, H[1].coeff2]);
        H[1] := H[1].gcd;
      fi;
    od;
    top := new;
    H[2] := common.gcd;
  od;
  H := NormalForm@.Triple(x, [top[1], bottom[1]]);
  rest := NormalForm@.PairLeftQuotient(x, top[1], 1,
                                       NormalForm@.Pair(x, H[2], H[3]));
  return rec(triple := H,
             ba := [word([top, bottom], [1, rest[2] / H[1]])[2], bottom[2]]);
end;

# A record with the function image, which gives fail outside the span of the
# generators, and the function defects: the images of all relators.
Maps@.NewSide := function(view, H, generators, images)
  local x, target, pairs, box, export, carried, across, defects;
  x := view.rootParameters;
  pairs := List(generators, g -> Known@.PairIn(view, g));
  box := BlackBox@.NativeBox(One(H));
  export := IdFunc;
  if not IsMCGroup(H) and not IsPcGroup(H) and Known@.IsKnown(H) then
    target := Known@.View(view.name, H);
    box := BlackBox@.PairsBox([target.rootParameters]);
    images := List(images, h -> Known@.PairIn(target, h));
    export := pair -> Known@.ElementIn(target, pair);
  fi;
  if fail in pairs or ForAny(images, h -> h = fail) then
    Base@.Reject("GroupHomomorphismByImages", "the generators must lie ",
                 "in the source, and their images in the range");
  fi;
  carried := Maps@.CarriedTriple(x, pairs, box, images);
  across := Base@.Chained(
    pair -> NormalForm@.PairWithin(x, carried.triple, pair),
    {_, pair} -> BlackBox@.Word(box, carried.ba, pair));
  defects := function()
    local y, b, a;
    y := NormalForm@.TripleParameters(x, carried.triple);
    b := carried.ba[1];
    a := carried.ba[2];
    return List(Filtered(Concatenation(
      [box.pow(a, y.m), BlackBox@.Word(box, [b, a], [y.n, -y.s]),
       box.mul(box.conj(a, b), box.pow(a, -Base@.Shortest(y.t, y.m)))],
      ListN(pairs, images, {g, h} -> box.mul(box.pow(h, -1), across(g)))),
      h -> h <> box.one), export);
  end;
  return rec(defects := defects, image := function(g)
    g := Known@.PairIn(view, g);
    if g <> fail then
      g := across(g);
    fi;
    if g = fail then
      return fail;
    fi;
    return export(g);
  end);
end;
