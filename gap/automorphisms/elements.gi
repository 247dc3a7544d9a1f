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

# A uniform element of <H>, or TRY_NEXT_METHOD.
Automorphisms@.RandomMember := function(carrier, source, H)
  local chain;
  if Automorphisms@.IsWhole(H) then
    return carrier.element(Automorphisms@.RandomOfAll(carrier.series, source));
  fi;
  chain := Automorphisms@.ServingChain(carrier, H);
  if chain = fail then
    return TRY_NEXT_METHOD;
  fi;
  return carrier.element(Automorphisms@.Random(chain, source));
end;

InstallOtherMethod(Random, "for automorphisms, along their stabiliser chain",
                   [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerByCarrier("Random", H,
  carrier -> Automorphisms@.RandomMember(carrier, GlobalMersenneTwister, H)));

InstallOtherMethod(Random,
  "for a random source and automorphisms, along their stabiliser chain",
  [IsRandomSource, Automorphisms@.IsGroup], Known@.rank,
{source, H} -> Automorphisms@.AnswerByCarrier("Random", H,
  carrier -> Automorphisms@.RandomMember(carrier, source, H)));

# Refuses a list of the elements of <H>, unless it can be held.
Automorphisms@.CheckRoom := {carrier, H} -> Known@.Must(carrier.view,
  Base@.CheckLength(Size(H), "elements", carrier.elementBytes,
                    "Size, Random and \"in\" need no list"));

# GAP would take a stored set for the list and the enumerator. Those must agree,
# and start with the identity, so both are fixed before the set is stored.
InstallOtherMethod(AsSSortedList,
  "for automorphisms, as the products along their stabiliser chain",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerByCarrier("AsSSortedList", H, function(carrier)
  local chain;
  if Automorphisms@.IsPermuted(carrier, H) then
    TryNextMethod();
  fi;
  Automorphisms@.CheckRoom(carrier, H);
  chain := Automorphisms@.ChainIn(carrier, H);
  if chain = fail then
    TryNextMethod();
  elif HasEnumerator(H) then
    SetAsList(H, ConstantTimeAccessList(Enumerator(H)));
  elif not HasAsList(H) then
    SetAsList(H,
      List(Automorphisms@.LeftTransversal(chain, carrier.N), carrier.element));
  fi;
  SetEnumerator(H, AsList(H));
  return Set(AsList(H));
end));

# Leaves the listing of <H> to GAP, unless the list cannot be held.
Automorphisms@.GuardList := function(carrier, H)
  if not Automorphisms@.IsPermuted(carrier, H) then
    Automorphisms@.CheckRoom(carrier, H);
  fi;
  return TRY_NEXT_METHOD;
end;

InstallOtherMethod(AsList, "for automorphisms, to refuse too long a list",
                   [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerByCarrier("AsList", H,
  carrier -> Automorphisms@.GuardList(carrier, H)));

InstallOtherMethod(Enumerator,
  "for automorphisms, to refuse an enumerator that would list too many",
  [Automorphisms@.IsGroup], Known@.rank,
H -> Automorphisms@.AnswerByCarrier("Enumerator", H,
  carrier -> Automorphisms@.GuardList(carrier, H)));
