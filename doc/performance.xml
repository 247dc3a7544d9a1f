<Chapter Label="performance"><Heading>Performance</Heading>

<Section Label="method"><Heading>The benchmark</Heading>

<C>make bench</C> takes about eight minutes, and <C>ROWS=text</C> keeps the rows
with that text in their name. Each row runs in a new &GAP; process, in turns with
its <E>floor</E>. Times are wall-clock milliseconds: the median of up to nine
calls, each on fresh input after a full garbage collection. <C>MB</C> is the
process's peak memory, of which &GAP; itself takes 140. The floors are:

<List>
<Mark>list; invariants of parameters</Mark>
<Item><C>ShallowCopy</C> of each entry. The parameters are those of all groups of
the orders named, changed so that they are neither minimal nor canonical.
<C>37#</C> is the product of the primes up to 37.</Item>
<Mark>invariants of a group; IsMetacyclic</Mark>
<Item><C>IsCyclic(DerivedSubgroup(G))</C> and <C>AbelianInvariants(G)</C>.</Item>
<Mark>MetacyclicGroupPC</Mark>
<Item><C>DihedralGroup</C> of the same order.</Item>
<Mark>group and id</Mark>
<Item>iterating through the order.</Item>
<Mark>isomorphism</Mark>
<Item><C>IsomorphismGroups</C>. Both maps are applied once each way.</Item>
<Mark>structure</Mark>
<Item>&GAP;'s general algorithms on 18 of the groups, scaled up.</Item>
</List>
</Section>

<Section Label="figures"><Heading>Figures</Heading>

These are from two virtual cores of an AMD EPYC, with Debian 12, &GAP; 4.12.1
and Rust 1.95. The target is the most that the ratio should be.

<Listing Type="make bench"><![CDATA[
work                                    ms  floor   ratio target   MB
list 5040                            0.162 0.0360    4.50         140
list 55440                           0.265 0.0510    5.20         140
list 12!                              12.0   4.81    2.48   3.00  143
list 13!                               448    376    1.19   3.00  187
list 14!                              1327    832    1.59   3.00  339
list 15!                              5129   2922    1.76        1233
list 735134400                        47.0    196   0.240   5.00  147
list 37#                              73.5    225   0.327   5.00  146
list 10^18                            7.93   3.73    2.13   10.0  143
list 2^200                            10.5   4.92    2.13   10.0  144
list 2*3^100                          8.12  0.691    11.7   10.0  141
list 1 to 100000                      1724   1250    1.38   10.0  241
invariants, parameters 1 to 10000     70.1   5.25    13.4   30.0  140
invariants, parameters 12!             102   3.68    27.8   30.0  143
invariants, parameters 10^18          80.4   3.30    24.4   30.0  142
invariants, D(2^14)                   2.93   1.38    2.13         140
invariants, D(2^100)                  13.1   9.82    1.33   10.0  140
invariants, Q(2^60)                   8.43   5.82    1.45   10.0  140
invariants, D(20000), perm             794    698    1.14   10.0  140
invariants, D(2*1000003)              2.34  0.899    2.60         140
invariants, non-split 2^100            229   98.3    2.33   10.0  140
invariants, non-split 3^63            51.6   18.0    2.86   10.0  140
invariants, non-split 7*30^20          236   52.5    4.49   10.0  140
IsMetacyclic, all 128                  978   1131   0.865   1.50  140
IsMetacyclic, all 192                 1029    998    1.03   1.50  140
invariants [300,30,10,181]          0.0290                        140
invariants [1009,1008,1009,11]      0.0350                        140
invariants [p,p-1,p,g], p = 2^61-1   0.123                        140
list 1000003*1000002                 0.235                        140
MetacyclicGroupPC, D(2^21)            1.96   2.17   0.901         140
MetacyclicGroupPC, order 2^21         1.90   2.03   0.937         140
MetacyclicGroupPC, D(2^100)           13.5   14.6   0.923         140
count 50!                             11.4                        141
first of the iterator, 20!           0.742                        140
group and id, number 3*10^7 of 16!    9.97  13400  1/1344   1/20  140
isomorphism, order 3000               11.4   4568   1/399  1/100  140
isomorphism, order 3*2^64              506                        140
structure, all 356 of order 5040      6.97 267577 1/38400 1/1000  140
structure, order 17*6^70              2.43                        140
]]></Listing>

The machine is shared, and three rows fall on either side of their target from
one run to the next: the ratio for <C>list 12!</C> lies between 1.9 and 3.8, for
<C>list 2*3^100</C> between 5 and 12, and for <C>parameters 10^18</C> between 24
and 32.
<P/>
Listing takes 320 to 370 ns a group from 13! to 15!, most of it in &GAP;'s
garbage collector. At 12! it takes 90 ns, because that list fits in &GAP;'s
initial workspace. At 15! the process grows by 0.98 times the size of the
finished list.
<P/>
<C>make bench THEIRS=path/to/Metacyclics.gap</C> also times your copy of the
authors' code, for up to ten seconds a row. It takes 2.7 s to list order 5040,
3.7 s for the invariants of <C>[300,30,10,181]</C>, and 8.5 s for those of
<C>DihedralGroup(2^14)</C>.
</Section>
</Chapter>
