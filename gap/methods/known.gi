# What the methods for known groups share: going between groups and triples, and
# deciding when a method is to serve in place of GAP's.

# The name of the operation that the user is in, for Must.
METACYCLIC.caller := "metacyclic";

# <result>, or an error. A method of GAP's operations cannot return a refusal.
METACYCLIC.Must := result -> METACYCLIC.Firmly(METACYCLIC.caller, result);

METACYCLIC.ParametersOfRoot := G -> METACYCLIC.Root(G).parameters;

METACYCLIC.SizeOfRoot := G -> Product(METACYCLIC.ParametersOfRoot(G){[1, 2]});

# The pair of <g> in the root of <G>, or fail.
METACYCLIC.PairIn := {G, g} -> METACYCLIC.Must(METACYCLIC.Root(G).exponents(g));

METACYCLIC.ElementIn := {G, pair} ->
  METACYCLIC.Must(METACYCLIC.Root(G).element(pair));

# The triple of a group <H> in the root of <G>, or fail.
METACYCLIC.TripleIn := function(G, H)
  local pairs;
  if METACYCLIC.IsKnown(H) and not IsIdenticalObj(G, H)
      and IsIdenticalObj(METACYCLIC.Root(G), METACYCLIC.Root(H)) then
    return METACYCLIC.TripleOf(H);
  fi;
  pairs := List(GeneratorsOfGroup(H), g -> METACYCLIC.PairIn(G, g));
  if fail in pairs then
    return fail;
  fi;
  return METACYCLIC.Triple(METACYCLIC.ParametersOfRoot(G), pairs);
end;

InstallMethod(METACYCLIC.TripleOf, "for a known group",
              [METACYCLIC.IsKnownGroup],
              G -> METACYCLIC.TripleIn(G, G));

InstallMethod(METACYCLIC.Factorization, "for a known group",
              [METACYCLIC.IsKnownGroup],
  G -> METACYCLIC.Restricted(METACYCLIC.Root(G), METACYCLIC.TripleOf(G)));

METACYCLIC.OwnParameters := G -> METACYCLIC.Factorization(G).parameters;

# The a and b of the factorization of <G>.
METACYCLIC.OwnGenerators := G -> List(
  METACYCLIC.StandardPairs(METACYCLIC.OwnParameters(G)),
  pair -> METACYCLIC.Must(METACYCLIC.Factorization(G).element(pair)));

# The group with the triple <H> in the root of <G>.
METACYCLIC.GroupOf := function(G, H)
  local x, generators, U;
  x := METACYCLIC.ParametersOfRoot(G);
  if H = METACYCLIC.TripleOf(G) then
    return G;
  fi;
  generators := METACYCLIC.TriplePairs(x, H){[1 .. 1 + SignInt(x[2] - H[2])]};
  generators := List(Filtered(generators, pair -> pair <> [0, 0]),
                     pair -> METACYCLIC.ElementIn(G, pair));
  if METACYCLIC.TripleOf(G) = [1, 1, 0]
      or METACYCLIC.IsSubTriple(x, METACYCLIC.TripleOf(G), H) then
    U := SubgroupNC(G, generators);
  else
    U := GroupWithGenerators(generators, One(G));
  fi;
  Setter(METACYCLIC.Root)(U, METACYCLIC.Root(G));
  if IsIdenticalObj(METACYCLIC.Root(U), METACYCLIC.Root(G)) then
    Setter(METACYCLIC.TripleOf)(U, H);
  fi;
  SetSize(U, METACYCLIC.TripleSize(x, H));
  return U;
end;

# The same for a triple for the parameters of <G> itself.
METACYCLIC.OwnSubgroup := {G, H} -> METACYCLIC.GroupOf(G, METACYCLIC.TripleFrom(
  METACYCLIC.ParametersOfRoot(G), METACYCLIC.TripleOf(G), H));

# Whether GAP can test membership in <G>, and map its elements, at least as fast
# as normal forms can.
METACYCLIC.IsQuick := G -> not IsMCGroup(G) and (IsPcGroup(G)
  or METACYCLIC.IsPcpGroup(G)
  or (HasNiceMonomorphism(G) and METACYCLIC.SizeOfRoot(G) < 2 ^ 20)
  or (IsPermGroup(G)
      and (HasStabChainMutable(G) or LargestMovedPoint(G) <= 1000)));

