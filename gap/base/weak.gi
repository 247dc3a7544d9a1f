# A table that does not keep its entries alive. An entry is a record whose
# component key is a list of integers. It leaves the table when nothing else
# refers to it and GAP collects garbage.

# The number of lists that the entries are spread over. It is a prime.
Base@.weakBuckets := 4093;

Base@.WeakTable := {} -> rec(buckets := []);

Base@.WeakBucket := function(table, key)
  local hash, k;
  hash := 0;
  for k in key do
    hash := (257 * hash + k) mod Base@.weakBuckets;
  od;
  if not IsBound(table.buckets[hash + 1]) then
    table.buckets[hash + 1] := WeakPointerObj([]);
  fi;
  return table.buckets[hash + 1];
end;

# The entry with this <key>, or fail.
Base@.WeakLookup := function(table, key)
  local bucket, k, entry;
  bucket := Base@.WeakBucket(table, key);
  for k in [1 .. LengthWPObj(bucket)] do
    entry := ElmWPObj(bucket, k);
    if entry <> fail and entry.key = key then
      return entry;
    fi;
  od;
  return fail;
end;

# Adds an <entry> with a new key, in the first free place of its list.
Base@.WeakAdd := function(table, entry)
  local bucket, k;
  bucket := Base@.WeakBucket(table, entry.key);
  k := 1;
  while IsBoundElmWPObj(bucket, k) do
    k := k + 1;
  od;
  SetElmWPObj(bucket, k, entry);
end;
