# Proving that a group lies in the root that it claims.

# The triple that the <elements> generate in the <root>, fail if one lies
# outside, or a refusal.
Known@.TripleSpanned := function(root, elements)
  local pairs;
  pairs := List(elements, root.exponents);
  if fail in pairs then
    return fail;
  elif not ForAll(pairs, IsList) then
    return First(pairs, Base@.IsRefusal);
  fi;
  return NormalForm@.Triple(root.parameters, pairs);
end;

# The triple of <G> in its root, which is then stored; or a refusal. It is fail
# if <G> claims no root, or claims one wrongly.
Known@.Place := function(G)
  local triple;
  if Known@.HasTriple(G) then
    return Known@.TripleOf(G);
  elif IsBound(FamilyObj(G)!.metacyclicRoot) and HasGeneratorsOfGroup(G) then
    # It may be older than the root of its family.
    Setter(Known@.Root)(G, FamilyObj(G)!.metacyclicRoot);
  fi;
  if not Known@.IsClaimed(G) then
    return fail;
  fi;
  triple := Known@.TripleSpanned(Known@.Root(G), GeneratorsOfGroup(G));
  if triple = fail then
    Known@.DropClaim(G);
  elif IsList(triple) then
    Setter(Known@.TripleOf)(G, triple);
    # GAP's methods learn this in passing, and others then rely on it.
    if triple = NormalForm@.TrivialTriple(Known@.Root(G).parameters) then
      SetSize(G, 1);
    fi;
  fi;
  return triple;
end;

Known@.IsKnown := G -> IsList(Known@.Place(G));

# A root of at least this order may be too large for a table of its elements,
# so its subgroups get tables of their own.
Known@.subgroupTablesFrom := 2 ^ 12;

InstallMethod(Known@.Factorization, "for a known group, from that of its root",
              [IsGroup and Known@.HasTriple],
function(G)
  local root, own;
  root := Known@.Root(G);
  own := NormalForm@.Restricted(root, Known@.TripleOf(G));
  if root.form.tabulatesSubgroups and root.size >= Known@.subgroupTablesFrom
      and not IsIdenticalObj(own, root) then
    return NormalForm@.Tabulated(own);
  fi;
  return own;
end);
