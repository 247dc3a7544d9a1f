# Boxes whose elements have exponents along a subnormal series with cyclic
# factors, as those of a pc group do. Orders and logarithms then come from
# linear congruences, and need no factoring. Beside the usual components such a
# box has
#   moduli   the orders of the factors
#   lead(g)  the list [depth, leading exponent] of an element that is not one

# Returns the order of <g>, as the product of its orders in the factors that its
# powers reach.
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

# Returns the logger to base <d>. It sifts an element through the powers of <d>
# that lead at each depth.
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

# Returns a character of the commuting <elements> of order <p>: the exponent at
# the least of their depths, scaled to lie below <p>.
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

# Returns <box>, which has its arithmetic and its moduli, after adding orders
# and logarithms. If it has no function lead, an element is its list of
# exponents.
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

# Returns the box of the group of the <pcgs>.
BlackBox@.PcBox := function(pcgs)
  local box;
  box := BlackBox@.NativeBox(OneOfPcgs(pcgs));
  box.moduli := RelativeOrders(pcgs);
  box.lead := g -> [DepthOfPcElement(pcgs, g),
                    LeadingExponentOfPcElement(pcgs, g)];
  return BlackBox@.SeriesBox(box);
end;

# Returns the box of the direct product of the <groups>, which are given by
# their parameters. An element is one pair for each, end to end.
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
