# Writing b^i a^j as a short word in the generators of an fp group with the
# parameters <x>. A *source* is a record with
#   word, pair  a word of the free group, and the pair of its element
#   power       the power of that word for which the source stands
#   vector      the exponents of that power, modulo D = G' or else in D
# The element is first matched modulo D by powers of the sources, and what is
# left by those of their powers and commutators that lie in D = <a^step>. A long
# exponent is kept to single syllables where the free group can hold it, and is
# otherwise written in the base by which a conjugation multiplies it.

# A longer word is refused even if it fits, since each product of it in GAP
# would copy megabytes.
Presentations@.longestWord := 2 ^ 24;

# The bytes reckoned for a letter or syllable of a word that is being multiplied
# out, and for a letter and a syllable of a relator that is being read. Each
# allows for the copies that are held at one time.
Presentations@.wordBytes := Immutable(
  rec(product := 24, letter := 48, syllable := 128));

# The bounds of the search for a base. Each trades the length of the word
# against the time to find it.
Presentations@.baseSearch := Immutable(rec(
  shortCost := 32,        # a word up to this cost needs no base
  longCost := 2 ^ 12,     # above this, powers of the sources are tried too
  power := 256,           # the highest such power
  denominator := 2 ^ 12,  # the bound on e in a base f/e
  slack := 16));          # an exponent up to 2|f| + slack is written as it is

# Whether all powers of <word> take the same room: it is stored by syllables,
# and is conjugate to a power of one generator.
Presentations@.HasCheapPowers := word -> IsSyllableWordsFamily(FamilyObj(word))
  and Length(Presentations@.CyclicallyReduced(ExtRepOfObj(word))) <= 2;

# Returns the number of syllables or of letters by which GAP stores <word>.
Presentations@.WordCost := function(word)
  if IsSyllableWordsFamily(FamilyObj(word)) then
    return NumberSyllables(word);
  fi;
  return Length(word);
end;

# Returns a chain of lattices from <lattice> up, each enlarged by the vector of
# one of the <sources>. It is a list of links from the top down, each a record
# with its source, the lattice below it, and the index of that. Sources with
# cheap powers are taken first, and then those of small order, so that the
# exponents of the others are small.
Presentations@.SourceChain := function(lattice, sources)
  local index, enlarged, priority, chain, source, next;
  index := rows -> Product(DiagonalOfMat(rows));
  enlarged := {rows, source} ->
    Base@.HermiteBasis(Concatenation(rows, [source.vector]));
  priority := function(source)
    local order, cost;
    order := index(lattice) / index(enlarged(lattice, source));
    cost := source.power * Presentations@.WordCost(source.word);
    if Presentations@.HasCheapPowers(source.word) then
      return [0, order, cost];
    fi;
    return [1, order, cost];
  end;
  sources := ShallowCopy(sources);
  StableSortBy(sources, priority);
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
    Add(exponents, Base@.LeastResidue(e[1], link.index));
    vector := vector - Last(exponents) * link.source.vector;
  od;
  return exponents;
end;

# Returns sources that generate D = <a^<step>>: the cheapest of each order among
# the powers and commutators of the <sources> that lie in D. They have no pair,
# and their vector holds their exponent of a^<step>.
Presentations@.DerivedSources := function(x, step, sources)
  local best, orders, offer, quotient, source, power, cost, at, g, h;
  best := [];
  orders := [];
  # This keeps a^j if it is the cheapest of its order. <spell>() gives its word.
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
  quotient := Base@.ReducedParameters(Base@.Parameters(step, x.n, x.s, 1));
  for source in sources do
    power := NormalForm@.PairOrder(quotient,
                                   [source.pair[1], source.pair[2] mod step]);
    if Presentations@.HasCheapPowers(source.word) then
      cost := 0;
    else
      cost := power * Presentations@.WordCost(source.word);
    fi;
    offer(NormalForm@.PairPower(x, source.pair, power)[2], power, cost,
          {} -> source.word);
  od;
  for at in Combinations([1 .. Length(sources)], 2) do
    g := sources[at[1]];
    h := sources[at[2]];
    cost := Presentations@.WordCost(g.word) + Presentations@.WordCost(h.word);
    offer(NormalForm@.PairCommutator(x, g.pair, h.pair), 1, 2 * cost,
          {} -> Comm(g.word, h.word));
  od;
  return best;
end;

# Returns the fractions f/e = <twist> modulo <order> that Euclid's algorithm
# meets while e is small and 0 < e < |f|. Each is a record with e and f.
Presentations@.Fractions := function(twist, order)
  local bound, old, new, list, next;
  bound := Presentations@.baseSearch.denominator;
  old := [0, order];
  new := [1, twist];
  list := [];
  while new[2] > 0 and AbsInt(new[1]) < Minimum(new[2], bound) do
    Add(list, rec(e := AbsInt(new[1]), f := SignInt(new[1]) * new[2]));
    next := old - QuoInt(old[2], new[2]) * new;
    old := new;
    new := next;
  od;
  return list;
