<Chapter Label="performance"><Heading>Performance</Heading>

<Section Label="method"><Heading>The benchmark</Heading>

<C>make bench</C> takes under ten minutes, and <C>ROWS=text</C> keeps the rows
with that text in their name. Each row runs in a new &GAP; process, where samples
of the work alternate with samples of its <E>floor</E>. A sample follows a full
garbage collection, and repeats the call on fresh inputs for about a tenth of a
second. A row takes pairs of samples for 2.5 to 6 seconds, or for 15 if it is near
its target.
<P/>
Times are medians in wall-clock milliseconds. The ratio is the median of the pairs'
ratios, and the spread is their interquartile range, as a share of it. <C>MB</C>
is the process's peak memory in one call, of which &GAP; itself takes 141. The
floors are:

<List>
<Mark>list; invariants of parameters</Mark>
<Item><C>ShallowCopy</C> of each entry. The parameters are those of all groups of
the orders named, changed so that they are neither minimal nor canonical.
<C>37#</C> is the product of the primes up to 37.</Item>
<Mark>invariants of a group; IsMetacyclic</Mark>
<Item><C>IsCyclic(DerivedSubgroup(G))</C> and <C>AbelianInvariants(G)</C>.</Item>
<Mark>MetacyclicGroupPC</Mark>
<Item><C>DihedralGroup</C> of the same order.</Item>
<Mark>count; select</Mark>
<Item>listing the same orders.</Item>
<Mark>group and id</Mark>
<Item>iterating through a sixteenth of the order, scaled up.</Item>
<Mark>isomorphism</Mark>
<Item><C>IsomorphismGroups</C>. Both maps are applied once each way.</Item>
<Mark>structure</Mark>
<Item>&GAP;'s general algorithms on six of the groups, scaled up.</Item>
<Mark>recognise</Mark>
<Item><C>Size</C> of a fresh copy, against <C>IsMetacyclic</C>.</Item>
<Mark>ConjugacyClasses to AutomorphismGroup; Irr</Mark>
<Item>the same command, or <C>IrrBaumClausen</C>, on a rebuilt pc copy. A number
names the group by its order, and <C>small</C> is seven groups of order up to
24.</Item>
<Mark>products</Mark>
<Item>as many in the pc group <C>MetacyclicGroup(5040, 200)</C>.</Item>
<Mark>worst command</Mark>
<Item>the same command on a copy that the package has not seen. Each command of the
conformance suite runs on <C>[12,4,6,11]</C> as a pc, pcp, permutation, matrix and fp
group. Those that take over 20 ms and seem slower are timed in seven pairs, and the
row shows the greatest ratio. An mc group has no such copy, and is held against the pc
group, whose products run in &GAP;'s kernel.</Item>
<Mark>components</Mark>
<Item>Wedderga's <C>WedderburnDecompositionWithDivAlgParts</C>, if it is
installed, which adds a minute or two.</Item>
</List>

The delay of Ctrl-C is the longest wait for the break loop over several kinds of
long work.
</Section>

<Section Label="figures"><Heading>Figures</Heading>

These are from two virtual cores of an AMD EPYC, with Debian 12, &GAP; 4.12.1
and Rust 1.95. The target is the most that the ratio should be, and <C>*</C>
marks a miss.

