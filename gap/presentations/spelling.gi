# Writing b^i a^j as a short word. A source is a record with a word of the free
# group and its pair. The element is first matched modulo D = G' by powers of
# the sources, and what is left by those of their powers and commutators that
# lie in D. A long exponent is kept to single syllables where the free group can
# hold it, and is otherwise written in the base by which a conjugation
# multiplies it.

Presentations@.longestWord := 2 ^ 24;

Presentations@.HasCheapPowers := word -> IsSyllableWordsFamily(FamilyObj(word))
  and Length(Presentations@.CyclicallyReduced(ExtRepOfObj(word))) <= 2;

Presentations@.WordCost := function(word)
  if IsSyllableWordsFamily(FamilyObj(word)) then
    return NumberSyllables(word);
  fi;
  return Length(word);
end;

# The sources that enlarge the <lattice> by their vectors, each with the lattice
# below it and its index. Cheap ones come first, and then those of small order,
# so that the exponents of the others are small.
Presentations@.SourceChain := function(lattice, sources)
  local index, enlarged, chain, source, next;
  index := rows -> Product(DiagonalOfMat(rows));
  enlarged := {rows, source} ->
    Base@.Lattice(Concatenation(rows, [source.vector]));
  sources := ShallowCopy(sources);
  StableSortBy(sources, source -> [
    Number([source.word], word -> not Presentations@.HasCheapPowers(word)),
    index(lattice) / index(enlarged(lattice, source)),
    source.power * Presentations@.WordCost(source.word)]);
  chain := [];
  for source in sources do
    next := enlarged(lattice, source);
    if next <> lattice then
      Add(chain, rec(source := source, below := lattice,
                     index := index(lattice) / index(next)));
      lattice := next;
    fi;
  od;
  return Reversed(chain);
end;

# The least exponents of the sources of <chain> that give <vector>.
Presentations@.ChainExponents := function(chain, vector)
  local exponents, link, e;
  exponents := [];
  for link in chain do
    e := SolutionIntMat(Concatenation([link.source.vector], link.below),
                        vector);
    Add(exponents, Base@.Shortest(e[1], link.index));
    vector := vector - Last(exponents) * link.source.vector;
  od;
  return exponents;
end;

# The sources that lie in D = <a^step>, the cheapest of each order, as vectors
# of one exponent. Each stands for a power of its word.
Presentations@.DerivedSources := function(x, step, sources)
  local best, orders, offer, source, power, at;
  best := [];
  orders := [];
  offer := function(j, power, cost, spell)
    local order, k;
    order := x.m / GcdInt(x.m, j);
    k := Position(orders, order);
    if k = fail then
      Add(orders, order);
      k := Length(orders);
    elif best[k].cost <= cost then
      return;
    fi;
    best[k] := rec(vector := [j / step], power := power, cost := cost,
                   word := spell());
  end;
  for source in sources do
    power := NormalForm@.PairOrder(
      Base@.ReducedParameters(Base@.Parameters(step, x.n, x.s, 1)),
                                   [source.pair[1], source.pair[2] mod step]);
    offer(NormalForm@.PairPower(x, source.pair, power)[2], power,
          Number([source.word], word -> not Presentations@.HasCheapPowers(word))
          * power * Presentations@.WordCost(source.word), {} -> source.word);
  od;
  for at in Combinations([1 .. Length(sources)], 2) do
    source := sources{at};
    offer(NormalForm@.PairCommutator(x, source[1].pair, source[2].pair), 1,
          2 * Sum(source, y -> Presentations@.WordCost(y.word)),
          {} -> Comm(source[1].word, source[2].word));
  od;
  return best;
end;

# The pairs [e,f] with e <twist> = f modulo <order> that Euclid's algorithm
# meets, if e < |f| and both are short.
Presentations@.Fractions := function(twist, order)
  local old, new, list, next;
  old := [0, order];
  new := [1, twist];
  list := [];
  while new[2] > 0 and AbsInt(new[1]) < Minimum(new[2], 2 ^ 12) do
    Add(list, SignInt(new[1]) * new);
    next := old - QuoInt(old[2], new[2]) * new;
    old := new;
    new := next;
  od;
  return list;
end;

