<Chapter Label="performance"><Heading>Performance</Heading>

<Section Label="method"><Heading>The benchmark</Heading>

<C>make bench</C> takes about 25 minutes, and <C>ROWS=text</C> keeps the rows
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
<Mark>recognise</Mark>
<Item><C>Size</C> of a fresh copy, against <C>IsMetacyclic</C>.</Item>
<Mark>ConjugacyClasses to AutomorphismGroup; Irr</Mark>
<Item>the same command, or <C>IrrBaumClausen</C>, on a rebuilt pc copy. A number
names the group by its order, and <C>small</C> is seven groups of order up to
24.</Item>
<Mark>products</Mark>
<Item>as many in the pc group <C>MetacyclicGroup(5040, 200)</C>.</Item>
<Mark>components</Mark>
<Item>Wedderga's <C>WedderburnDecompositionWithDivAlgParts</C>, if it is
installed.</Item>
</List>

The delay of Ctrl-C is the longest wait for the break loop over several kinds of
long work.
</Section>

<Section Label="figures"><Heading>Figures</Heading>

These are from two virtual cores of an AMD EPYC, with Debian 12, &GAP; 4.12.1
and Rust 1.95. The target is the most that the ratio should be.

<Listing Type="make bench"><![CDATA[
work                                    ms  floor    ratio  target   MB
list 5040                            0.365 0.0690     5.29          140
list 55440                           0.617  0.107     5.77          140
list 12!                              24.9   11.6     2.15    3.00  144
list 13!                               861    758     1.14    3.00  185
list 14!                              2490   2094     1.19    3.00  342
list 15!                             10252  13765    0.745         1232
list 735134400                         104    319    0.327    5.00  148
list 37#                               287    367    0.783    5.00  146
list 10^18                            19.2   8.58     2.23    10.0  143
list 2^200                            25.8   12.2     2.12    10.0  145
list 2*3^100                          10.6   1.49     7.15    10.0  141
list 1 to 100000                      3479   1950     1.78    10.0  242
invariants, parameters 1 to 10000      209   13.4     15.5    30.0  140
invariants, parameters 12!             297   13.4     22.2    30.0  144
invariants, parameters 10^18           240   8.69     27.6    30.0  143
invariants, D(2^14)                   2.28   2.19     1.05          140
invariants, D(2^100)                  30.3   40.4    0.751    10.0  140
invariants, Q(2^60)                   9.21   12.8    0.717    10.0  140
invariants, D(20000), perm            9.47   1337    1/141    10.0  140
invariants, D(2*1000003)              1.60   1.00     1.60          140
invariants, non-split 2^100           46.4    396    0.117    10.0  140
invariants, non-split 3^63            15.5    111    0.139    10.0  140
invariants, non-split 7*30^20          133    177    0.751    10.0  141
IsMetacyclic, all 128                 1350   2898    0.466    1.50  140
IsMetacyclic, all 192                  977   1609    0.607    1.50  140
invariants [300,30,10,181]          0.0220                          140
invariants [1009,1008,1009,11]      0.0470                          140
invariants [p,p-1,p,g], p = 2^61-1   0.303                          140
list 1000003*1000002                 0.299                          141
MetacyclicGroupPC, D(2^21)            3.06   3.35    0.915          140
MetacyclicGroupPC, order 2^21         2.04   2.05    0.994          140
MetacyclicGroupPC, D(2^100)           22.5   22.0     1.02          141
count 50!                             25.0                          141
first of the iterator, 20!            1.28                          140
group and id, number 3*10^7 of 16!    23.0  28746   1/1250    1/20  141
isomorphism, order 3000               9.50   9825   1/1034   1/100  140
isomorphism, order 3*2^64              109                          141
structure, all 356 of order 5040      13.6 400873  1/29467  1/1000  141
structure, order 17*6^70              3.60                          140
delay of Ctrl-C                        509
recognise D(20000), perm              7.21   1250    1/173    1/20  140
recognise AGL(1,1009), perm           3.35   1954    1/582    1/20  140
recognise AGL(1,4001), matrices       10.5   1478    1/141    1/20  140
recognise GammaL(1,2^14)              11.8   2781    1/235    1/20  140
recognise Q(200), cyclotomic          12.5   3679    1/293    1/20  140
recognise fp, dicyclic 400           0.958   4.36    0.220    3.00  140
recognise fp, reflections 2000        2.93   1286    1/438    3.00  140
recognise fp, F(5,4)                  1.42   7.95    0.178    3.00  140
recognise fp, pc form of Q(2^10)      5.28    629    1/119    3.00  140
recognise fp, (2,3,7;8)               68.2    177    0.385    3.00  141
recognise AGL(1,100003), perm         25.9                          140
recognise AGL(1,2^31-1), matrices     27.0                          140
recognise fp, F(13,12)                3.00                          140
refuse fp, (2,3,7)                    6403                          213
ConjugacyClasses, D(2^15)             20.5   4654    1/227    1/20  141
ConjugacyClasses, small               2.12   4.99    0.424    2.00  140
ConjugacyClasses, C128^2              16.1   4834    1/299    1/20  140
RationalClasses, 1512                 5.94    321     1/54    1/20  140
RationalClasses, small                3.37   52.6     1/15    2.00  141
NormalSubgroups, C48^2                11.2   2422    1/216    1/20  140
NormalSubgroups, small                5.08   69.9     1/13    2.00  140
MaximalSubgroups, D(20014)            25.8   2627    1/102    1/20  140
MaximalSubgroups, small               3.71   31.1    0.119    2.00  140
ConjugacyClassesSubgroups, 5040       18.8   1746     1/92    1/20  140
ConjugacyClassesSubgroups, small      7.99    212     1/26    2.00  140
LatticeSubgroups, 5040                19.5   1654     1/84    1/20  140
LatticeSubgroups, small               8.95    198     1/22    2.00  140
AutomorphismGroup, D(4006)            2.82   1595    1/565    1/20  140
AutomorphismGroup, small              15.0    294     1/19    2.00  140
10^6 products, mc group                912   1183    0.770    2.00  141
Irr, 15005                            63.9  40157    1/628    1/10  140
Irr, D(1024)                          14.1   1143     1/80    1/10  140
Irr, C48 x C32                         114   1542     1/13    1/10  140
Irr, small                            6.23   33.7    0.185    1.00  140
Irr, 155255                           5983                          390
components, 23046 of them              227                          155
components, order 1308               0.239 126617 1/529778 1/10000  140
]]></Listing>

The machine is shared, and its speed varies about twofold, so read the ratios.
Three rows can fall on either side of their target: the ratio for <C>list 12!</C>
lies between 1.9 and 3.8, for <C>list 2*3^100</C> between 5 and 12, and for
<C>parameters 10^18</C> between 24 and 32.
<P/>
Listing takes 610 to 700 ns a group from 13! to 15!, most of it in &GAP;'s
garbage collector. At 12! it takes 180 ns, because that list fits in &GAP;'s
initial workspace. The process grows by 0.98 times the size of the finished list
at 15!, and by 0.84 times that of the characters of order 155255.
<P/>
<C>make bench THEIRS=path/to/Metacyclics.gap</C> also times your copy of the
authors' code, for up to ten seconds a row. It takes 2.7 s to list order 5040,
3.7 s for the invariants of <C>[300,30,10,181]</C>, and 8.5 s for those of
<C>DihedralGroup(2^14)</C>.
</Section>
</Chapter>
