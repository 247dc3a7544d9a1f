# The values of a criterion as a *code*: a list of integers, which the kernel's
# dispatch/criteria.rs reads and describes. A value that no property can take is
# left out, since it matches no group.

# No property has values that are nested more deeply. This is DEPTH in the
# kernel's dispatch/criteria.rs.
Library@.valueDepth := 3;

# No property has a longer range as its value, so such a range is not written
# out.
Library@.longestRange := 1000;

# The first integer in the code of each kind of value, as the kernel numbers
# them. The codes of false, true and fail are [0], [1] and [2].
Library@.kinds := Immutable(
  rec(integer := 3, text := 4, list := 5, record := 6));

Library@.TextCode := text ->
  Concatenation([Length(text)], List(text, IntChar));

# Returns the code of a sequence whose entries have these <codes>.
Library@.SequenceCode := codes ->
  Concatenation([Length(codes)], Concatenation(codes));

# Whether <value> is *plain*: down to the <depth>, it holds only lists of GAP's
# internal kinds. Another kind may be endless, and only GAP can compare with it.
Library@.IsPlainValue := function(value, depth)
  if depth = 0 or IsRangeRep(value) or IsStringRep(value) then
    return true;
  elif IsRecord(value) then
    value := List(RecNames(value), name -> value.(name));
  fi;
  return not IsList(value) or (IsInternalRep(value)
    and ForAll(value, entry -> Library@.IsPlainValue(entry, depth - 1)));
end;

# Returns the code of <value>, or fail if no property has such a value, as when
# it is nested more than <depth> deep.
Library@.ValueCode := function(value, depth)
  local kinds, names, codes;
  kinds := Library@.kinds;
  if IsBool(value) then
    return [Position([false, true, fail], value) - 1];
  elif IsInt(value) and value >= 0 then
    return [kinds.integer, value];
  elif IsString(value) and not IsEmpty(value) then
    return Concatenation([kinds.text], Library@.TextCode(value));
  elif depth = 0
      or (IsRangeRep(value) and Length(value) > Library@.longestRange) then
    return fail;
  elif IsDenseList(value) then
    codes := List(value, entry -> Library@.ValueCode(entry, depth - 1));
    if not fail in codes then
      return Concatenation([kinds.list], Library@.SequenceCode(codes));
    fi;
  elif IsRecord(value) then
    names := Set(RecNames(value));
    codes := List(names, name -> Library@.ValueCode(value.(name), depth - 1));
    if not fail in codes then
      codes := ListN(List(names, Library@.TextCode), codes, Concatenation);
      return Concatenation([kinds.record], Library@.SequenceCode(codes));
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

# Returns the plain <values>, and then the entries of those that are lists but
# not ranges.
Library@.SingleValues := function(values)
  local lists;
  lists := Filtered(values, value -> IsList(value) and not IsRangeRep(value));
  return Concatenation(values, Concatenation(List(lists, Compacted)));
end;

# The code of the criterion that the kernel's <property> has one of the plain
# <values>, or an entry of one.
Library@.CriterionCode := function(property, values)
  local singles, ranges;
  singles := List(Library@.SingleValues(values),
                  value -> Library@.ValueCode(value, Library@.valueDepth));
  ranges := List(Filtered(values, IsRangeRep), Library@.RangeCode);
  return Concatenation(Library@.TextCode(property),
    Library@.SequenceCode(Filtered(singles, code -> code <> fail)),
    Library@.SequenceCode(Filtered(ranges, code -> code[1] <= code[3])));
end;
