# Maps between two known groups. Each is a quotient, an isomorphism to a
# subgroup, and an automorphism of that.

# The pairs of <y> to which an isomorphism takes the a and b of the parameters
# <x>.
Classify@.Matching := function(view, x, y)
  local target, source;
  target := Known@.Must(view,
    Base@.WithParameterRecord(Base@.AskAbout("group.minimize", y)));
  source := Known@.Must(view,
    Base@.WithParameterRecord(Base@.AskAbout("group.transport", x,
      Base@.ParameterList(target.parameters))));
  return List(NormalForm@.StandardPairs(x), g -> NormalForm@.PairImage(y,
    NormalForm@.FramePairs(target), NormalForm@.PairInFrame(source, g)));
end;

# The homomorphism that takes a and b to these own <pairs> of the view <to>.
Classify@.MapBetween := function(from, to, pairs)
  local map;
  map := GroupHomomorphismByImagesNC(from.group, to.group,
    Known@.OwnGenerators(from), List(pairs, g -> Known@.OwnElement(to, g)));
  SetIsMapping(map, true);
  return map;
end;

# Refuses so many maps, unless they can be held.
Classify@.CheckMaps := {view, count, things, advice} -> Known@.Must(view,
  Base@.CheckLength(count, things, 2048 + 4 * Known@.ElementBytes(view),
    advice));

Classify@.oneAdvice := "the option findall := false gives one";

Classify@.mapsAdvice :=
  "GQuotients and IsomorphicSubgroups give their kernels and images";

# For a known group and any other. <f> gets both views and two lists. The second
# has the <strata> of the first group whose type is that of the other. If one
# map is enough it is empty, and the first has one triple from them.
Classify@.InstallOnTypes := function(operation, strata, index, f)
  Known@.InstallInside(operation, ReturnTrue, [IsGroup], "formula",
  function(view, H)
    local other, list, size;
    if not Known@.IsKnown(H) then
      if Classify@.SearchGate(view.group) = fail then
        TryNextMethod();
      fi;
      other := Recognise@.Recognise(H, "the second group");
      if other = false then
        return [];
      elif not Known@.IsKnown(H) then
        TryNextMethod();
      fi;
    fi;
    other := Known@.View(view.name, H);
    size := Known@.SizeOf(other);
    if Known@.SizeOf(view) mod size <> 0 then
      return [];
    fi;
    list := Classify@.OfType(view,
      Classify@.OfIndex(view, strata, index(Known@.SizeOf(view), size)),
        other.parameters);
    if ValueOption("findall") = false then
      return f(view, other, List(list{[1 .. Minimum(1, Length(list))]},
                                 y -> [y.d, y.e, y.first]), []);
    fi;
    return f(view, other, [], list);
  end);
end;

Classify@.SearchGate := Known@.Gate("GQuotients", "search", true);

Classify@.InstallOnTypes(GQuotients, Classify@.QuotientStrata, {_, k} -> k,
function(view, other, triples, strata)
  Classify@.CheckMaps(view, Sum(strata, y -> y.count), "quotients",
                      Classify@.oneAdvice);
  return List(Concatenation(triples,
                            Concatenation(List(strata, Classify@.TriplesIn))),
  function(N)
    local map;
    map := Classify@.MapBetween(view, other, Classify@.Matching(view,
      Classify@.QuotientParameters(view.parameters, N), other.parameters));
    SetIsSurjective(map, true);
    Maps@.SetKernel(view, map, Known@.OwnSubgroup(view, N));
    return map;
  end);
end);

Classify@.InstallOnTypes(IsomorphicSubgroups, Classify@.SubgroupStrata, \/,
function(view, other, triples, strata)
  Classify@.CheckMaps(view, Sum(strata, y -> Classify@.FewestClasses(view, y)),
                      "embeddings or more", Classify@.oneAdvice);
  return List(Concatenation(triples,
    Concatenation(List(strata, y -> Classify@.ClassesIn(view, y)))),
  function(H)
    local map;
    map := Classify@.MapBetween(other, view, List(Classify@.Matching(view,
      other.parameters, NormalForm@.TripleParameters(view.parameters, H)),
      g -> NormalForm@.PairFrom(view.parameters, H, g)));
    SetIsInjective(map, true);
    return map;
  end);
end);

