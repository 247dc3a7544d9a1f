# Counting, numbering and iterating.
#@local all, drain, iterator, copy, x, order
gap> START_TEST("numbers.tst");
gap> ReadPackage("metacyclic", "tst/support/helpers.g");;
gap> Filtered(MCTest.Data("counts"),
>             row -> NrMetacyclicGroups(row[1]) <> row[2]);
[  ]
gap> Filtered(MCTest.Data("counts"), row -> row[2] < 150000
>             and Length(MetacyclicGroupsByOrder(row[1])) <> row[2]);
[  ]

# Numbers are positions
gap> Filtered(MCTest.Some([200, 1, 2, 64, 2176], 3), function(order)
>   local list;
>   list := MetacyclicGroupsByOrder(order);
>   return ForAny([1 .. Length(list)],
>     i -> IdMetacyclicGroup(list[i]) <> [order, i]
>       or IdMetacyclicGroup(MCTest.Fresh(MetacyclicGroup(order, i)))
>          <> [order, i]);
> end);
[  ]
gap> all := MetacyclicGroupsByOrder(2 * 3 ^ 100);;
gap> IsSSortedList(all) and ForAll([1, 501 .. 18001],
>   i -> IdMetacyclicGroup(all[i])[2] = i
>        and MetacyclicInvariants(all[i]) = all[i]);
true

# A small t is ranked by testing the integers below it, also in a long run
gap> order := 12 * (5 ^ 12 - 1);;
gap> all := MetacyclicGroupsByOrder(order);;
gap> x := PositionsProperty(all, y -> y[1] >= order / 48 and y[4] < 200);;
gap> Length(x) > 3 and ForAll(x, i -> IdMetacyclicGroup(all[i]) = [order, i]);
true
gap> IdMetacyclicGroup([3 ^ 40 - 1, 40, 0, 3])[2];
1755564694

# Published numbers never change
gap> List([[384, 30], [Factorial(16), 3 * 10 ^ 7], [2 ^ 64, 5000]],
>         id -> MetacyclicInvariants(MetacyclicGroup(IsFpGroup, id)));
[ [ 24, 16, 24, 23 ], [ 2515968000, 8316, 1257984000, 621055999 ], 
  [ 34359738368, 536870912, 17179869184, 63 ] ]
gap> List(last, x -> IdMetacyclicGroup(x)[2]);
[ 30, 30000000, 5000 ]

# Iterators, whole and in shares
gap> drain := function(iterator)
>   local list, x;
>   list := [];
>   for x in iterator do
>     Add(list, x);
>   od;
>   return list;
> end;;
gap> ForAll([1, 200, 3628800, 2 ^ 70], order ->
>   drain(IteratorOfMetacyclicInvariants(order))
>   = MetacyclicGroupsByOrder(order));
true
gap> ForAll(Cartesian([1, 200, 55440], [1, 2, 7, 30]), x ->
>   Concatenation(List([1 .. x[2]],
>     k -> drain(IteratorOfMetacyclicInvariants(x[1], k, x[2]))))
>   = MetacyclicGroupsByOrder(x[1]));
true
gap> List([1 .. 3],
>         k -> Length(drain(IteratorOfMetacyclicInvariants(200, [k, 3]))));
[ 7, 7, 8 ]
gap> iterator := IteratorOfMetacyclicInvariants(55440);;
gap> x := List([1 .. 300], i -> NextIterator(iterator));;
gap> copy := ShallowCopy(iterator);;
gap> drain(iterator) = MetacyclicGroupsByOrder(55440){[301 .. 992]};
true
gap> drain(copy) = MetacyclicGroupsByOrder(55440){[301 .. 992]};
true
gap> NextIterator(copy);
Error, NextIterator: <iter> is exhausted
gap> order := Factorial(20);;
gap> x := NextIterator(IteratorOfMetacyclicInvariants(order, 3, 4));;
gap> IdMetacyclicGroup(x)[2] = NumberMetacyclicGroups(order) / 2 + 1;
true
gap> iterator := IteratorOfMetacyclicInvariants(Factorial(50));;
gap> List([1 .. 4], i -> NextIterator(iterator)[1]);
[ 1, 2, 3, 3 ]

# The number of threads does not matter
gap> all := MetacyclicGroupsByOrder(Factorial(12));;
gap> ForAll([1, 5, infinity], function(threads)
>   SetMetacyclicLimit("threads", threads);
>   return MetacyclicGroupsByOrder(Factorial(12)) = all;
> end);
true

# Bad input
gap> IteratorOfMetacyclicInvariants(1 / 2);
Error, IteratorOfMetacyclicInvariants: <N> must be a positive integer
gap> IteratorOfMetacyclicInvariants(8, 3, 2);
Error, IteratorOfMetacyclicInvariants: <k> and <K> must be integers with 1 <=
k <= K
gap> IdMetacyclicGroup(AlternatingGroup(4));
Error, IdMetacyclicGroup: <x> is not metacyclic

#
gap> STOP_TEST("numbers.tst");
