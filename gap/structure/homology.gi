# Every case is proved, so the option unproved changes nothing and is not read.

InstallGlobalFunction(MetacyclicHomology, function(x, k)
  local name, rows, list, row;
  name := "MetacyclicHomology";
  x := Base@.Firmly(name, Recognise@.ParametersOf(x, "<x>"));
  if not IsInt(k) or k < 0 then
    Base@.Reject(name, "the degree <k> must be 0 or a positive integer");
  elif k = 0 then
    return [0];
  fi;
  rows := Base@.Firmly(name,
                       Base@.AskAbout("homology.group", x, [k]));
  list := EmptyPlist(Base@.Firmly(name, Base@.CheckLength(
    Sum(rows, y -> y[2]), "cyclic factors", 16, "take a lower degree")));
  for row in rows do
    Append(list, ListWithIdenticalEntries(row[2], row[1]));
  od;
  return list;
end);

# The coefficients of the sum of the <terms> [coefficient, exponent], over
# 1 + z, which divides it.
Structure@.OverOnePlusZ := function(terms)
  local list, term, k;
  list := ListWithIdenticalEntries(Maximum(List(terms, y -> y[2])) + 1, 0);
  for term in terms do
    list[term[2] + 1] := list[term[2] + 1] + term[1];
  od;
  for k in [2 .. Length(list)] do
    list[k] := list[k] - list[k - 1];
  od;
  Assert(0, Last(list) = 0);
  return list;
end;

# The numerator and monic denominator of the series for the kernel's <shape>.
# In the manual's formulas they share the factor 1 + z, and no other.
Structure@.SeriesCoefficients := function(shape)
  local e, f, terms, k;
  if shape[1] = "trivial" then
    return [[1], [1]];
  elif shape[1] = "quaternion" then
    return [[-1, -1, -1], [-1, 1, -1, 1]];
  fi;
  e := 2 * shape[2];
  if shape[1] = "cyclic" then
    return List([[[-1, 0], [-1, e - 1]], [[-1, 0], [1, e]]],
                Structure@.OverOnePlusZ);
  fi;
  f := 2 * shape[3];
  terms := [[1, 1], [1, f]];
  for k in [0, e .. f - e] do
    Append(terms, [[1, k], [-1, k + 1], [1, k + e - 1], [-1, k + e]]);
  od;
  return List([terms, [[1, 0], [-1, 1], [-1, f], [1, f + 1]]],
              Structure@.OverOnePlusZ);
end;

InstallGlobalFunction(MetacyclicPoincareSeries, function(x, p)
  local name, shape, lists;
  name := "MetacyclicPoincareSeries";
  x := Base@.Firmly(name, Recognise@.ParametersOf(x, "<x>"));
  if IsPosInt(p) and Base@.Bits(p) > Base@.limits.primeBits then
    Base@.Firmly(name, Base@.Refusal("primeBits", "<p> has ", Base@.Bits(p),
      " bits, and is too long to test for primality"));
  elif not (IsPosInt(p) and IsProbablyPrimeInt(p)) then
    Base@.Reject(name, "<p> must be a prime");
  fi;
  shape := Base@.Firmly(name,
                        Base@.AskAbout("homology.shape", x, [p]));
  if Length(shape) > 1 then
    Base@.Firmly(name, Base@.CheckLength(2 * Last(shape), "coefficients",
      128, "MetacyclicHomology gives the ranks, one degree at a time"));
  fi;
  lists := Structure@.SeriesCoefficients(shape);
  return UnivariateRationalFunctionByCoefficients(CyclotomicsFamily, lists[1],
    lists[2], 0, IndeterminateNumberOfUnivariateRationalFunction(
      Indeterminate(Rationals)));
end);

InstallGlobalFunction(MetacyclicCohomologicalPeriod, x -> Base@.Firmly(
  "MetacyclicCohomologicalPeriod", Recognise@.AskAbout("homology.period", x)));
