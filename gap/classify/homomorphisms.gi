# The homomorphisms between two known groups.
#
# Each is the map onto a quotient, followed by an isomorphism to a subgroup and
# an automorphism of that. The quotients and the subgroups come in the strata of
# strata.gi, so the maps are counted before any is made.

# The images of a and b under an isomorphism from the group with the parameters
# <x> to that with the parameters <y>, as pairs of <y>.
Classify@.IsomorphismPairs := function(view, x, y)
  local target, source, generators;
  # The kernel finds generators of both groups for the same minimal parameters.
  target := Known@.Must(view,
    Base@.WithParameterRecord(Base@.AskAbout("group.minimize", y)));
  source := Known@.Must(view,
    Base@.WithParameterRecord(Base@.AskAbout("group.transport", x,
      Base@.ParameterList(target.parameters))));
  generators := NormalForm@.FramePairs(target);
  return List(NormalForm@.StandardPairs(x), g ->
    NormalForm@.PairImage(y, generators, NormalForm@.PairInFrame(source, g)));
end;

# The homomorphism between the groups of the views <from> and <to> that takes a
# and b to these <pairs>, which are for the parameters of <to>.
Classify@.MapBetween := function(from, to, pairs)
  local map;
  map := Maps@.Homomorphism(from.group, to.group,
    Known@.OwnGenerators(from), List(pairs, g -> Known@.OwnElement(to, g)));
  SetIsMapping(map, true);
  return map;
end;

# The bytes of a homomorphism, with its lists and attributes but no elements.
Classify@.mapBytes := 2048;

# A homomorphism holds two generators and their images.
Classify@.elementsPerMap := 4;

# Refuses a list of <count> maps, unless it can be held. The message calls them
# <things>.
Classify@.CheckMaps := function(view, count, things, advice)
  local bytes;
  bytes := Classify@.mapBytes +
           Classify@.elementsPerMap * Known@.ElementBytes(view);
  Known@.Must(view, Base@.CheckLength(count, things, bytes, advice));
end;

Classify@.oneMapAdvice := "the option findall := false gives one";

Classify@.allMapsAdvice :=
  "GQuotients and IsomorphicSubgroups give their kernels and images";

# The view of the second group <H> of GQuotients or IsomorphicSubgroups. The
# result is false if <H> can be neither a quotient nor a subgroup, since it is
# not metacyclic or its order does not fit. It is fail if GAP is to answer.
Classify@.SecondView := function(view, H)
  local other;
  if not Known@.IsKnown(H) then
    if Recognise@.Recognise(H, "the second group") = false then
      return false;
    elif not Known@.IsKnown(H) then
      return fail;
    fi;
  fi;
  other := Known@.View(view.name, H);
  if Known@.SizeOf(view) mod Known@.SizeOf(other) <> 0 then
    return false;
  fi;
  return other;
end;

# A map onto the group of the view <other>, whose kernel has the triple <N>.
Classify@.Epimorphism := function(view, other, N)
  local quotient, map;
  quotient := Classify@.QuotientParameters(view.parameters, N);
  map := Classify@.MapBetween(view, other,
    Classify@.IsomorphismPairs(view, quotient, other.parameters));
  SetIsSurjective(map, true);
  Maps@.SetKernel(view, map, Known@.OwnSubgroup(view, N));
  return map;
end;

InstallOtherMethod(GQuotients,
  "for a known group, from the types of its quotients",
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Known@.Answer("GQuotients", G, function(view)
  local other, strata, kernels;
  other := Classify@.SecondView(view, H);
  if other = fail then
    TryNextMethod();
  elif other = false then
    return [];
  fi;
  strata := Classify@.QuotientStrataLike(view, other);
  if ValueOption("findall") = false and not IsEmpty(strata) then
    kernels := [Classify@.FirstTriple(strata[1])];
  else
    Classify@.CheckMaps(view, Sum(strata, stratum -> stratum.count),
                        "quotients", Classify@.oneMapAdvice);
    kernels := Concatenation(List(strata, Classify@.TriplesIn));
  fi;
  return List(kernels, N -> Classify@.Epimorphism(view, other, N));
end));

