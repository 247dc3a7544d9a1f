# The records in which GAP keeps the factors and maps of a product.
#
# This relies on DirectProductInfo, SemidirectProductInfo, SubdirectProductInfo
# and WreathProductInfo, on their components, and on SemidirectFp. Checked in
# GAP 4.12.1 and 4.15.1. The documented way to a factor is the Source of an
# Embedding, which builds a map and may be slow or fail. There is none to make a
# group a product, short of methods for Embedding and Projection that GAP's
# library ignores.

Compat@.DirectFactors := P -> DirectProductInfo(P).groups;

# The lists, with holes, of the maps that the direct product <P> has made. They
# are mutable, and GAP's methods return what is stored in them.
Compat@.StoredEmbeddings := P -> DirectProductInfo(P).embeddings;
Compat@.StoredProjections := P -> DirectProductInfo(P).projections;

# Whether the direct product <P> keeps factors and projections as GAP's own do.
# Another package may store any record.
Compat@.HasUsualFactors := P -> IsBound(DirectProductInfo(P).groups)
  and IsBound(DirectProductInfo(P).projections)
  and ForAll(DirectProductInfo(P).groups, IsGroup);

# The positions of the generators of factor <k> among those of the direct
# product <P>, or fail if they are not stored.
Compat@.FactorPositions := function(P, k)
  local info;
  info := DirectProductInfo(P);
  if not (IsBound(info.first) and IsBound(info.groups[k])) then
    return fail;
  fi;
  return [info.first[k] .. info.first[k + 1] - 1];
end;

# Makes <P> the direct product of the <groups>, with no maps yet. Its generators
# are what the function <generators> gives for them, one factor after another.
Compat@.SetFactorsOn := function(P, groups, generators)
  local first, G;
  first := [1];
  for G in groups do
    Add(first, Last(first) + Length(generators(G)));
  od;
  SetDirectProductInfo(P, rec(groups := groups, first := first,
                              embeddings := [], projections := []));
end;

Compat@.SetDirectFactors := function(P, groups)
  Compat@.SetFactorsOn(P, groups, GeneratorsOfGroup);
end;

Compat@.SetPcFactors := function(P, groups)
  Compat@.SetFactorsOn(P, groups, Pcgs);
end;

# The mutable list of the acting group and the normal factor of the semidirect
# product <P>. The latter need not be a group.
Compat@.SemidirectFactors := P -> SemidirectProductInfo(P).groups;

# Makes <P> the semidirect product of the two <groups>, with their <embeddings>
# and the <projection> onto the first.
Compat@.SetSemidirectFactors := function(P, groups, embeddings, projection)
  SetSemidirectProductInfo(P, rec(groups := groups, embeddings := embeddings,
                                  projections := projection));
end;

# GAP's presentation of the semidirect product, where <G> or <N> is an fp group.
# The documented SemidirectProduct makes the same, but our method comes first.
Compat@.PresentedSemidirectProduct := {G, action, N} ->
  SemidirectFp(G, action, N);

# Makes <S> the subdirect product of the two <groups> over their <maps> to a
# common quotient, with its <projections> onto them.
Compat@.SetSubdirectFactors := function(S, groups, maps, projections)
  SetSubdirectProductInfo(S, rec(groups := groups, homomorphisms := maps,
                                 projections := projections));
end;

# The two groups from which the wreath product <W> was made.
Compat@.WreathFactors := W -> WreathProductInfo(W).groups;

# The permutation group on the copies of the first of those, and their number.
Compat@.WreathTop := W -> WreathProductInfo(W).I;
Compat@.WreathDegree := W -> WreathProductInfo(W).degI;