# The pairs of a stratum of quotients and one of subgroups that have one type.
Classify@.MatchingStrata := function(from, to)
  local common, list, size, subgroups, stratum;
  common := GcdInt(Known@.SizeOf(from), Known@.SizeOf(to));
  list := [];
  for size in Methods@.DivisorsUpTo(from, common, common) do
    subgroups := Base@.Lazy({} -> Classify@.OfIndex(to,
      Classify@.SubgroupStrata, Known@.SizeOf(to) / size));
    for stratum in Classify@.OfIndex(from, Classify@.QuotientStrata, size) do
      Append(list, List(Classify@.OfType(to, subgroups(), stratum.type),
                        y -> [stratum, y]));
    od;
  od;
  return list;
end;

# The automorphisms of the subgroup <H> that its normaliser induces.
Classify@.Induced := function(view, H)
  local x;
  x := view.parameters;
  return List(NormalForm@.TriplePairs(x,
      Known@.Must(view,
        NormalForm@.Stabilizer(x, [1, 1, 0], [H{[2, 3]}], H[1]))),
    g -> List(NormalForm@.TriplePairs(x, H), h ->
              NormalForm@.PairWithin(x, H,
                NormalForm@.PairConjugate(x, h, g))));
end;

# The function <images> takes a stratum of subgroups to records with a triple
# and some automorphisms of that.
Classify@.Homomorphisms := function(from, to, matches, images)
  local list, match, image, y, N, pairs;
  list := [];
  for match in matches do
    for image in images(match[2]) do
      y := NormalForm@.TripleParameters(to.parameters, image.triple);
      Classify@.CheckMaps(from, Length(list) + match[1].count * image.count,
                          "homomorphisms or more", Classify@.mapsAdvice);
      for N in Classify@.TriplesIn(match[1]) do
        pairs := Classify@.Matching(from,
                                    Classify@.QuotientParameters(
                                      from.parameters, N), y);
        Append(list, List(image.list(), map -> Classify@.MapBetween(from, to,
          List(pairs, g -> NormalForm@.PairFrom(to.parameters, image.triple,
            NormalForm@.PairImage(y, map, g))))));
      od;
    od;
  od;
  return list;
end;

# <count> is for a view and a stratum of subgroups, and gives at least how many
# maps one quotient has into it. <images> is as above, after the view.
Classify@.InstallOnMaps := function(global, count, things, images)
  InstallGlobalFunction(global, function(G, H)
    local name, from, to, matches;
    name := NameFunction(global);
    Base@.Firmly(name, Recognise@.CheckGroup(G, "<G>"));
    Base@.Firmly(name, Recognise@.CheckGroup(H, "<H>"));
    from := Known@.View(name, G);
    to := Known@.View(name, H);
    matches := Classify@.MatchingStrata(from, to);
    Classify@.CheckMaps(from, Sum(matches, y -> y[1].count
      * count(to, y[2], y[2].count * Known@.Must(to,
          Base@.AskAbout("structure.automorphismGroupSize", y[2].type)))),
      things, Classify@.mapsAdvice);
    return Classify@.Homomorphisms(from, to, matches, y -> images(to, y));
  end);
end;

Classify@.Image := function(view, H, induced)
  local image;
  image := Automorphisms@.Cosets(view.name,
    NormalForm@.TripleParameters(view.parameters, H), induced);
  image.triple := H;
  return image;
end;

Classify@.InstallOnMaps(MetacyclicHomomorphisms, {_, stratum, all} -> all,
  "homomorphisms", {view, stratum} ->
    List(Classify@.TriplesIn(stratum), H -> Classify@.Image(view, H, [])));

# A class is no longer than the group of inner automorphisms.
Classify@.InstallOnMaps(MetacyclicHomomorphismClasses,
  {view, stratum, all} -> Maximum(Classify@.FewestClasses(view, stratum),
    QuoInt(all, Index(view.group, Centre(view.group)))),
  "classes of homomorphisms or more", {view, stratum} ->
    List(Classify@.ClassesIn(view, stratum),
         H -> Classify@.Image(view, H, Classify@.Induced(view, H))));