end;

# Returns the expected cost of d^<power> written in the base <fraction>, where d
# has this <cost> and one conjugation the cost <conjugation>. A digit is about
# |f|/4, and each takes about log2(|f|/e) bits off the exponent.
Presentations@.CostInBase := function(fraction, power, cost, conjugation)
  local f, bitsPerDigit;
  f := AbsInt(fraction.f);
  bitsPerDigit := Maximum(Compat@.Log2(QuoInt(f, fraction.e)),
                          1 - fraction.e / f);
  return (f * cost / 4 + conjugation) * Base@.Bits(AbsInt(power)) /
    bitsPerDigit;
end;

# Returns the cheapest base in which to write d^<power>, where d in D has this
# <order> and <cost>, or fail if none beats the plain power. A base is a record
# with the word w of one of the <sources>, and the k, e and f for which w^k
# conjugates d^e to d^f.
Presentations@.BestBase := function(x, sources, order, power, cost)
  local bounds, best, least, k, source, signed, twist, fraction, price;
  bounds := Presentations@.baseSearch;
  best := fail;
  least := AbsInt(power) * cost;
  for k in [1 .. Minimum(x.n, bounds.power)] do
    if least <= bounds.shortCost or (k > 1 and least <= bounds.longCost) then
      break;
    fi;
    for source in sources do
      for signed in [k, -k] do
        twist := NormalForm@.Twist(x, signed * source.pair[1]) mod order;
        for fraction in Presentations@.Fractions(twist, order) do
          price := Presentations@.CostInBase(fraction, power, cost,
            2 * k * Presentations@.WordCost(source.word));
          if price < least then
            least := price;
            best := rec(word := source.word, k := signed, e := fraction.e,
                        f := fraction.f);
          fi;
        od;
      od;
    od;
  od;
  return best;
end;

# Returns factors [word, exponent] whose product is the power <e> of the
# <source>, which lies in D. In a base, they follow Horner's rule.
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
  while base <> fail
      and AbsInt(e) > 2 * AbsInt(base.f) + Presentations@.baseSearch.slack do
    digit := Base@.LeastResidue(e, AbsInt(base.f));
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
  local bytes, letters;
  bytes := Presentations@.wordBytes;
  letters := Sum(relators, Presentations@.WordCost);
  return bytes.syllable * letters <= Base@.FreeMemory()
    or (Base@.Fits(bytes.letter * letters)
        and Base@.Fits(bytes.syllable * Sum(relators, NumberSyllables)));
end;

# Returns the product of the <factors>, each [word, exponent], in the free or fp
# group with the identity <one>, or a refusal if it is too long.
Presentations@.Spelt := function(one, factors)
  local length, factor, word;
  length := 0;
  for factor in factors do
    if Presentations@.HasCheapPowers(factor[1]) then
      length := length + 1;
    else
      length := length + Presentations@.WordCost(factor[1]) * AbsInt(factor[2]);
    fi;
  od;
  if length > Presentations@.longestWord
      or not Base@.Fits(Presentations@.wordBytes.product * length) then
    return Base@.Advise(Base@.Refusal("memory",
      "a word of length ", length, " is too long"),
      "work in a group made from the invariants");
  fi;
  word := Product(factors, factor -> factor[1] ^ factor[2],
                  UnderlyingElement(one));
  if IsElementOfFpGroup(one) then
    return ElementOfFpGroup(FamilyObj(one), word);
  fi;
  return word;
end;

# Returns the function that takes a pair to its element in the fp group with the
# identity <one> and the parameters <x>, or to a refusal. <find>() gives records
# with a word and its pair, which generate the group. It is called when the
# first element is needed.
Presentations@.WordSpeller := function(x, one, find)
  local step, plan;
  step := GcdInt(x.m, x.t - 1);
  plan := Base@.Lazy(function()
    local sources;
    sources := List(find(), given -> rec(word := given.word, pair := given.pair,
                                         vector := given.pair, power := 1));
    return rec(sources := sources,
      top := Presentations@.SourceChain([[x.n, -x.s mod step], [0, step]],
                                        sources),
      bottom := Presentations@.SourceChain([[x.m / step]],
        Presentations@.DerivedSources(x, step, sources)));
  end);
  return function(pair)
    local top, bottom, exponents, factors, matched, k;
    top := List(plan().top, link -> link.source);
    exponents := Presentations@.ChainExponents(plan().top, pair);
    factors := ListN(top, exponents, {source, e} -> [source.word, e]);
    matched := NormalForm@.PairWord(x, List(top, source -> source.pair),
                                    exponents);
    pair := NormalForm@.PairLeftQuotient(x, matched, 1, pair);
    bottom := plan().bottom;
    exponents := Presentations@.ChainExponents(bottom, [pair[2] / step]);
    for k in [1 .. Length(bottom)] do
      Append(factors, Presentations@.DerivedPower(x, step, plan().sources,
        bottom[k].source, exponents[k]));
    od;
    return Presentations@.Spelt(one, factors);
  end;
end;
