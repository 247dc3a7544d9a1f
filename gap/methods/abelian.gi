# Independent generators of a known abelian group.

# As in GAP, their orders are the abelian invariants, in turn.
Known@.InstallUnary(IndependentGeneratorsOfAbelianGroup, "sifting",
function(view)
  local x, found, pairs;
  x := view.parameters;
  if (x.t - 1) mod x.m <> 0 then
    TryNextMethod();
  fi;
  found := Known@.Must(view, Base@.AbelianGroup([[x.n, -x.s], [0, x.m]]));
  pairs := Concatenation(ListN(found.orders, found.basis, {order, row} -> List(
    Known@.Must(view, Base@.Factors(order)), y -> CallFuncList(NormalForm@.Pair,
      Concatenation([x], row * order / y[1] ^ y[2])))));
  StableSortBy(pairs, g -> NormalForm@.PairOrder(x, g));
  return List(pairs, g -> Known@.OwnElement(view, g));
end);

Known@.InstallInside(IndependentGeneratorExponents, IsCollsElms,
                     [IsMultiplicativeElementWithInverse], "sifting walking",
function(view, g)
  local x, pairs;
  x := view.parameters;
  g := Known@.OwnPair(view, g);
  if g = fail or (x.t - 1) mod x.m <> 0 then
    TryNextMethod();
  fi;
  pairs := List(IndependentGeneratorsOfAbelianGroup(view.group),
                h -> Known@.OwnPair(view, h));
  g := SolutionIntMat(Concatenation(pairs, [[x.n, -x.s], [0, x.m]]), g);
  return List([1 .. Length(pairs)],
              k -> g[k] mod NormalForm@.PairOrder(x, pairs[k]));
end);
