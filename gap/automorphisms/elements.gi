# GAP's operations on the elements of a group of automorphisms, or of a quotient
# of one: counting, testing, choosing and listing them.

InstallOtherMethod(Size, "for automorphisms, from their stabiliser chain",
                   [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.Answer("Size", H,
  {carrier, chain} -> Automorphisms@.Index(chain, carrier.N)));

InstallOtherMethod(IsFinite, "for automorphisms of a known group, as true",
                   [Automorphisms@.IsMapGroup], Known@.rank,
  H -> Automorphisms@.AnswerByCarrier("IsFinite", H, ReturnTrue));

InstallOtherMethod(\in, "for a group of automorphisms, by sifting", IsElmsColls,
                   [IsObject, Automorphisms@.IsGroup], Known@.rank,
{g, H} -> Automorphisms@.AnswerByCarrier("in", H, function(carrier)
  local pairs, chain;
  pairs := carrier.pairs(g);
  if pairs = fail then
    return false;
  elif Automorphisms@.IsWhole(H) then
    return true;
  fi;
  chain := Automorphisms@.ServingChain(carrier, H);
  if chain = fail then
    TryNextMethod();
  fi;
  return Automorphisms@.Contains(chain, pairs);
end));

# A uniform element of <H>, or TRY_NEXT_METHOD. The group of all automorphisms
# keeps its sampler.
Automorphisms@.RandomMember := function(source, H)
  if not Automorphisms@.IsWhole(H) then
    return Automorphisms@.Answer("Random", H, {carrier, chain} ->
      carrier.element(Automorphisms@.Random(chain, source)));
  fi;
  return Automorphisms@.AnswerForAll("Random", H, function(view)
    if not IsBound(H!.metacyclicSampler) then
      H!.metacyclicSampler := Automorphisms@.Sampler(view);
    fi;
    return Maps@.Automorphism(view, H!.metacyclicSampler(source));
  end);
end;

InstallOtherMethod(Random, "for automorphisms, along their stabiliser chain",
                   [Automorphisms@.IsGroup], Known@.rank,
  H -> Automorphisms@.RandomMember(GlobalMersenneTwister, H));

InstallOtherMethod(Random,
  "for a random source and automorphisms, along their stabiliser chain",
  [IsRandomSource, Automorphisms@.IsGroup], Known@.rank,
  Automorphisms@.RandomMember);

# The value of the function <method> at the carrier and the chain of <H>, for
# the command <name>, which lists the elements. Too long a list is refused,
# unless GAP can enumerate it through permutations.
Automorphisms@.AnswerWithList := {name, H, method} ->
Automorphisms@.AnswerByCarrier(name, H, function(carrier)
  local room, chain;
  room := Base@.CheckLength(Size(H), "elements", carrier.elementBytes,
                            "Size, Random and \"in\" need no list");
  if Base@.IsRefusal(room) and Automorphisms@.IsPermuted(carrier, H) then
    return TRY_NEXT_METHOD;
  fi;
  Known@.Must(carrier.view, room);
  chain := Automorphisms@.PreferredChain(carrier, H);
  if chain = fail then
    return TRY_NEXT_METHOD;
  fi;
  return method(carrier, chain);
end);

InstallOtherMethod(Enumerator,
  "for automorphisms, as the products along their stabiliser chain",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerWithList("Enumerator", H, function(carrier, chain)
  if HasAsList(H) then
    return AsList(H);
  fi;
  return Automorphisms@.Enumerator(carrier, H, chain);
end));

InstallOtherMethod(AsList, "for automorphisms, in the order of the enumerator",
                   [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerWithList("AsList", H,
                                   {_...} -> AsList(Enumerator(H))));

# GAP would take a stored set for the list and the enumerator. Those must agree,
# and start with the identity, so both are fixed before the set is stored.
InstallOtherMethod(AsSSortedList,
  "for automorphisms, by the ranks of their images",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerWithList("AsSSortedList", H, function(carrier, _)
  Enumerator(H);
  if Automorphisms@.IsClassGroup(H) then
    return Set(AsList(H));
  fi;
  return Automorphisms@.SortedMaps(carrier, AsList(H));
end));
