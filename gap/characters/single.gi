# Irreducible characters one at a time, in the notation of labels.gi. Such a
# *single* character holds a view, its batch and its label. It knows its value
# at an element, and lists its values only when asked.

Characters@.IsSingle := NewFilter("IsMetacyclicCharacter") and IsClassFunction;

# The sum of the E(d)^(j t^r) for r < o, with the d and o of the <batch>. It is
# rational if the powers of t are all the units, and 0 if they hold all that are
# 1 modulo d/p.
Characters@.PeriodAt := function(view, batch, j)
  local t, d, o, primes, p;
  t := view.parameters.t;
  d := batch.d / GcdInt(batch.d, j);
  o := Known@.Must(view, NormalForm@.UnitOrder(t, d, view.parameters.n));
  primes := List(Known@.Must(view, Base@.Factors(d)), factor -> factor[1]);
  for p in primes do
    if d mod p ^ 2 = 0 and o mod p = 0 and PowerModInt(t, o / p, d / p) = 1 then
      return 0;
    fi;
  od;
  if o = d / Product(primes) * Product(primes, q -> q - 1) then
    return batch.o / o * (-1) ^ Length(primes);
  fi;
  Known@.Must(view, Base@.CheckConductor(d, Characters@.tableAdvice));
  return batch.o / o * Characters@.GaussPeriod(t, d, o, j * d / batch.d mod d);
end;

# The value of the single character <chi> at the element with this <pair>. It is
# a Gauss period times a root of unity, whose angle is a fraction of a turn.
Characters@.ValueAt := function(chi, pair)
  local batch, c, e, i, j, period, angle;
  batch := chi!.batch;
  c := chi!.label[1];
  e := chi!.label[2];
  i := pair[1];
  j := pair[2];
  if i mod batch.o <> 0 then
    return 0;
  fi;
  angle := e * i / (batch.o * batch.W);
  if batch.o = 1 then
    angle := angle + c * j / batch.d;
    period := 1;
  else
    period := Characters@.PeriodAt(chi!.view, batch, c * j);
  fi;
  if period = 0 then
    return 0;
  fi;
  Known@.Must(chi!.view, Base@.CheckConductor(
    LcmInt(DenominatorRat(angle), Conductor(period)), Characters@.tableAdvice));
  return period * Base@.RootOfUnity(DenominatorRat(angle), NumeratorRat(angle));
end;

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
  return List(batch.classPairs, pair -> Characters@.ValueAt(chi, pair));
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
    return Characters@.ValueAt(chi, Known@.OwnPair(chi!.view, g));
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
# the values are few enough for GAP to show them.
Characters@.ShortText := function(chi)
  if Characters@.ClassCount(chi!.view) <= Known@.listable then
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

# A search through residues looks at the limit on steps once in about so many,
# since reading the clock costs more than a step.
Characters@.residuesPerCheck := 256;

# The <k>-th of the units modulo <d> that are the least of their orbits under
# <t>, or a refusal.
Characters@.LeastUnit := function(t, d, k)
  local isSpent, period, c, conjugate;
  isSpent := Base@.Budget();
  period := Characters@.residuesPerCheck;
  c := 1 mod d;
  while k > 1 do
    c := c + 1;
    conjugate := c;
    if GcdInt(c, d) = 1 then
      repeat
        conjugate := conjugate * t mod d;
      until conjugate <= c or (conjugate mod period = 0 and isSpent());
      if conjugate = c then
        k := k - 1;
      fi;
    fi;
    if k > Base@.limits.steps
        or ((conjugate > c or c mod period = 0) and isSpent()) then
      return Base@.Advise(Base@.Refusal("steps", "character number <k> is too",
        " far among its Galois conjugates"), "take an earlier one");
    fi;
  od;
  return c;
end;

InstallGlobalFunction(MetacyclicCharacter, function(G, k)
  local view, x, count, batch, perOrbit, c, label;
  Base@.Firmly("MetacyclicCharacter", Recognise@.CheckGroup(G, "<G>"));
  view := Known@.View("MetacyclicCharacter", G);
  x := view.parameters;
  count := Characters@.ClassCount(view);
  if not IsPosInt(k) or k > count then
    Base@.Reject(view.name, "<k> must be an integer from 1 to ", count);
  fi;
  for batch in Characters@.Batches(view, x.m) do
    perOrbit := x.n / batch.o;
    count := batch.units / batch.o * perOrbit;
    if k <= count then
      break;
    fi;
    k := k - count;
  od;
  c := Known@.Must(view,
    Characters@.LeastUnit(x.t, batch.d, QuoInt(k - 1, perOrbit) + 1));
  label := Characters@.Label(x, batch, c, (k - 1) mod perOrbit);
  return Characters@.Singles(view, batch, [label])[1];
end);
