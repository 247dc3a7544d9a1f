# A table that does not keep its entries alive. An entry is a record whose
# component key is a list of integers. It leaves the table when nothing else
# refers to it and GAP collects garbage.

# The number of lists that the entries are spread over. It is a prime, so that
# multiples spread too. More lists would be shorter, and take more memory.
Base@.weakBuckets := 4093;

# The base in which a key is read as one number. It is a prime, so that keys
# with the same entries in another order mostly fall into different lists.
Base@.hashBase := 257;

Base@.WeakTable := {} -> rec(buckets := []);

# Returns the weak list of <table> in which an entry with this <key> belongs.
Base@.WeakBucket := function(table, key)
  local hash, k;
  hash := 0;
  for k in key do
    hash := (Base@.hashBase * hash + k) mod Base@.weakBuckets;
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
