# The values of a criterion as integers, which the kernel's dispatch/criteria.rs
# reads and describes.

Library@.TextCode := text ->
  Concatenation([Length(text)], List(text, IntChar));

Library@.SequenceCode := codes ->
  Concatenation([Length(codes)], Concatenation(codes));

# Whether <x> holds only lists of GAP's own kinds, down to the <depth>. Another
# kind may be endless, and only GAP can compare with it.
Library@.IsPlainValue := function(x, depth)
  if depth = 0 or IsRangeRep(x) or IsStringRep(x) then
    return true;
  elif IsRecord(x) then
    x := List(RecNames(x), name -> x.(name));
  fi;
  return not IsList(x) or (IsInternalRep(x)
    and ForAll(x, entry -> Library@.IsPlainValue(entry, depth - 1)));
end;

# The code of <x>; fail if no property has such a value. Those nest <depth> deep
# at most, and are no progression of a thousand small integers.
Library@.ValueCode := function(x, depth)
  local names, codes;
  if IsBool(x) then
    return [Position([false, true, fail], x) - 1];
  elif IsInt(x) and x >= 0 then
    return [3, x];
  elif IsString(x) and not IsEmpty(x) then
    return Concatenation([4], Library@.TextCode(x));
  elif depth = 0 or (IsRangeRep(x) and Length(x) > 1000) then
    return fail;
  elif IsDenseList(x) then
    codes := List(x, entry -> Library@.ValueCode(entry, depth - 1));
    if not fail in codes then
      return Concatenation([5], Library@.SequenceCode(codes));
    fi;
  elif IsRecord(x) then
    names := Set(RecNames(x));
    codes := List(names, name -> Library@.ValueCode(x.(name), depth - 1));
    if not fail in codes then
      return Concatenation([6], Library@.SequenceCode(ListN(names, codes,
        {name, code} -> Concatenation(Library@.TextCode(name), code))));
    fi;
  fi;
  return fail;
end;

# The part of a <range> that is not negative, as [least, step, greatest].
Library@.RangeCode := function(range)
  local least, step;
  least := Minimum(range[1], Last(range));
  step := Maximum(1, AbsInt(range[1] - range[Minimum(2, Length(range))]));
  return [Maximum(least, least mod step), step, Maximum(range[1], Last(range))];
end;

# Each of the plain <values>, and each entry of those that are lists but not
# ranges.
Library@.SingleValues := values -> Concatenation(values, Concatenation(
  List(Filtered(values, x -> IsList(x) and not IsRangeRep(x)), Compacted)));

# The code of the criterion that the kernel's <property> has one of the plain
# <values>, or an entry of one.
Library@.CriterionCode := function(property, values)
  local singles, ranges;
  singles := List(Library@.SingleValues(values),
                  x -> Library@.ValueCode(x, 3));
  ranges := List(Filtered(values, IsRangeRep), Library@.RangeCode);
  return Concatenation(Library@.TextCode(property),
    Library@.SequenceCode(Filtered(singles, code -> code <> fail)),
    Library@.SequenceCode(Filtered(ranges, code -> code[1] <= code[3])));
end;
