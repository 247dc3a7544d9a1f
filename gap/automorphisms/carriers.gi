# From GAP's groups to chains, and back.
#
# A *carrier* is a record with a flag, a normal chain N, and the functions down
# and up between GAP's elements and automorphisms modulo N. The first gives fail
# for a stranger. The elements are mappings, or those of classes.gi, and one in
# a list takes about elementBytes.

Automorphisms@.MapCarrier := function(view)
  local G, ab, flag;
  G := view.group;
  if not IsBound(G!.metacyclicCarrier) then
    flag := Automorphisms@.NewFlag(view.name, view.parameters);
    ab := Known@.OwnGenerators(view);
    G!.metacyclicCarrier := rec(flag := flag, view := view,
      N := Automorphisms@.TrivialChain(flag),
      elementBytes := 3584 + 4 * Known@.ElementBytes(view),
      up := g -> Maps@.Automorphism(view, g),
      down := function(map)
        if not (Source(map) = G and Range(map) = G and IsGroupHomomorphism(map)
                and IsBijective(map)) then
          return fail;
        fi;
        return List(ab,
          g -> Known@.OwnPair(view, ImagesRepresentative(map, g)));
      end);
  fi;
  return G!.metacyclicCarrier;
end;

# The chain of <H> for the <carrier>, or fail. It holds N.
Automorphisms@.ChainIn := function(carrier, H)
  local list;
  if not (IsBound(H!.metacyclicChain)
          and IsIdenticalObj(H!.metacyclicChain.flag, carrier.flag)) then
    if not HasGeneratorsOfGroup(H) then
      return fail;
    fi;
    list := List(GeneratorsOfGroup(H), carrier.down);
    if fail in list then
      return fail;
    fi;
    H!.metacyclicChain := Automorphisms@.Closure(carrier.N, list);
  fi;
  return H!.metacyclicChain;
end;

# The function <f> on automorphisms, as one on GAP's elements that gives fail
# outside the group <H>.
Automorphisms@.OnMembers := {carrier, H, f} -> function(g)
  g := carrier.down(g);
  if g = fail or not (Automorphisms@.IsWhole(H)
      or Automorphisms@.Holds(Automorphisms@.ChainIn(carrier, H), g)) then
    return fail;
  fi;
  return f(g);
end;

# Tells a new group <U> its <chain>.
Automorphisms@.Settle := function(carrier, U, chain)
  U!.metacyclicChain := chain;
  SetSize(U, Automorphisms@.Order(chain) / Automorphisms@.Order(carrier.N));
  if IsGeneralMappingCollection(U) then
    SetIsGroupOfAutomorphismsFiniteGroup(U, true);
  fi;
  return U;
end;

# The subgroup of <H> with this <chain>.
Automorphisms@.GroupOf := function(carrier, H, chain)
  if Automorphisms@.Order(chain)
      = Automorphisms@.Order(Automorphisms@.ChainIn(carrier, H)) then
    return H;
  fi;
  return Automorphisms@.Settle(carrier, SubgroupNC(H, List(
    Filtered(chain.generators, g -> not Automorphisms@.Holds(carrier.N, g)),
    carrier.up)), chain);
end;

Automorphisms@.IsClass := NewCategory("IsMetacyclicAutomorphismClass",
  IsMultiplicativeElementWithInverse and IsAssociativeElement
  and IsFiniteOrderElement);

Automorphisms@.IsClassGroup :=
  IsGroup and CategoryCollections(Automorphisms@.IsClass);

Automorphisms@.IsMapGroup := IsGroup and IsGeneralMappingCollection
  and HasGeneratorsOfGroup;

# Whether the <map> is seen to be an automorphism of <G>. One that is given by a
# function could be tested only on all the elements.
Automorphisms@.IsSeenAutomorphism := function(G, map)
  return (IsGroupGeneralMappingByImages(map) or HasIsGroupHomomorphism(map))
    and Source(map) = G and Range(map) = G and IsGroupHomomorphism(map)
    and IsBijective(map);
end;

