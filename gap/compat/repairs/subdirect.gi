# Subdirect products of pc groups. GAP's method reads the pcgs of the
# whole family, so for a proper subgroup it makes a group that is too large.
#
# GAP 4.12.1 and 4.15.1 have the fault, and no report of it is known. The
# documented way round is to pass to PcGroupWithPcgs of each subgroup.

Repairs@.IsProperInFamily := G -> Length(Pcgs(G)) < Length(FamilyPcgs(G));

# The pairs of elements of <G> and <H> that have the same image, as a subgroup
# of the direct product.
InstallMethod(SubdirectProductOp, "for subgroups of known pc groups",
  [IsPcGroup, IsPcGroup, IsGroupHomomorphism, IsGroupHomomorphism], Known@.rank,
function(G, H, fromG, fromH)
  local P, pair, kernel, generators, S;
  if not (ForAny([G, H], Repairs@.IsProperInFamily)
          and ForAny([G, H], Maps@.DescendsFromKnown)) then
    TryNextMethod();
  fi;
  Known@.Announce("SubdirectProduct");
  P := DirectProduct(G, H);
  pair := {g, h} -> ImagesRepresentative(Embedding(P, 1), g)
                    * ImagesRepresentative(Embedding(P, 2), h);
  if Source(fromH) <> H then
    fromH := RestrictedMapping(fromH, H);
  fi;
  kernel := KernelOfMultiplicativeGeneralMapping(fromH);
  generators := Concatenation(
    List(GeneratorsOfGroup(G), g -> pair(g,
      PreImagesRepresentative(fromH, ImagesRepresentative(fromG, g)))),
    List(GeneratorsOfGroup(kernel), h -> pair(One(G), h)));
  S := GroupWithGenerators(generators, One(P));
  Compat@.SetSubdirectFactors(S, [G, H], [fromG, fromH],
    List([1, 2], k -> RestrictedMapping(Projection(P, k), S)));
  return S;
end);