# An embedding of the group of the view <other>, whose image has the triple <U>.
Classify@.Monomorphism := function(view, other, U)
  local x, pairs, map;
  x := view.parameters;
  pairs := Classify@.IsomorphismPairs(view, other.parameters,
                                      NormalForm@.TripleParameters(x, U));
  map := Classify@.MapBetween(other, view,
                              List(pairs, g -> NormalForm@.PairFrom(x, U, g)));
  SetIsInjective(map, true);
  return map;
end;

InstallOtherMethod(IsomorphicSubgroups,
  "for a known group, from the types of its subgroups",
  [Known@.IsClaimed, IsGroup], Known@.rank,
{G, H} -> Known@.Answer("IsomorphicSubgroups", G, function(view)
  local other, strata, count, images;
  other := Classify@.SecondView(view, H);
  if other = fail then
    TryNextMethod();
  elif other = false then
    return [];
  fi;
  strata := Classify@.SubgroupStrataLike(view, other);
  if ValueOption("findall") = false and not IsEmpty(strata) then
    images := [Classify@.FirstTriple(strata[1])];
  else
    count := Sum(strata, stratum -> Classify@.FewestClasses(view, stratum));
    Classify@.CheckMaps(view, count, "embeddings or more",
                        Classify@.oneMapAdvice);
    images := Concatenation(
      List(strata, stratum -> Classify@.ClassesIn(view, stratum)));
  fi;
  return List(images, U -> Classify@.Monomorphism(view, other, U));
end));

# A *match* is a record with a stratum of quotients of <from> and a stratum of
# subgroups of <to> that have the same type. This lists those of these <orders>.
Classify@.Matches := function(from, to, orders)
  local matches, order, candidates, quotients, subgroups, stratum;
  matches := [];
  for order in orders do
    candidates := Classify@.QuotientStrata(from, order);
    if IsEmpty(candidates) then
      continue;
    fi;
    subgroups := Classify@.SubgroupStrata(to, order);
    for quotients in candidates do
      for stratum in Classify@.OfType(to, subgroups, quotients.type) do
        Add(matches, rec(quotients := quotients, subgroups := stratum));
      od;
    od;
  od;
  return matches;
end;

# The number of isomorphisms from one group to the subgroups in a <stratum>.
Classify@.NrIsomorphismsInto := {view, stratum} -> stratum.count * Known@.Must(
  view, Base@.AskAbout("structure.automorphismGroupSize", stratum.type));

# A lower bound for the number of their classes under conjugation. No class is
# longer than the group of inner automorphisms.
Classify@.FewestClassesInto := function(view, stratum)
  local all, fewest;
  all := Classify@.NrIsomorphismsInto(view, stratum);
  fewest := Classify@.FewestClasses(view, stratum);
  return Maximum(fewest, QuoInt(all, Maps@.NumberOfInner(view)));
end;

# An *image* stands for the maps onto one subgroup that have one kernel. It is a
# record with the triple <U> of the subgroup, and with the count and a function
# list of its automorphisms, one from each coset of the group that the
# automorphisms <ignored> generate.
Classify@.Image := function(view, U, ignored)
  local image;
  image := Automorphisms@.Cosets(view.name,
    NormalForm@.TripleParameters(view.parameters, U), ignored);
  image.triple := U;
  return image;
end;

# The images for all the maps into a <stratum> of subgroups.
Classify@.AllImages := {view, stratum} ->
  List(Classify@.TriplesIn(stratum), U -> Classify@.Image(view, U, []));