# The known group of which the mappings in <H> are automorphisms; fail if there
# is none, as for a group of other bijections.
Automorphisms@.DomainOf := function(H)
  local G;
  G := Source(One(H));
  if not IsBound(H!.metacyclicHasDomain) then
    if not Known@.IsClaimed(G) then
      return fail;
    fi;
    H!.metacyclicHasDomain := ForAll(GeneratorsOfGroup(H),
      map -> Automorphisms@.IsSeenAutomorphism(G, map));
  fi;
  if not H!.metacyclicHasDomain then
    return fail;
  fi;
  return G;
end;

# The degree up to which GAP is quick in a group of permutations.
Automorphisms@.fewPoints := 2 ^ 12;

# Whether GAP works in <H> through permutations, and sooner than a chain would.
# The orbits on lines multiply, where the degrees add.
Automorphisms@.IsPermuted := function(carrier, H)
  local flag, degree;
  flag := carrier.flag;
  if IsEmpty(flag.moving) or not (HasIsHandledByNiceMonomorphism(H)
                                  and IsHandledByNiceMonomorphism(H)) then
    return false;
  fi;
  degree := Automorphisms@.FullDegree(flag);
  return degree <= Automorphisms@.fewPoints * Minimum(2 ^ 6,
    Maximum(1, Product(flag.moving, top -> top.p + 1) / 2 ^ 6));
end;

# Installs the <operation> for both kinds of group, with <more> arguments after
# it. The function <f> gets the carrier, the group and those.
Automorphisms@.InstallAbout := function(operation, relation, more, f)
  Automorphisms@.InstallOnMaps(operation, relation, more,
  function(carrier, H, arguments...)
    if Automorphisms@.IsPermuted(carrier, H) then
      return TRY_NEXT_METHOD;
    fi;
    return CallFuncList(f, Concatenation([carrier, H], arguments));
  end);
  InstallOtherMethod(operation, "for a quotient of automorphisms", relation,
    Concatenation([Automorphisms@.IsClassGroup and HasGeneratorsOfGroup], more),
    Known@.rank, {H, arguments...} -> CallFuncList(f, Concatenation(
      [Automorphisms@.Named(FamilyObj(One(H))!.carrier, operation), H],
      arguments)));
end;

Automorphisms@.InstallOnMaps := function(operation, relation, more, f)
  Known@.InstallAbout(rec(operation := operation, relation := relation,
    filters := Concatenation([Automorphisms@.IsMapGroup], more),
    work := "automorphisms", isInside := true,
    group := {H, _...} -> Automorphisms@.DomainOf(H),
    run := {view, H, arguments...} -> CallFuncList(f, Concatenation(
      [Automorphisms@.Named(Automorphisms@.MapCarrier(view), operation), H],
      arguments))));
end;

Automorphisms@.Named := function(carrier, operation)
  carrier.flag.name := ReplacedString(NameFunction(operation), "Op", "");
  return carrier;
end;

# The function for those that gives <f> the chain too, after the group. A chain
# that it returns becomes a subgroup.
Automorphisms@.WithChain := f -> function(carrier, H, arguments...)
  local chain, result;
  chain := Automorphisms@.ChainIn(carrier, H);
  if chain = fail then
    return TRY_NEXT_METHOD;
  fi;
  result := CallFuncList(f, Concatenation([carrier, H, chain], arguments));
  if IsRecord(result) and IsBound(result.basis) then
    return Automorphisms@.GroupOf(carrier, H, result);
  fi;
  return result;
end;

Automorphisms@.Install := function(operation, relation, more, f)
  Automorphisms@.InstallAbout(operation, relation, more,
                              Automorphisms@.WithChain(f));
end;

# For two groups. <f> gets the carrier, both chains, and both groups.
Automorphisms@.InstallOnTwo := function(operation, f)
  Automorphisms@.InstallAbout(operation, IsIdenticalObj, [IsGroup],
  function(carrier, H, K)
    local chains;
    chains := List([H, K], U -> Automorphisms@.ChainIn(carrier, U));
    if fail in chains then
      return TRY_NEXT_METHOD;
    fi;
    return f(carrier, chains[1], chains[2], [H, K]);
  end);
end;
