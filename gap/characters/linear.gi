# The linear characters of a known group, without the rest of its table. In the
# notation of labels.gi, they are those whose d divides gcd(m, t - 1).

# The bytes of a single character, with its label.
Characters@.singleBytes := 512;

# Linear characters get their values at once up to so many classes, and so many
# values in all. Beyond that they are single characters, which list no classes.
Characters@.mostListedClasses := 2 ^ 14;
Characters@.mostListedValues := 2 ^ 24;

Characters@.LinearCharacters := function(view)
  local x, G, top, count, batches, batch, table, pairs, columns, rows;
  x := view.parameters;
  G := view.group;
  top := GcdInt(x.m, x.t - 1);
  count := top * x.n;
  if Characters@.HasStoredIrr(G) then
    return Filtered(Irr(OrdinaryCharacterTable(G)), chi -> chi[1] = 1);
  elif top = x.m and Known@.SizeOf(view) <= Known@.listable then
    return Irr(G);
  fi;
  Known@.Must(view, Base@.CheckLength(count, "linear characters",
    Characters@.singleBytes, "MetacyclicCharacter gives one"));
  batches := Characters@.Batches(view, top);
  for batch in batches do
    batch.labels := ListX(PrimeResidues(batch.d), [0 .. x.n - 1],
                          {c, r} -> Characters@.Label(x, batch, c, r));
  od;
  if Characters@.ClassCount(view) > Minimum(Characters@.mostListedClasses,
      Characters@.mostListedValues / count) then
    return Concatenation(List(batches,
      batch -> Characters@.Singles(view, batch, batch.labels)));
  fi;
  table := OrdinaryCharacterTable(G);
  pairs := Characters@.ClassPairs(view, ConjugacyClasses(table));
  columns := Characters@.Columns(x, pairs, count);
  rows := [];
  for batch in batches do
    Append(rows, List(batch.labels, Characters@.LinearValues(batch, columns)));
  od;
  return Compat@.Characters(table, rows);
end;

InstallOtherMethod(LinearCharacters, "for a known group, from their labels",
  [Known@.IsClaimed], Known@.rank,
  G -> Known@.Answer("LinearCharacters", G, Characters@.LinearCharacters));

InstallOtherMethod(LinearCharacters,
  "for a known group and characteristic 0, as the ordinary ones",
  [Known@.IsClaimed, IsZeroCyc], Known@.rank,
  {G, _} -> Known@.Answer("LinearCharacters", G, view -> LinearCharacters(G)));
