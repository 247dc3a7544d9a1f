# Irreducible characters one at a time, in the notation of labels.gi. Such a
# *single* character holds a view, its batch and its label. It knows its value
# at an element, and lists its values only when asked.

Characters@.IsSingle := NewFilter("IsMetacyclicCharacter") and IsClassFunction;

# The values of the single character <chi> at the elements with these <pairs>.
Characters@.ValuesAt := {chi, pairs} -> Known@.Must(chi!.view,
  Characters@.Values(chi!.view.parameters.t, chi!.batch, chi!.label,
                     Concatenation(pairs)));

# The single characters of the <batch> with these <labels>. They are copies of
# one template, since GAP is slow to set the attributes of each.
Characters@.Singles := function(view, batch, labels)
  local first, template;
  first := Objectify(NewType(FamilyObj([1]),
    Characters@.IsSingle and IsAttributeStoringRep),
    rec(view := view, batch := batch));
  SetUnderlyingGroup(first, view.group);
  SetDegreeOfCharacter(first, batch.o);
  SetIsIrreducibleCharacter(first, true);
  SetIsCharacter(first, true);
  SetIsVirtualCharacter(first, true);
  template := Compat@.Components(first);
  return List(labels, function(label)
    template.label := label;
    return Compat@.WithType(ShallowCopy(template), TypeObj(first));
  end);
end;

# The table is made only on demand, since it lists the classes.
InstallMethod(UnderlyingCharacterTable,
  "for a single metacyclic character, as the table of its group",
  [Characters@.IsSingle], chi -> OrdinaryCharacterTable(chi!.view.group));

# The characters of a batch share the pairs of the classes, and the roots of
# unity.
InstallMethod(ValuesOfClassFunction,
  "for a single metacyclic character, from its label", [Characters@.IsSingle],
function(chi)
  local batch, order;
  batch := chi!.batch;
  if not IsBound(batch.classPairs) then
    batch.classPairs := Characters@.ClassPairs(chi!.view,
      ConjugacyClasses(UnderlyingCharacterTable(chi)));
    order := LcmInt(batch.d, batch.W);
    if batch.o = 1 and order <= GetCyclotomicsLimit() then
      batch.values := Characters@.LinearValues(batch,
        Characters@.Columns(chi!.view.parameters, batch.classPairs, order));
    fi;
  fi;
  if IsBound(batch.values) then
    return batch.values(chi!.label);
  fi;
  return Characters@.ValuesAt(chi, batch.classPairs);
end);

InstallMethod(\=, "for two single metacyclic characters, by their labels",
  IsIdenticalObj, [Characters@.IsSingle, Characters@.IsSingle], Known@.rank,
function(chi, psi)
  if not IsIdenticalObj(chi!.view.group, psi!.view.group) then
    TryNextMethod();
  fi;
  return chi!.batch.d = psi!.batch.d and chi!.label = psi!.label;
end);

InstallOtherMethod(\^,
  "for an element and a single metacyclic character, with no list of classes",
  [IsMultiplicativeElementWithInverse, Characters@.IsSingle], Known@.firstRank,
function(g, chi)
  if IsClassFunction(g) then
    TryNextMethod();
  fi;
  return Known@.Supply("<g> ^ <chi>", chi!.view.group, function(view)
    if Known@.PairIn(view, g) = fail or Known@.OwnPair(view, g) = fail then
      Base@.Reject(view.name, "<g> must lie in the group of <chi>");
    fi;
    return Characters@.ValuesAt(chi, [Known@.OwnPair(chi!.view, g)])[1];
  end);
end);

InstallMethod(\[\],
  "for a single metacyclic character, with no list for its degree",
  [Characters@.IsSingle, IsPosInt], Known@.rank,
function(chi, k)
  if k = 1 and not HasValuesOfClassFunction(chi) then
    return chi!.batch.o;
  fi;
  return ValuesOfClassFunction(chi)[k];
end);

# The text that stands for the single character <chi>. It is TRY_NEXT_METHOD if
# the values are few enough for GAP to show them. There are at least n classes,
# and at least m/n, so a large group needs no count.
Characters@.ShortText := function(chi)
  if Known@.SizeOf(chi!.view) <= Known@.listable ^ 3
      and Characters@.ClassCount(chi!.view) <= Known@.listable then
    return TRY_NEXT_METHOD;
  fi;
  return Concatenation("<irreducible character of degree ",
                       String(chi!.batch.o), ">");
end;

Characters@.PrintShortText := function(chi)
  local text;
  text := Characters@.ShortText(chi);
  if IsIdenticalObj(text, TRY_NEXT_METHOD) then
    TryNextMethod();
  fi;
  Print(text);
end;

InstallMethod(ViewString,
  "for a single metacyclic character, as a short text to view",
  [Characters@.IsSingle], Known@.rank, Characters@.ShortText);

InstallMethod(String, "for a single metacyclic character, as a short text",
  [Characters@.IsSingle], Known@.rank, Characters@.ShortText);

InstallMethod(ViewObj,
  "for a single metacyclic character, viewed without its many values",
  [Characters@.IsSingle], Known@.rank, Characters@.PrintShortText);

InstallMethod(PrintObj,
  "for a single metacyclic character, printed without its many values",
  [Characters@.IsSingle], Known@.rank, Characters@.PrintShortText);

# Raises the error for a <k> that got no character. The kernel's <reply> is a
# refusal, or fail if there is no such character. Only this counts the classes,
# which may be out of reach where the first characters are not.
Characters@.RejectNumber := function(view, k, reply)
  local count;
  count := Base@.AskAbout("structure.nrConjugacyClasses", view.parameters);
  if not IsInt(count) then
    count := "the number of classes";
  fi;
  if reply = fail or (IsInt(count) and k > count) then
    Base@.Reject(view.name, "<k> must be an integer from 1 to ", count);
  fi;
  Known@.Must(view,
    Base@.WithDefaults(reply, rec(advice := "take an earlier one")));
end;

InstallGlobalFunction(MetacyclicCharacter, function(G, k)
  local view, x, place, batch;
  Base@.Firmly("MetacyclicCharacter", Recognise@.CheckGroup(G, "<G>"));
  view := Known@.View("MetacyclicCharacter", G);
  x := view.parameters;
  place := fail;
  if IsPosInt(k) and k <= Known@.SizeOf(view) then
    place := Base@.AskAbout("algebra.place", x, [k - 1]);
  fi;
  if not Base@.IsResult(place) then
    Characters@.RejectNumber(view, k, place);
  fi;
  batch := Characters@.Batch(x, place.d, place.o);
  return Characters@.Singles(view, batch,
    [Characters@.Label(x, batch, place.c, place.offset)])[1];
end);