# Generators for the automorphisms of the subgroup with the triple <U> that its
# normaliser induces. Each is the pairs in <U> of the images of its a and b.
Classify@.InducedAutomorphisms := function(view, U)
  local x, normalizer, generators, list, g, conjugates;
  x := view.parameters;
  normalizer := Known@.Must(view,
    NormalForm@.Stabilizer(x, [1, 1, 0], [U{[2, 3]}], U[1]));
  generators := NormalForm@.TriplePairs(x, U);
  list := [];
  for g in NormalForm@.TriplePairs(x, normalizer) do
    conjugates := List(generators, h -> NormalForm@.PairConjugate(x, h, g));
    Add(list, List(conjugates, h -> NormalForm@.PairWithin(x, U, h)));
  od;
  return list;
end;

# The images for one map of each class into a <stratum> of subgroups.
Classify@.ImagesUpToConjugacy := {view, stratum} ->
  List(Classify@.ClassesIn(view, stratum),
       U -> Classify@.Image(view, U, Classify@.InducedAutomorphisms(view, U)));

# The maps that an <image> stands for, whose kernel has the triple <N>.
Classify@.MapsWithKernel := function(from, to, N, image)
  local x, y, isomorphism, maps, automorphism, pairs;
  x := to.parameters;
  y := NormalForm@.TripleParameters(x, image.triple);
  isomorphism := Classify@.IsomorphismPairs(from,
    Classify@.QuotientParameters(from.parameters, N), y);
  maps := [];
  for automorphism in image.list() do
    pairs := List(isomorphism, g -> NormalForm@.PairFrom(x, image.triple,
      NormalForm@.PairImage(y, automorphism, g)));
    Add(maps, Classify@.MapBetween(from, to, pairs));
  od;
  return maps;
end;

# The maps for all the <matches>. The function <images> takes the view <to> and
# a stratum of its subgroups to a list of images.
Classify@.MapsOfMatches := function(from, to, matches, images)
  local maps, match, image, N;
  maps := [];
  for match in matches do
    for image in images(to, match.subgroups) do
      Classify@.CheckMaps(from,
                          Length(maps) + match.quotients.count * image.count,
                          "homomorphisms or more", Classify@.allMapsAdvice);
      for N in Classify@.TriplesIn(match.quotients) do
        Append(maps, Classify@.MapsWithKernel(from, to, N, image));
      od;
    od;
  od;
  return maps;
end;

# The homomorphisms from <G> to <H> that the record <request> describes:
#   name             the function that the user called
#   things           what a message calls the maps
#   isUpToConjugacy  whether one map of each class is wanted
#   fewest           takes the view of <H> and a stratum of its subgroups to a
#                    lower bound for the number of maps into those that have one
#                    kernel, which is exact unless classes are wanted
#   images           takes the same two to the list of images
Classify@.Homomorphisms := function(G, H, request)
  local from, to, matches, count;
  Base@.Firmly(request.name, Recognise@.CheckGroup(G, "<G>"));
  Base@.Firmly(request.name, Recognise@.CheckGroup(H, "<H>"));
  from := Known@.View(request.name, G);
  to := Known@.View(request.name, H);
  matches := Classify@.Matches(from, to,
                               Classify@.ImageOrders(from, to, request));
  count := Sum(matches, match ->
               match.quotients.count * request.fewest(to, match.subgroups));
  Classify@.CheckRequest(from, request, count, not request.isUpToConjugacy);
  return Classify@.MapsOfMatches(from, to, matches, request.images);
end;

InstallGlobalFunction(MetacyclicHomomorphisms, {G, H} ->
  Classify@.Homomorphisms(G, H, rec(
    name := "MetacyclicHomomorphisms",
    things := "homomorphisms",
    isUpToConjugacy := false,
    fewest := Classify@.NrIsomorphismsInto,
    images := Classify@.AllImages)));

InstallGlobalFunction(MetacyclicHomomorphismClasses, {G, H} ->
  Classify@.Homomorphisms(G, H, rec(
    name := "MetacyclicHomomorphismClasses",
    things := "classes of homomorphisms",
    isUpToConjugacy := true,
    fewest := Classify@.FewestClassesInto,
    images := Classify@.ImagesUpToConjugacy)));