<Listing Type="make bench"><![CDATA[
work                                     ms  floor     ratio spread  target   MB
list 5040                            0.0759 0.0155      4.93     4%          142
list 55440                            0.191 0.0396      4.80    12%          142
list 12!                               11.0   9.09      1.20    19%    1.80  145
list 13!                                387    370      1.05    32%    3.00  191
list 14!                               1388    665      1.23    74%    3.00  340
list 15!                               5612                                 1218
list 735134400                          206    110      1.86    20%    5.00  149
list 37#                                287    114      2.31    25%    5.00  147
list 10^18                             5.77   6.69     0.874    28%    10.0  144
list 2^200                             15.2   9.67      1.58     8%    4.00  146
list 2*3^100                           2.16  0.701      3.09    23%    4.00  142
list 10^24                              146    132      1.11     9%    4.00  147
list 4*5^100                           4.78   1.50      3.34    15%    4.00  144
list 6*7^70                            3.31  0.649      4.94    21%    4.00* 142
list 1 to 100000                       1721   1209      1.93           10.0  243
invariants, parameters 1 to 10000      80.4   10.3      7.58     5%    30.0  142
invariants, parameters 12!             99.5   8.98      11.3     7%    12.0  145
invariants, parameters 10^18           82.5   6.81      12.1    11%    12.0* 144
invariants, D(2^14)                   0.567  0.646     0.877    10%          142
invariants, D(2^100)                   9.44   13.5     0.694    48%    10.0  142
invariants, Q(2^60)                    3.81   5.91     0.642    11%    10.0  141
invariants, D(20000), perm             5.34    700     1/135    12%    10.0  142
invariants, D(2*1000003)              0.321  0.165      1.94     9%          142
invariants, non-split 2^100            16.3    118     0.139     5%    10.0  142
invariants, non-split 3^63             5.56   32.1     0.172     2%    10.0  142
invariants, non-split 7*30^20          51.6   62.9     0.821     1%    2.50  142
IsMetacyclic, all 128                   546   1108     0.492           1.50  141
IsMetacyclic, all 192                   365    643     0.568           1.50  142
invariants [300,30,10,181]         0.000418                                  141
invariants [1009,1008,1009,11]      0.00235                                  141
invariants [p,p-1,p,g], p = 2^61-1   0.0651                                  141
list 1000003*1000002                 0.0522                                  142
MetacyclicGroupPC, D(2^21)            0.773  0.874     0.872     1%          141
MetacyclicGroupPC, order 2^21          1.02  0.989     0.988     7%          141
MetacyclicGroupPC, D(2^100)            13.3   14.7     0.905     3%          142
isomorphism, order 3000                2.93   3169    1/1007          1/100  141
isomorphism, order 3*2^64              40.7                                  142
structure, all 356 of order 5040       6.13 234498   1/37232         1/1000  142
structure, order 17*6^70               1.29                                  141
delay of Ctrl-C                        32.7
count 12!, not split                 0.0775   9.13     1/128    12%    10.0  142
count 14!, not split                  0.114   1261   1/10963    24%    10.0  141
count 12!, exponent 55440            0.0499   11.5     1/230     6%    10.0  141
count 14!, exponent 55440            0.0498   1195   1/22647    12%    10.0  141
count 12!, derived size 3465         0.0533   8.31     1/156     7%    10.0  142
count 14!, derived size 3465         0.0532   1046   1/20190     4%    10.0  142
count 12!, not Frobenius               31.7   9.40      3.45     7%    10.0  142
count 14!, not Frobenius                862   1193     0.740    28%    10.0  146
count 12!, size of Aut                 39.3   9.23      4.22    15%    20.0  142
count 14!, size of Aut                 1090   1208     0.896    16%    20.0  146
count 12!, classes                      107   11.5      10.3    14%    40.0  142
count 14!, classes                     3975   1505      3.17           40.0  146
count non-split, 1 to 100000            553   1031     0.536     8%    3.00  142
select non-split, 1 to 100000           746   1074     0.691     8%    3.00  144
count non-split, 1 to 1000000          5621  13081     0.430           3.00  142
count 50!                              11.9                                  142
count 50!, not split                   17.1                                  143
first of the iterator, 20!            0.264                                  142
group and id, number 3*10^7 of 16!     7.70  13588    1/1771     1%    1/20  142
group and id, long run of 20!          1939                                  144
recognise D(20000), perm               5.82    727     1/134    14%    1/20  142
recognise AGL(1,1009), perm            1.07    874     1/814     0%    1/20  142
recognise AGL(1,4001), matrices        3.96    582     1/151     6%    1/20  142
recognise GammaL(1,2^14)               4.67   1255     1/292    17%    1/20  141
recognise Q(200), cyclotomic           3.76   1316     1/355     5%    1/20  141
recognise fp, dicyclic 400            0.187   3.71      1/19    58%    3.00  141
recognise fp, reflections 2000         1.11    569     1/512     7%    3.00  142
recognise fp, F(5,4)                  0.334   3.65      1/10    22%    3.00  141
recognise fp, pc form of Q(2^10)       1.92    252     1/131    31%    3.00  142
recognise fp, (2,3,7;8)                27.9   82.3     0.343    11%    3.00  142
recognise AGL(1,100003), perm          13.3                                  141
recognise AGL(1,2^31-1), matrices      13.0                                  142
recognise fp, F(13,12)                 1.06                                  142
refuse fp, (2,3,7)                     2275                                  214
ConjugacyClasses, D(2^15)              14.6   1646     1/117     4%    1/20  142
ConjugacyClasses, small               0.744   2.10     0.389    10%    2.00  142
ConjugacyClasses, C128^2               41.1   1929      1/48    13%    1/20  142
RationalClasses, 1512                  2.36    129      1/59    29%    1/20  141
RationalClasses, small                 1.20   22.4      1/18     6%    2.00  141
NormalSubgroups, C48^2                 3.97    948     1/245     3%    1/20  142
NormalSubgroups, small                 1.55   29.5      1/18    11%    2.00  141
MaximalSubgroups, D(20014)             10.6    736      1/69     3%    1/20  141
MaximalSubgroups, small               0.973   11.3      1/11     3%    2.00  141
ConjugacyClassesSubgroups, 5040        7.13    737     1/101    11%    1/20  142
ConjugacyClassesSubgroups, small       2.78   85.1      1/34    28%    2.00  142
LatticeSubgroups, 5040                 7.03    661      1/94     8%    1/20  142
LatticeSubgroups, small                2.39   80.5      1/33     5%    2.00  141
AutomorphismGroup, D(4006)            0.469    472    1/1115    29%    1/20  142
AutomorphismGroup, small               4.07    126      1/30    25%    2.00  142
10^6 products, mc group                 326    423     0.771    12%    2.00  141
Irr, 15005                             37.7  17790     1/471           1/10  142
Irr, D(1024)                           5.42    524      1/96    14%    1/10  142
Irr, C48 x C32                          114    667     0.171     1%    1/10* 142
Irr, small                             1.89   12.4     0.153     5%    1.00  141
Irr, 155255                            2728                                  391
components, 23046 of them              79.7                                  156
components, order 1308               0.0497  89463 1/1801802        1/10000  142
]]></Listing>

The machine is shared, so read the ratios. Two of the misses vary more between
runs than within one. <C>list 6*7^70</C> lies between 3.7 and 5.4, since a second
virtual core does not always help a call of three milliseconds.
<C>parameters 10^18</C> lies between 12 and 18, as its floor moves by a third.
<P/>
Listing takes about 400 ns a group at 14!, much of it in &GAP;'s garbage
collector. At 12! it takes 80 ns, because that list fits in &GAP;'s initial
workspace. The process grows by 0.97 times the size of the finished list at 15!,
and by 0.84 times that of the characters of order 155255.
<P/>
<C>make bench THEIRS=path/to/Metacyclics.gap</C> also times your copy of the
authors' code, for up to ten seconds a row. It takes 4.5 s to list order 5040,
2.2 s for the invariants of <C>[300,30,10,181]</C>, and 5.4 s for those of
<C>DihedralGroup(2^14)</C>.
</Section>
</Chapter>
