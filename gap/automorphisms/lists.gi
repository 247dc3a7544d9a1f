# Lists of the elements of a chain H modulo the normal chain N of a carrier.
#
# Each element is in one way a product of powers of the pcgs of H modulo that of
# N, and then of a transversal element. Its position there and the exponents, in
# that order, are the digits of its *number*. The identity has the number 0.

# The entries of the pcgs of <H> at the depths that <N> lacks.
Automorphisms@.EntriesModulo := {H, N} ->
  Filtered(Compacted(H.pcgs), entry -> not IsBound(N.pcgs[entry.depth]));

# The function that takes a number to its element. It keeps the last product of
# each length, so that the next number costs about one multiplication.
Automorphisms@.ByNumber := function(H, N)
  local box, entries, orders, count, last, product;
  box := H.series.box;
  entries := Automorphisms@.EntriesModulo(H, N);
  orders := List(entries, e -> Automorphisms@.RelativeOrder(H.series, e));
  count := Product(orders);
  last := List(entries, _ -> rec(number := 0, element := box.one));
  product := function(k, number)
    local digit, g;
    if number = 0 then
      return box.one;
    elif last[k].number <> number then
      digit := number mod orders[k];
      if digit > 0 and last[k].number = number - 1 then
        g := box.mul(last[k].element, entries[k].element);
      else
        g := box.mul(product(k - 1, QuoInt(number, orders[k])),
                     box.pow(entries[k].element, digit));
      fi;
      last[k] := rec(number := number, element := g);
    fi;
    return last[k].element;
  end;
  return function(number)
    if number < count then
      return product(Length(entries), number);
    fi;
    return box.mul(product(Length(entries), number mod count),
                   H.transversal[QuoInt(number, count) + 1].element);
  end;
end;

# The number of the element <g> of <H>.
Automorphisms@.NumberOf := function(H, N, g)
  local position, exponents, number, entry;
  position := Automorphisms@.OrbitPosition(H, g);
  exponents := Automorphisms@.Exponents(H, N,
    Automorphisms@.Stripped(H, g, position));
  number := position - 1;
  for entry in Automorphisms@.EntriesModulo(H, N) do
    number := number * Automorphisms@.RelativeOrder(H.series, entry)
              + exponents[entry.depth];
  od;
  return number;
end;

# The enumerator of GAP's group <H>, which has this <chain>.
Automorphisms@.Enumerator := function(carrier, H, chain)
  local size, byNumber;
  size := Automorphisms@.Index(chain, carrier.N);
  byNumber := Automorphisms@.ByNumber(chain, carrier.N);
  return EnumeratorByFunctions(H, rec(
    Length := _ -> size,
    AsList := _ -> carrier.elements(List([0 .. size - 1], byNumber)),
    ElementNumber := function(_, k)
      if k > size then
        Base@.Reject("Enumerator", "<pos> must be at most ", size);
      fi;
      return carrier.element(byNumber(k - 1));
    end,
    NumberElement := function(_, g)
      if not (IsElmsColls(FamilyObj(g), FamilyObj(H)) and g in H) then
        return fail;
      fi;
      return 1 + Automorphisms@.NumberOf(chain, carrier.N, carrier.pairs(g));
    end));
end;

# The <maps> of the <carrier> as a set. GAP compares two maps by their images of
# the least generators. We rank each such image once, and sort by the ranks.
Automorphisms@.SortedMaps := function(carrier, maps)
  local view, least, images, distinct, ranks, keys;
  view := carrier.view;
  least := List(GeneratorsSmallest(view.group), g -> Known@.OwnPair(view, g));
  images := List(maps,
    map -> Automorphisms@.Product(view.parameters, least, carrier.pairs(map)));
  distinct := Set(Concatenation(images));
  ranks := Sortex(List(distinct, g -> Known@.OwnElement(view, g)));
  keys := List(images,
               list -> List(list, g -> PositionSorted(distinct, g) ^ ranks));
  maps := ShallowCopy(maps);
  SortParallel(keys, maps);
  MakeImmutable(maps);
  SetIsSSortedList(maps, true);
  return maps;
end;
