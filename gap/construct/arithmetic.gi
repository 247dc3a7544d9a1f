# Arithmetic by normal forms for the elements of a pc group, where collection is
# slow.
#
# The exponents of an element are the digits of i + nj. The methods are chosen
# by the family, so all other pc groups keep GAP's.

Construct@.IsQuickFamily := family -> IsBound(family!.metacyclicArithmetic);

Construct@.IsPcWord := IsNBitsPcWordRep
  and IsMultiplicativeElementWithInverseByPolycyclicCollector;

# Each takes the parameters and pairs to a pair.
Construct@.pairOperations := [
  [\^, NormalForm@.PairConjugate],
  [\/, {x, g, h} -> NormalForm@.PairProduct(x, g,
                                            NormalForm@.PairPower(x, h, -1))],
  [LeftQuotient, {x, g, h} -> NormalForm@.PairLeftQuotient(x, g, 1, h)],
  [Comm, {x, g, h} -> [0, NormalForm@.PairCommutator(x, g, h)]]];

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
    return ObjByVector(type, digits);
  end;
end;

# Gives the pc group <G> with the parameters <x> this arithmetic.
Construct@.Quicken := function(G, x)
  local pcgs, orders, weights, type, n, exponents, operation;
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
    collector := type![PCWP_COLLECTOR],
    walker := {} -> Construct@.DigitWalker(type, orders,
                                           Number(weights, y -> y < n)),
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
      return ObjByVector(type, digits);
    end);
  # GAP has chosen its own methods for this type by now.
  for operation in Construct@.pairOperations do
    CHANGED_METHODS_OPERATION(operation[1], 2);
  od;
  CHANGED_METHODS_OPERATION(\*, 2);
  CHANGED_METHODS_OPERATION(InverseOp, 1);
  CHANGED_METHODS_OPERATION(Order, 1);
end;

Construct@.NewWalker := root ->
  FamilyObj(One(root.group))!.metacyclicArithmetic.walker();

Construct@.AreQuickFamilies := {one, other} -> IsIdenticalObj(one, other)
  and Construct@.IsQuickFamily(one);

# A power of a moves past nothing, so GAP collects it at once.
InstallMethod(\*, "for two pc elements with normal forms",
  Construct@.AreQuickFamilies, [Construct@.IsPcWord, Construct@.IsPcWord], 1,
function(g, h)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  if own.depth(own.pcgs, h) > own.top then
    return FinPowConjCol_ReducedProduct(own.collector, g, h);
  fi;
  return own.element(NormalForm@.PairProduct(own.x, own.pair(g), own.pair(h)));
end);

Perform(Construct@.pairOperations, function(operation)
  local f;
  f := operation[2];
  InstallMethod(operation[1], "for two pc elements with normal forms",
    Construct@.AreQuickFamilies, [Construct@.IsPcWord, Construct@.IsPcWord], 1,
  function(g, h)
    local own;
    own := FamilyObj(g)!.metacyclicArithmetic;
    return own.element(f(own.x, own.pair(g), own.pair(h)));
  end);
end);

Construct@.QuickPower := function(g, k)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return own.element(NormalForm@.PairPower(own.x, own.pair(g),
                                           k mod (own.x.m * own.x.n)));
end;

InstallMethod(\^, "for a pc element with a normal form, and an integer",
  {family, _} -> Construct@.IsQuickFamily(family), [Construct@.IsPcWord, IsInt],
  100, Construct@.QuickPower);

InstallMethod(InverseOp, "for a pc element with a normal form",
  Construct@.IsQuickFamily, [Construct@.IsPcWord], 1,
  g -> Construct@.QuickPower(g, -1));

InstallMethod(Order, "for a pc element with a normal form",
  Construct@.IsQuickFamily, [Construct@.IsPcWord], 100, function(g)
  local own;
  own := FamilyObj(g)!.metacyclicArithmetic;
  return NormalForm@.PairOrder(own.x, own.pair(g));
end);
