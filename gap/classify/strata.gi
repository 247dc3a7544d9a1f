# The quotients and the subgroups of a known group, by their isomorphism types.
#
# A *stratum* is a set of triples [d,e,f] with one d and one e, whose subgroups
# are isomorphic, or whose quotients are. The kernel's lattice/strata.rs finds
# the strata without listing their triples. Each is a record with
#   d, e         the entries that its triples share
#   start, step  a progression that holds their f
#   excluded     the pairs [residue, modulus] of the terms that are not its own
#   first        the least f
#   count        the number of its triples
#   type         the parameters of the first subgroup, or of the first quotient

# The parameters of the quotient by the normal subgroup with the triple <N>.
Classify@.QuotientParameters := {x, N} ->
  Base@.Parameters(N[1], N[2], -N[3] mod N[1], x.t mod N[1]);

# The list d, e, d', e', ... of all the ways to write <index> as de, where d
# divides m and e divides n.
Classify@.SplittingsOfIndex := function(view, index)
  local x, least, rest, list, d;
  x := view.parameters;
  if x.m * x.n mod index <> 0 then
    return [];
  fi;
  least := index / GcdInt(index, x.n);
  rest := GcdInt(index, x.m) / least;
  list := [];
  for d in least * Methods@.DivisorsUpTo(view, rest, rest) do
    Append(list, [d, index / d]);
  od;
  return list;
end;

# The strata of this <index> that the kernel's <operation> gives.
Classify@.Strata := function(view, operation, index)
  local strata, stratum;
  strata := Known@.AskForList(view, operation,
                              Classify@.SplittingsOfIndex(view, index));
  for stratum in strata do
    stratum.type := Base@.ParametersFromList(stratum.type);
  od;
  return strata;
end;

# The strata of the normal subgroups whose quotients have this <order>.
Classify@.QuotientStrata := {view, order} ->
  Classify@.Strata(view, "lattice.quotientStrata", order);

# The strata of the subgroups of this <order>, which divides that of the group.
Classify@.SubgroupStrata := {view, order} ->
  Classify@.Strata(view, "lattice.subgroupStrata", Known@.SizeOf(view) / order);

# Those of the <strata> whose groups are isomorphic to the group with the
# parameters <y>.
Classify@.OfType := function(view, strata, y)
  local list;
  list := Base@.ParameterList(y);
  return Filtered(strata, stratum ->
    Known@.Must(view, Base@.AskAbout("isomorphic", stratum.type, list)));
end;

Classify@.FirstTriple := stratum -> [stratum.d, stratum.e, stratum.first];

# Whether a term <f> of the progression of a <stratum> belongs to the stratum.
Classify@.IsInStratum := function(stratum, f)
  local class;
  for class in stratum.excluded do
    if f mod class[2] = class[1] then
      return false;
    fi;
  od;
  return true;
end;

# All the triples of a <stratum>, by increasing f.
Classify@.TriplesIn := function(stratum)
  local terms;
  terms := stratum.start + stratum.step * [0 .. stratum.d / stratum.step - 1];
  terms := Filtered(terms, f -> Classify@.IsInStratum(stratum, f));
  return List(terms, f -> [stratum.d, stratum.e, f]);
end;

# A lower bound for the number of conjugacy classes in a <stratum> of subgroups.
Classify@.FewestClasses := {view, stratum} -> Known@.Must(view,
  Base@.AskAbout("lattice.fewestClasses", view.parameters,
                 [stratum.d, stratum.e, stratum.count]));

# A triple from each conjugacy class in a <stratum> of subgroups.
Classify@.ClassesIn := function(view, stratum)
  local triples;
  triples := Methods@.ClassesAmong(view, stratum.d, stratum.e,
                                   [stratum.start, stratum.step]);
  return Filtered(triples, H -> Classify@.IsInStratum(stratum, H[3]));
end;
