# Irreducible characters one at a time, in the notation of irreducibles.gi. Such
# a character knows its value at an element, and lists its values only when
# asked.

Characters@.IsSingle := NewFilter("IsMetacyclicCharacter") and IsClassFunction;

# The sum of the E(d)^(y t^r) for r < o, or a refusal. It is rational if the
# powers of t are all the units, and 0 if they hold all that are 1 modulo d/p.
Characters@.PeriodAt := function(view, series, y)
  local t, d, o, factors;
  t := view.parameters.t;
  d := series.d / GcdInt(series.d, y);
  o := Known@.Must(view, NormalForm@.UnitOrder(t, d, view.parameters.n));
  factors := Known@.Must(view, Base@.Factors(d));
  if ForAny(factors, p -> p[2] > 1 and o mod p[1] = 0
            and PowerModInt(t, o / p[1], d / p[1]) = 1) then
    return 0;
  elif o = Product(factors, p -> (p[1] - 1) * p[1] ^ (p[2] - 1)) then
    return series.o / o * (-1) ^ Length(factors);
  fi;
  Known@.Must(view, Base@.CheckConductor(d, Characters@.tableAdvice));
  return series.o / o * Characters@.GaussPeriod(t, rec(d := d, o := o),
                                                y * d / series.d mod d);
end;

Characters@.ValueAt := function(chi, g)
  local series, period, e;
  series := chi!.series;
  if g[1] mod series.o <> 0 then
    return 0;
  fi;
  e := chi!.pair[2] * g[1] / series.o;
  if series.o = 1 then
    e := e / series.W + chi!.pair[1] * g[2] / series.d;
    period := 1;
  else
    e := e / series.W;
    period := Characters@.PeriodAt(chi!.view, series, chi!.pair[1] * g[2]);
  fi;
  if period = 0 then
    return 0;
  fi;
  Known@.Must(chi!.view, Base@.CheckConductor(
    LcmInt(DenominatorRat(e), Conductor(period)), Characters@.tableAdvice));
  return period * Base@.RootOfUnity(DenominatorRat(e), NumeratorRat(e));
end;

# The characters of the <series> with these <pairs> [c,e]. As in bulk.gi, all
# but the first are copies.
Characters@.Singles := function(view, series, pairs)
  local first, model;
  first := Objectify(NewType(FamilyObj([1]),
    Characters@.IsSingle and IsAttributeStoringRep),
    rec(view := view, series := series));
  SetUnderlyingGroup(first, view.group);
  SetDegreeOfCharacter(first, series.o);
  SetIsIrreducibleCharacter(first, true);
  SetIsCharacter(first, true);
  SetIsVirtualCharacter(first, true);
  model := Methods@.Components(first);
  return List(pairs, function(pair)
    model.pair := pair;
    return SET_TYPE_COMOBJ(ShallowCopy(model), TypeObj(first));
  end);
end;

# GAP's table lists the classes.
InstallMethod(UnderlyingCharacterTable, "for a single metacyclic character",
  [Characters@.IsSingle], chi -> OrdinaryCharacterTable(chi!.view.group));

# The characters of a series share the pairs of the classes, and the roots of
# unity.
InstallMethod(ValuesOfClassFunction, "for a single metacyclic character",
              [Characters@.IsSingle],
function(chi)
  local series, order;
  series := chi!.series;
  if not IsBound(series.classes) then
    series.classes := Characters@.ClassPairs(chi!.view,
      ConjugacyClasses(UnderlyingCharacterTable(chi)));
    order := LcmInt(series.d, series.W);
    if series.o = 1 and order <= GetCyclotomicsLimit() then
      series.values := Characters@.LinearValues(series, series.classes, order,
        Characters@.SharedValues(k -> Base@.RootOfUnity(order, k - 1)));
    fi;
  fi;
  if IsBound(series.values) then
    return series.values(chi!.pair);
  fi;
  return List(series.classes, g -> Characters@.ValueAt(chi, g));
end);

InstallMethod(\=, "for two single metacyclic characters", IsIdenticalObj,
              [Characters@.IsSingle, Characters@.IsSingle], Known@.rank,
function(chi, psi)
  if not IsIdenticalObj(chi!.view.group, psi!.view.group) then
    TryNextMethod();
  fi;
  return chi!.series.d = psi!.series.d and chi!.pair = psi!.pair;
end);

InstallOtherMethod(\^, "for an element and a single metacyclic character",
  [IsMultiplicativeElementWithInverse, Characters@.IsSingle], Known@.rank,
function(g, chi)
  if IsClassFunction(g) then
    TryNextMethod();
  elif Known@.PairIn(chi!.view, g) = fail
      or Known@.OwnPair(chi!.view, g) = fail then
    Base@.Reject("<g> ^ <chi>", "<g> must lie in the group of <chi>");
  fi;
  return Characters@.ValueAt(chi, Known@.OwnPair(chi!.view, g));
end);

