# Guards for what GAP builds from a known group: words, new pc groups, algebras
# and permutations. Each refuses what cannot be held or finished, and otherwise
# gives way.

# The function <check> takes the view and the arguments to a refusal, or to
# anything else.
Methods@.InstallCheck := function(operations, filters, group, check)
  Perform(operations, function(operation)
    Known@.InstallAbout(rec(operation := operation, filters := filters,
      work := "walking", group := group, rank := Known@.rank + 100,
      run := function(view, arguments...)
        Known@.Must(view,
                    CallFuncList(check, Concatenation([view], arguments)));
        TryNextMethod();
      end));
  end);
end;

Methods@.CheckLetters := count -> Base@.CheckLength(count, "letters", 20,
  "ask the group itself, or use MCExponents or ExtRepOfObj for its words");

# GAP's algorithms for presentations spell out their words, which they may first
# copy to another free group. Only these words can have large exponents.
Perform([[], [IsList]], function(more)
  InstallOtherMethod(LetterRepAssocWord, "for a word that may be too long",
    Concatenation([IsSyllableAssocWordRep and IsInfBitsAssocWord], more), 1,
  function(word, _...)
    Base@.Firmly("a word in a presentation",
      Methods@.CheckLetters(Presentations@.Letters(ExtRepOfObj(word))));
    TryNextMethod();
  end);
end);

Methods@.LargestPrime := view ->
  Maximum(Concatenation([1], Known@.OwnPrimes(view)));

Methods@.CheckCollection := function(view, _...)
  local steps;
  if view.root.form = "pc" and not view.root.isQuick then
    return true;
  fi;
  steps := Known@.StepsIn(view, view.parameters);
  if steps = infinity then
    return Base@.Advise(Base@.Refusal("memory", "GAP's pc groups need primes ",
      "below 2^27, and the order ", Known@.SizeOf(view), " has a larger one"),
      "the manual lists the commands that need no pc group");
  elif steps > Maximum(Known@.collectable, 64 * Base@.limits.steps) then
    return Base@.Advise(Base@.Refusal("steps", "collection takes about ", steps,
      " steps for one product"),
      "the manual lists the commands that need no collection");
  fi;
  return steps;
end;

CallFuncList(function()
  local known, last, ring;
  known := IsGroup and Known@.IsClaimed;
  last := {arguments...} -> Last(arguments);

  Methods@.InstallCheck([SplitExtension, Extensions, TwoCocycles,
                         TwoCohomology, TwoCohomologyGeneric],
    [known, IsObject], ReturnFirst, Methods@.CheckCollection);
  Methods@.InstallCheck([SemidirectProduct], [known, IsRecord], ReturnFirst,
                        Methods@.CheckCollection);
  Methods@.InstallCheck([SemidirectProduct],
    [IsGroup, IsGroupHomomorphism, known], last,
    function(view, G, _, N)
      if not view.root.form in ["mc", "pc"] or IsSubgroupFpGroup(G)
          or (IsCyclic(N) and IsCyclic(G)) then
        return true;
      fi;
      return Methods@.CheckCollection(view);
    end);
  Methods@.InstallCheck([IsomorphismFpGroupByChiefSeries], [known, IsString],
    ReturnFirst,
    {view, _...} -> Methods@.CheckLetters(Methods@.LargestPrime(view)));
  Methods@.InstallCheck([FreeProductOp], [IsList, IsGroup],
    {list, _} -> Maps@.LargestKnown(list),
    {view, _...} -> Methods@.CheckLetters(Methods@.LargestPrime(view)));

  # The basis of a left ideal other than 0 meets every element of the group.
  ring := function(R)
    if not (HasIsGroupRing(R) and IsGroupRing(R)) then
      return fail;
    fi;
    return UnderlyingMagma(R);
  end;
  Perform([[IsGroupRing, ring],
           [IsFLMLOR and HasLeftActingRingOfIdeal,
            I -> ring(LeftActingRingOfIdeal(I))]], function(kind)
    Methods@.InstallCheck([Basis], [kind[1]], kind[2], function(view, R)
      if ring(R) = fail and not ForAny(
          [GeneratorsOfLeftIdeal, GeneratorsOfTwoSidedIdeal],
          f -> Tester(f)(R) and not ForAll(f(R), IsZero)) then
        return true;
      fi;
      return Base@.CheckLength(Known@.SizeOf(view), "coefficients",
        2 * Known@.TypicalBytes(view) + 32,
        "MetacyclicWedderburnComponents needs no basis");
    end);
  end);

  # GAP lists a group of tuples to find its size.
  Methods@.InstallCheck([Enumerator],
    [IsGroup and HasGeneratorsOfGroup and IsDirectProductElementCollection],
    H -> Maps@.LargestKnown(List(One(H), Known@.FamilyGroup)), function(_, H)
      local orders;
      orders := List(GeneratorsOfGroup(H), Order);
      if infinity in orders then
        return true;
      fi;
      return Base@.CheckLength(Lcm(Concatenation([1], orders)),
        "elements or more", 256,
        "IsMetacyclic makes the group known, if it is metacyclic");
    end);
end, []);

# The rank is low, since other packages may number more orders.
if IsBoundGlobal("IdGroupsAvailable") then
  Known@.InstallAbout(rec(operation := ValueGlobal("IdGroup"), rank := 0,
    filters := [IsGroup and Known@.IsClaimed], work := "walking",
    group := IdFunc,
    run := function(view, _)
      if ValueGlobal("IdGroupsAvailable")(Known@.SizeOf(view)) then
        TryNextMethod();
      fi;
      return Base@.Advise(Base@.Refusal("invalid", "the small groups have no ",
        "numbers at the order ", Known@.SizeOf(view)),
        "use IdMetacyclicGroup or MetacyclicInvariants");
    end));
fi;
