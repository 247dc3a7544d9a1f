# An element holds i, j, t^i modulo m, and the record of m, n, s, t and the type
# that its family shares. With t^i at hand, a product is two modular
# multiplications.

MCGroups@.IsMCElementRep := NewRepresentation("IsMCElementRep",
                                              IsPositionalObjectRep, []);

# An element with memory lies in the family too.
MCGroups@.IsPlain := IsMCElement and MCGroups@.IsMCElementRep;

MCGroups@.NewMCFamily := function(x)
  local kind, family;
  kind := IsMCElement;
  if Known@.HasSmallPrimes(x) then
    kind := MCGroups@.IsSmallPrimesElement;
  fi;
  family := NewFamily("MCElementsFamily", IsMCElement,
                      kind and CanEasilySortElements, CanEasilySortElements);
  family!.data := Base@.ReducedParameters(x);
  family!.data.type := NewType(family, MCGroups@.IsPlain);
  MakeImmutable(family!.data);
  SetOne(family, MCGroups@.NewMCElement(family!.data, [0, 0]));
  return family;
end;

MCGroups@.NewMCElement := {x, pair} ->
  Objectify(x.type, [pair[1], pair[2], PowerModInt(x.t, pair[1], x.m), x]);

MCGroups@.PairOfMC := g -> [g![1], g![2]];

InstallMethod(\*, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
function(g, h)
  local x, m, i;
  x := g![4];
  m := x.m;
  i := g![1] + h![1];
  if i < x.n then
    return Objectify(x.type,
                     [i, (g![2] * h![3] + h![2]) mod m, g![3] * h![3] mod m,
                       x]);
  fi;
  return Objectify(x.type,
    [i - x.n, (g![2] * h![3] + h![2] + x.s) mod m, g![3] * h![3] mod m, x]);
end);

InstallMethod(\^, "for an mc element and an integer",
              [MCGroups@.IsPlain, IsInt], SUM_FLAGS,
function(g, k)
  local x;
  x := g![4];
  return MCGroups@.NewMCElement(x,
    NormalForm@.PairPower(x, MCGroups@.PairOfMC(g), k mod (x.m * x.n)));
end);

InstallMethod(InverseOp, "for an mc element", [MCGroups@.IsPlain],
  g -> MCGroups@.NewMCElement(g![4],
         NormalForm@.PairPower(g![4], MCGroups@.PairOfMC(g), -1)));

InstallMethod(\^, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
  {g, h} -> Objectify(g![4].type, [g![1],
    (g![2] * h![3] - h![2] * (g![3] - 1)) mod g![4].m, g![3], g![4]]));

InstallMethod(Comm, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
  {g, h} -> MCGroups@.NewMCElement(g![4],
    [0, (g![2] * (h![3] - 1) - h![2] * (g![3] - 1)) mod g![4].m]));

InstallMethod(OneOp, "for an mc element", [MCGroups@.IsPlain],
              g -> One(FamilyObj(g)));

InstallMethod(IsOne, "for an mc element", [MCGroups@.IsPlain],
              g -> g![1] = 0 and g![2] = 0);

InstallMethod(Order, "for an mc element", [MCGroups@.IsPlain], SUM_FLAGS,
              g -> NormalForm@.PairOrder(g![4], MCGroups@.PairOfMC(g)));

InstallMethod(\=, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
              {g, h} -> g![1] = h![1] and g![2] = h![2]);

InstallMethod(\<, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
              {g, h} -> g![1] < h![1] or (g![1] = h![1] and g![2] < h![2]));

# A prime that keeps a hash key a small integer on any machine of 64 bits.
MCGroups@.hashPrime := 2 ^ 31 - 1;

InstallMethod(SparseIntKey, "for an mc element",
              [IsObject, MCGroups@.IsPlain], SUM_FLAGS,
              {_, sample} ->
                (g -> (g![1] * g![4].m + g![2]) mod MCGroups@.hashPrime + 1));

# The power of the generator <name>, as a list with one string or with none.
MCGroups@.PowerText := function(name, exponent)
  if exponent = 0 then
    return [];
  elif exponent = 1 then
    return [name];
  fi;
  return [Concatenation(name, "^", String(exponent))];
end;

InstallMethod(String, "for an mc element", [MCGroups@.IsPlain], function(g)
  if IsOne(g) then
    return "<identity> of ...";
  fi;
  return JoinStringsWithSeparator(Concatenation(
    MCGroups@.PowerText("b", g![1]), MCGroups@.PowerText("a", g![2])), "*");
end);

InstallMethod(ViewString, "for an mc element", [MCGroups@.IsPlain], String);

InstallMethod(PrintObj, "for an mc element", [MCGroups@.IsPlain], function(g)
  Print(String(g));
end);

InstallGlobalFunction(MCElement, function(G, pair)
  local x;
  if not IsMCGroup(G) then
    Base@.Reject("MCElement", "<G> must be an mc group");
  elif not (IsDenseList(pair) and Length(pair) = 2 and ForAll(pair, IsInt)) then
    Base@.Reject("MCElement", "<pair> must be a list of two integers");
  fi;
  x := FamilyObj(One(G))!.data;
  return MCGroups@.NewMCElement(x,
                                NormalForm@.Pair(x, pair[1], pair[2]));
end);

InstallGlobalFunction(MCExponents, function(g)
  if not IsMCElement(g) then
    Base@.Reject("MCExponents", "<g> must be an element of an mc group");
  fi;
  return MCGroups@.PairOfMC(Compat@.WithoutMemory(g));
end);