InstallMethod(\[\], "for a single metacyclic character",
              [Characters@.IsSingle, IsPosInt], Known@.rank,
function(chi, k)
  if k = 1 and not HasValuesOfClassFunction(chi) then
    return chi!.series.o;
  fi;
  return ValuesOfClassFunction(chi)[k];
end);

Perform([[ViewObj, Print], [PrintObj, Print], [ViewString, IdFunc],
         [String, IdFunc]], function(way)
  InstallMethod(way[1], "for a single metacyclic character",
                [Characters@.IsSingle], Known@.rank,
  function(chi)
    local text;
    if NrConjugacyClasses(chi!.view.group) <= Known@.listable then
      TryNextMethod();
    fi;
    text := Concatenation("<irreducible character of degree ",
                          String(chi!.series.o), ">");
    if way[2] = IdFunc then
      return text;
    fi;
    Print(text);
  end);
end);

# The <k>-th of the units modulo <d> that are the least of their orbits.
Characters@.LeastUnit := function(t, d, k)
  local isSpent, c, y;
  isSpent := Base@.Budget();
  c := 1 mod d;
  while k > 1 do
    c := c + 1;
    y := c;
    if GcdInt(c, d) = 1 then
      repeat
        y := y * t mod d;
      until y <= c or (y mod 256 = 0 and isSpent());
      k := k - Number([y], z -> z = c);
    fi;
    if k > Base@.limits.steps or (y > c or c mod 256 = 0) and isSpent() then
      return Base@.Advise(Base@.Refusal("steps", "character number <k> is too",
        " far among its Galois conjugates"), "take an earlier one");
    fi;
  od;
  return c;
end;

InstallGlobalFunction(MetacyclicCharacter, function(G, k)
  local view, x, series, each, c;
  Base@.Firmly("MetacyclicCharacter", Recognise@.CheckGroup(G, "<G>"));
  view := Known@.View("MetacyclicCharacter", G);
  x := view.parameters;
  if not IsPosInt(k) or k > NrConjugacyClasses(G) then
    Base@.Reject(view.name, "<k> must be an integer from 1 to ",
                 NrConjugacyClasses(G));
  fi;
  for series in Characters@.SeriesHeads(view, x.m) do
    each := x.n / series.o;
    if k <= series.units / series.o * each then
      break;
    fi;
    k := k - series.units / series.o * each;
  od;
  c := Known@.Must(view,
    Characters@.LeastUnit(x.t, series.d, QuoInt(k - 1, each) + 1));
  return Characters@.Singles(view, series,
    [Characters@.PairOf(x, series, c, (k - 1) mod each)])[1];
end);

# Where the values are few, they are listed at once.
Characters@.LinearCharacters := function(view)
  local x, G, top, list, series, pairs, roots;
  x := view.parameters;
  G := view.group;
  top := GcdInt(x.m, x.t - 1);
  if HasOrdinaryCharacterTable(G) and HasIrr(OrdinaryCharacterTable(G)) then
    return Filtered(Irr(OrdinaryCharacterTable(G)), chi -> chi[1] = 1);
  elif top = x.m and Known@.SizeOf(view) <= Known@.listable then
    return Irr(G);
  fi;
  Known@.Must(view, Base@.CheckLength(top * x.n, "linear characters", 512,
                                      "MetacyclicCharacter gives one"));
  list := Characters@.SeriesHeads(view, top);
  for series in list do
    series.pairs := ListX(PrimeResidues(series.d), [0 .. x.n - 1],
                          {c, r} -> Characters@.PairOf(x, series, c, r));
  od;
  if NrConjugacyClasses(G) > Minimum(2 ^ 14, 2 ^ 24 / (top * x.n)) then
    return Concatenation(List(list,
                              y -> Characters@.Singles(view, y, y.pairs)));
  fi;
  pairs := Characters@.ClassPairs(view,
                                  ConjugacyClasses(OrdinaryCharacterTable(G)));
  roots := Characters@.SharedValues(k -> Base@.RootOfUnity(top * x.n, k - 1));
  return Methods@.CharactersOf(OrdinaryCharacterTable(G), Concatenation(List(
    list, y -> List(y.pairs,
                    Characters@.LinearValues(y, pairs, top * x.n, roots)))));
end;

Known@.InstallUnary(LinearCharacters, "formula", Characters@.LinearCharacters);

Known@.InstallInside(LinearCharacters, ReturnTrue, [IsZeroCyc], "formula",
                     {view, _} -> LinearCharacters(view.group));
