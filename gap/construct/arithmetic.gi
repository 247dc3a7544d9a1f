# Arithmetic by normal forms for the elements of a *quick* pc group, which is
# one that the package makes where collection would be slow.
#
# The exponents of an element are the digits of i + nj. The methods are chosen
# by the family, so all other pc groups keep GAP's.

Construct@.IsQuickFamily := family -> IsBound(family!.metacyclicArithmetic);

Construct@.IsPcWord := IsNBitsPcWordRep
  and IsMultiplicativeElementWithInverseByPolycyclicCollector;

# A function that takes reduced i and j to b^i a^j, for words of this <type>
# whose first <top> relative <orders> are those of b. It is quickest while i
# stays.
Construct@.DigitWalker := function(type, orders, top)
  local digits, row, last, above, below;
  digits := List(orders, _ -> 0);
  row := 0;
  last := Length(orders);
  above := [1 .. top];
  below := [top + 1 .. last - 1];
  return function(i, j)
    local k;
    if i <> row then
      row := i;
      for k in above do
        digits[k] := i mod orders[k];
        i := QuoInt(i, orders[k]);
      od;
    fi;
    for k in below do
      digits[k] := j mod orders[k];
      j := QuoInt(j, orders[k]);
    od;
    digits[last] := j;
    return Compat@.WordByExponents(type, digits);
  end;
end;

# GAP has chosen its own methods for the elements of a new pc group by the time
# that their family gets ours.
Construct@.ChooseMethodsAgain := function()
  local operation;
  for operation in [\*, \^, \/, LeftQuotient, Comm] do
    Compat@.ForgetChosenMethods(operation, 2);
  od;
  Compat@.ForgetChosenMethods(InverseOp, 1);
  Compat@.ForgetChosenMethods(Order, 1);
end;

# Gives the pc group <G> with the parameters <x> this arithmetic.
Construct@.Quicken := function(G, x)
  local pcgs, orders, weights, type, n, exponents;
  pcgs := FamilyPcgs(G);
  orders := RelativeOrders(pcgs);
  weights := List([1 .. Length(orders)], k -> Product(orders{[1 .. k - 1]}));
  type := TypeObj(One(G));
  n := x.n;
  exponents := ApplicableMethod(ExponentsOfPcElement, [pcgs, One(G)]);
  FamilyObj(One(G))!.metacyclicArithmetic := rec(
    x := Base@.ReducedParameters(x),
    pcgs := pcgs, top := Number(weights, weight -> weight < n),
    depth := ApplicableMethod(DepthOfPcElement, [pcgs, One(G)]),
    collector := Compat@.CollectorOf(One(G)),
    walker := {} -> Construct@.DigitWalker(type, orders,
                                           Number(weights,
                                             weight -> weight < n)),
    pair := function(g)
      g := exponents(pcgs, g) * weights;
      return [g mod n, QuoInt(g, n)];
    end,
    element := function(pair)
      local value, digits, k;
      value := pair[1] + n * pair[2];
      digits := EmptyPlist(Length(orders));
      for k in orders do
        Add(digits, value mod k);
        value := QuoInt(value, k);
      od;
      return Compat@.WordByExponents(type, digits);
    end);
  Construct@.ChooseMethodsAgain();
end;

Construct@.NewWalker := root ->
  FamilyObj(One(root.group))!.metacyclicArithmetic.walker();

Construct@.AreQuickFamilies := {one, other} -> IsIdenticalObj(one, other)
  and Construct@.IsQuickFamily(one);

# A power of a moves past nothing, so GAP collects it at once.
InstallMethod(\*, "for two quick pc elements, as a product of pairs",
  Construct@.AreQuickFamilies, [Construct@.IsPcWord, Construct@.IsPcWord], 1,
function(g, h)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  if own.depth(own.pcgs, h) > own.top then
    return Compat@.CollectedProduct(own.collector, g, h);
  fi;
  return own.element(NormalForm@.PairProduct(own.x, own.pair(g), own.pair(h)));
end);

InstallMethod(\^, "for two quick pc elements, as a conjugate of pairs",
  Construct@.AreQuickFamilies, [Construct@.IsPcWord, Construct@.IsPcWord], 1,
function(g, h)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return own.element(NormalForm@.PairConjugate(own.x, own.pair(g),
    own.pair(h)));
end);

InstallMethod(\/, "for two quick pc elements, as a quotient of pairs",
  Construct@.AreQuickFamilies, [Construct@.IsPcWord, Construct@.IsPcWord], 1,
function(g, h)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return own.element(NormalForm@.PairProduct(own.x, own.pair(g),
    NormalForm@.PairPower(own.x, own.pair(h), -1)));
end);

InstallMethod(LeftQuotient, "for two quick pc elements, on their pairs",
  Construct@.AreQuickFamilies, [Construct@.IsPcWord, Construct@.IsPcWord], 1,
function(g, h)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return own.element(
    NormalForm@.PairLeftQuotient(own.x, own.pair(g), 1, own.pair(h)));
end);

InstallMethod(Comm, "for two quick pc elements, as a power of a",
  Construct@.AreQuickFamilies, [Construct@.IsPcWord, Construct@.IsPcWord], 1,
function(g, h)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return own.element(
    [0, NormalForm@.PairCommutator(own.x, own.pair(g), own.pair(h))]);
end);

# GAP's own methods for powers and orders of pc elements rank above their
# filters.
Construct@.powerRank := 100;

Construct@.QuickPower := function(g, k)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return own.element(NormalForm@.PairPower(own.x, own.pair(g),
                                           k mod (own.x.m * own.x.n)));
end;

InstallMethod(\^, "for a quick pc element and an integer",
  {family, _} -> Construct@.IsQuickFamily(family), [Construct@.IsPcWord, IsInt],
  Construct@.powerRank, Construct@.QuickPower);

InstallMethod(InverseOp, "for a quick pc element, as a power",
  Construct@.IsQuickFamily, [Construct@.IsPcWord], 1,
  g -> Construct@.QuickPower(g, -1));

InstallMethod(Order, "for a quick pc element, from its pair",
  Construct@.IsQuickFamily, [Construct@.IsPcWord], Construct@.powerRank,
function(g)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return NormalForm@.PairOrder(own.x, own.pair(g));
end);
