# An element holds i, j, t^i modulo m, and a list that its family shares. With
# t^i at hand, a product is two modular multiplications.
#
# The shared list holds the type of the elements, m, n, s, and the record of all
# the parameters. A product reads the first four, and is 6% slower if it looks
# them up in a record.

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
  x := Base@.ReducedParameters(x);
  family!.parameters := MakeImmutable(x);
  family!.shared :=
    MakeImmutable([NewType(family, MCGroups@.IsPlain), x.m, x.n, x.s, x]);
  SetOne(family, MCGroups@.NewMCElement(family!.shared, [0, 0]));
  return family;
end;

# The element with this reduced <pair>, in the family that has the list
# <shared>.
MCGroups@.NewMCElement := function(shared, pair)
  local x;
  x := shared[5];
  return Objectify(shared[1],
                   [pair[1], pair[2], PowerModInt(x.t, pair[1], x.m), shared]);
end;

MCGroups@.ParametersOfMC := g -> g![4][5];

MCGroups@.PairOfMC := g -> [g![1], g![2]];

InstallMethod(\*, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
function(g, h)
  local shared, m, i;
  shared := g![4];
  m := shared[2];
  i := g![1] + h![1];
  if i < shared[3] then
    return Objectify(shared[1],
      [i, (g![2] * h![3] + h![2]) mod m, g![3] * h![3] mod m, shared]);
  fi;
  # The exponent of b has passed n, and b^n = a^s.
  return Objectify(shared[1], [i - shared[3],
    (g![2] * h![3] + h![2] + shared[4]) mod m, g![3] * h![3] mod m, shared]);
end);

InstallMethod(\^, "for an mc element and an integer",
              [MCGroups@.IsPlain, IsInt], SUM_FLAGS,
function(g, k)
  local x;
  x := MCGroups@.ParametersOfMC(g);
  return MCGroups@.NewMCElement(g![4],
    NormalForm@.PairPower(x, MCGroups@.PairOfMC(g), k mod (x.m * x.n)));
end);

InstallMethod(InverseOp, "for an mc element", [MCGroups@.IsPlain],
  g -> MCGroups@.NewMCElement(g![4], NormalForm@.PairPower(
         MCGroups@.ParametersOfMC(g), MCGroups@.PairOfMC(g), -1)));

InstallMethod(\^, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
function(g, h)
  local shared, m;
  shared := g![4];
  m := shared[2];
  return Objectify(shared[1],
    [g![1], (g![2] * h![3] - h![2] * (g![3] - 1)) mod m, g![3], shared]);
end);

InstallMethod(Comm, "for two mc elements", IsIdenticalObj,
              [MCGroups@.IsPlain, MCGroups@.IsPlain],
function(g, h)
  local m;
  m := g![4][2];
  return MCGroups@.NewMCElement(g![4],
    [0, (g![2] * (h![3] - 1) - h![2] * (g![3] - 1)) mod m]);
end);

InstallMethod(OneOp, "for an mc element", [MCGroups@.IsPlain],
              g -> One(FamilyObj(g)));

InstallMethod(IsOne, "for an mc element", [MCGroups@.IsPlain],
              g -> g![1] = 0 and g![2] = 0);

InstallMethod(Order, "for an mc element", [MCGroups@.IsPlain], SUM_FLAGS,
              g -> NormalForm@.PairOrder(MCGroups@.ParametersOfMC(g),
                MCGroups@.PairOfMC(g)));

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
function(_, sample)
  local m;
  m := MCGroups@.ParametersOfMC(sample).m;
  return g -> (g![1] * m + g![2]) mod MCGroups@.hashPrime + 1;
end);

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
  local family;
  if not IsMCGroup(G) then
    Base@.Reject("MCElement", "<G> must be an mc group");
  elif not (IsDenseList(pair) and Length(pair) = 2 and ForAll(pair, IsInt)) then
    Base@.Reject("MCElement", "<pair> must be a list of two integers");
  fi;
  family := FamilyObj(One(G));
  return MCGroups@.NewMCElement(family!.shared,
    NormalForm@.Pair(family!.parameters, pair[1], pair[2]));
end);

InstallGlobalFunction(MCExponents, function(g)
  if not IsMCElement(g) then
    Base@.Reject("MCExponents", "<g> must be an element of an mc group");
  fi;
  return MCGroups@.PairOfMC(Compat@.WithoutMemory(g));
end);