# The cheapest way to shorten the exponent <power> of an element d of this
# <order>: a record with a word w, a power k and the e and f for which w^k
# conjugates d^e to d^f; or fail. The <cost> is that of d.
Presentations@.BestBase := function(x, sources, order, power, cost)
  local best, least, k, source, fraction, price;
  best := fail;
  least := AbsInt(power) * cost;
  for k in [1 .. Minimum(x.n, 256)] do
    for source in Cartesian(Filtered(sources, _ -> least > 2 ^ 12
                                     or (k = 1 and least > 32)), [k, -k]) do
      for fraction in Presentations@.Fractions(
          NormalForm@.Twist(x, source[2] * source[1].pair[1]) mod order, order)
          do
        price := (AbsInt(fraction[2]) * cost / 4
                  + 2 * k * Presentations@.WordCost(source[1].word))
          * Base@.Bits(AbsInt(power)) / Maximum(
            Log2Int(QuoInt(AbsInt(fraction[2]), fraction[1])),
            1 - fraction[1] / AbsInt(fraction[2]));
        if price < least then
          least := price;
          best := rec(word := source[1].word, k := source[2], e := fraction[1],
                      f := fraction[2]);
        fi;
      od;
    od;
  od;
  return best;
end;

# Factors [word, exponent] for the power <e> of the <source>, which lies in D.
Presentations@.DerivedPower := function(x, step, sources, source, e)
  local base, factors, depth, digit, next;
  base := fail;
  if not Presentations@.HasCheapPowers(source.word) then
    base := Presentations@.BestBase(x, sources,
      x.m / GcdInt(x.m, step * source.vector[1]), e,
      source.power * Presentations@.WordCost(source.word));
  fi;
  factors := [];
  depth := 0;
  while base <> fail and AbsInt(e) > 2 * AbsInt(base.f) + 16 do
    digit := Base@.Shortest(e, AbsInt(base.f));
    next := (e - digit) / base.f * base.e;
    if AbsInt(next) >= AbsInt(e) then
      break;
    fi;
    Append(factors,
           [[source.word, source.power * digit], [base.word, -base.k]]);
    e := next;
    depth := depth + 1;
  od;
  Add(factors, [source.word, source.power * e]);
  if depth > 0 then
    Add(factors, [base.word, base.k * depth]);
  fi;
  return factors;
end;

# Whether there is room to read these <relators>. GAP lists the letters of one,
# and we keep several copies of its syllables. Those are counted only where the
# letters are too many to stand for them.
Presentations@.RelatorListFits := function(relators)
  local letters;
  letters := Sum(relators, Presentations@.WordCost);
  return 128 * letters <= Base@.FreeMemory()
    or (Base@.Fits(48 * letters)
        and Base@.Fits(128 * Sum(relators, NumberSyllables)));
end;

# The product of the <factors> in the group with the identity <one>.
Presentations@.Spelt := function(one, factors)
  local length;
  length := Sum(factors, function(factor)
    if Presentations@.HasCheapPowers(factor[1]) then
      return 1;
    fi;
    return Presentations@.WordCost(factor[1]) * AbsInt(factor[2]);
  end);
  if length > Presentations@.longestWord or not Base@.Fits(24 * length) then
    return Base@.Advise(Base@.Refusal("memory",
      "a word of length ", length, " is too long"),
      "work in a group made from the invariants");
  fi;
  factors := Product(factors, x -> x[1] ^ x[2], UnderlyingElement(one));
  if IsElementOfFpGroup(one) then
    return ElementOfFpGroup(FamilyObj(one), factors);
  fi;
  return factors;
end;

# The function element for the parameters <x>. The sources, which <find> gives,
# generate the group.
Presentations@.WordSpeller := function(x, one, find)
  local step, plan;
  step := GcdInt(x.m, x.t - 1);
  plan := Base@.Lazy(function()
    local sources;
    sources := List(find(), y -> rec(word := y.word, pair := y.pair,
                                     vector := y.pair, power := 1));
    return rec(sources := sources,
      top := Presentations@.SourceChain([[x.n, -x.s mod step], [0, step]],
                                        sources),
      bottom := Presentations@.SourceChain([[x.m / step]],
        Presentations@.DerivedSources(x, step, sources)));
  end);
  return function(pair)
    local top, bottom, exponents, factors, k;
    top := List(plan().top, link -> link.source);
    exponents := Presentations@.ChainExponents(plan().top, pair);
    factors := ListN(top, exponents, {source, e} -> [source.word, e]);
    pair := NormalForm@.PairLeftQuotient(x,
      NormalForm@.PairWord(x, List(top, y -> y.pair), exponents), 1, pair);
    bottom := plan().bottom;
    exponents := Presentations@.ChainExponents(bottom, [pair[2] / step]);
    for k in [1 .. Length(bottom)] do
      Append(factors, Presentations@.DerivedPower(x, step, plan().sources,
        bottom[k].source, exponents[k]));
    od;
    return Presentations@.Spelt(one, factors);
  end;
end;