# Tests of whether a method is to serve: one for what GAP does by sifting, and
# one for what it does by orbits or by a search. Polycyclic's Normalizer fails
# even on some small groups.
METACYCLIC.BeatsSifting := G -> not METACYCLIC.IsQuick(G);
METACYCLIC.BeatsSearch := G -> not METACYCLIC.IsQuick(G)
  or METACYCLIC.IsPcpGroup(G) or METACYCLIC.SizeOfRoot(G) > 2 ^ 11;

# Above GAP's methods, those through a nice monomorphism too, and below the ones
# that return a stored value.
METACYCLIC.rank := SUM_FLAGS + 500;

# Installs <f> for a known group and <more> arguments, where <serves> says so.
# It may return TRY_NEXT_METHOD.
METACYCLIC.Install := function(operation, relation, more, serves, f)
  local name;
  name := NameFunction(operation);
  if EndsWith(name, "Op") then
    name := name{[1 .. Length(name) - 2]};
  fi;
  InstallOtherMethod(operation, "for a known metacyclic group", relation,
    Concatenation([METACYCLIC.IsKnownGroup], more), METACYCLIC.rank,
    function(arguments...)
      local before, result;
      if not serves(arguments[1]) then
        TryNextMethod();
      fi;
      before := METACYCLIC.caller;
      METACYCLIC.caller := name;
      result := CallFuncList(f, arguments);
      METACYCLIC.caller := before;
      return result;
    end);
end;

METACYCLIC.InstallUnary := function(operation, serves, f)
  METACYCLIC.Install(operation, ReturnTrue, [], serves, f);
end;

# For two groups in one root. <f> gets its parameters and their two triples; a
# triple that it returns becomes a group.
METACYCLIC.InstallBinary := function(operation, serves, f)
  METACYCLIC.Install(operation, IsIdenticalObj, [IsGroup], serves,
  function(G, H)
    local owner, triples, result;
    owner := G;
    triples := [METACYCLIC.TripleOf(G), METACYCLIC.TripleIn(G, H)];
    if triples[2] = fail and METACYCLIC.IsKnown(H) then
      owner := H;
      triples := [METACYCLIC.TripleIn(H, G), METACYCLIC.TripleOf(H)];
    fi;
    if fail in triples then
      TryNextMethod();
    fi;
    result := f(METACYCLIC.ParametersOfRoot(owner), triples[1], triples[2]);
    if IsList(result) and not IsStringRep(result) then
      return METACYCLIC.GroupOf(owner, result);
    fi;
    return result;
  end);
end;

# The same for a group and an element, which <f> gets as a pair.
METACYCLIC.InstallWithElement := function(operation, serves, f)
  METACYCLIC.Install(operation, IsCollsElms,
                     [IsMultiplicativeElementWithInverse],
                     serves,
  function(G, g)
    g := METACYCLIC.PairIn(G, g);
    if g = fail then
      TryNextMethod();
    fi;
    return METACYCLIC.GroupOf(G,
      f(METACYCLIC.ParametersOfRoot(G), METACYCLIC.TripleOf(G), g));
  end);
end;

# Refuses a list of <count> <things> of <bytes> each, unless it can be held.
METACYCLIC.CheckRoom := {count, things, bytes} -> METACYCLIC.Must(
  METACYCLIC.CheckLength(count, things, bytes, Concatenation(
    "MetacyclicStructure, MetacyclicSubgroupCounts and ",
    "MetacyclicOrderStatistics count without listing")));

# The bytes of an element of <G>, roughly.
METACYCLIC.ElementBytes := function(G)
  local bytes;
  bytes := Maximum(List(Concatenation([One(G)], GeneratorsOfGroup(G)),
                        METACYCLIC.BytesOf));
  if bytes = infinity then
    return 128 + METACYCLIC.Bits(Size(G));
  fi;
  return bytes;
end;
