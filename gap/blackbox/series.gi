# Boxes whose elements have digits along a series with cyclic factors, as those
# of a pc group do. Orders and logarithms are linear congruences, and need no
# factoring.

BlackBox@.SeriesOrder := function(box, g)
  local order, lead, step;
  order := 1;
  while g <> box.one do
    lead := box.lead(g);
    step := box.moduli[lead[1]] / GcdInt(box.moduli[lead[1]], lead[2]);
    g := box.pow(g, step);
    order := order * step;
  od;
  return order;
end;

# The powers of <d> at each depth sift an element.
BlackBox@.SeriesLogger := function(box, d)
  local chain, weight, lead, step;
  chain := [];
  weight := 1;
  while d <> box.one do
    lead := box.lead(d);
    step := box.moduli[lead[1]] / GcdInt(box.moduli[lead[1]], lead[2]);
    chain[lead[1]] := rec(inverse := box.pow(d, -1), digit := lead[2],
                          weight := weight);
    d := box.pow(d, step);
    weight := weight * step;
  od;
  return function(g)
    local log, lead, link, k;
    log := 0;
    while g <> box.one do
      lead := box.lead(g);
      if not IsBound(chain[lead[1]]) then
        return fail;
      fi;
      link := chain[lead[1]];
      k := Base@.Solve(link.digit, lead[2], box.moduli[lead[1]]);
      if k = fail then
        return fail;
      fi;
      log := log + k * link.weight;
      g := box.mul(g, box.pow(link.inverse, k));
    od;
    return log;
  end;
end;

# The first digit that is not zero in all the <elements>.
BlackBox@.SeriesCharacter := function(box, elements, p)
  local depth;
  depth := Minimum(List(elements, g -> box.lead(g)[1]));
  return function(g)
    if g = box.one or box.lead(g)[1] <> depth then
      return 0;
    fi;
    return QuoInt(box.lead(g)[2] * p, box.moduli[depth]);
  end;
end;

# <box> has the orders of the factors as moduli, and lead(g) gives the position
# and value of the first digit that is not zero. By default an element is the
# list of its digits.
BlackBox@.SeriesBox := function(box)
  if not IsBound(box.lead) then
    box.lead := g -> [PositionNonZero(g), g[PositionNonZero(g)]];
  fi;
  box.order := g -> BlackBox@.SeriesOrder(box, g);
  box.logger := d -> BlackBox@.SeriesLogger(box, d);
  box.character := {elements, p} ->
    BlackBox@.SeriesCharacter(box, elements, p);
  return BlackBox@.Box(box);
end;

BlackBox@.PcBox := function(pcgs)
  local box;
  box := BlackBox@.NativeBox(OneOfPcgs(pcgs));
  box.moduli := RelativeOrders(pcgs);
  box.lead := g -> [DepthOfPcElement(pcgs, g),
                    LeadingExponentOfPcElement(pcgs, g)];
  return BlackBox@.SeriesBox(box);
end;

# The direct product of the groups with these lists of parameters. An element
# is one pair for each, end to end.
BlackBox@.PairsBox := function(groups)
  local each;
  each := f -> Concatenation(List([1 .. Length(groups)],
                                  k -> f(groups[k], [2 * k - 1, 2 * k])));
  return BlackBox@.SeriesBox(rec(
    one := each({x, at} -> [0, 0]),
    moduli := each({x, at} -> [x.n, x.m]),
    mul := {g, h} -> each({x, at} -> NormalForm@.PairProduct(x, g{at}, h{at})),
    pow := {g, e} -> each({x, at} -> NormalForm@.PairPower(x, g{at}, e))));
end;
