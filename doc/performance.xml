<Chapter Label="performance"><Heading>Performance</Heading>

<Section Label="method"><Heading>The benchmark</Heading>

<C>make bench</C> takes about twenty minutes, and <C>ROWS=text</C> keeps the rows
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
<Item><C>Size</C> of a fresh copy, against <C>IsMetacyclic</C>. A witness is timed as
<C>IsFiniteMetacyclicGroup</C>, and has no floor.</Item>
<Mark>ConjugacyClasses to AutomorphismGroup; TableOfMarks to growth; Irr</Mark>
<Item>the same command, or <C>IrrBaumClausen</C>, on a rebuilt pc copy. A number
names the group by its order, and <C>small</C> is seven groups of order up to
24.</Item>
<Mark>Aut to maps</Mark>
<Item>the same commands, or <C>AllHomomorphismClasses</C>, on a rebuilt pc copy. The four
questions are the abelian invariants, the centre, a Sylow 2-subgroup and the order of
Out. Their <C>small</C> adds three groups of order 130 to 256. The maps go from a group to
itself.</Item>
<Mark>products</Mark>
<Item>as many in the pc group <C>MetacyclicGroup(5040, 200)</C>. The default form is
that of <C>[1000003,1000002,0,2]</C>, against its mc group.</Item>
<Mark>worst command</Mark>
<Item>the same command on a copy that the package has not seen. Each command of the
conformance suite runs on <C>[12,4,6,11]</C> as a pc, pcp, permutation, matrix and fp
group. Those that take over 20 ms and seem slower are timed in seven pairs, and the
row shows the greatest ratio. An mc group has no such copy, and is held against the pc
group, whose products run in &GAP;'s kernel.</Item>
<Mark>components</Mark>
<Item>Wedderga's <C>WedderburnDecompositionWithDivAlgParts</C>, if it is
installed, which adds a minute or two.</Item>
<Mark>algebra</Mark>
<Item>for pairs and central idempotents, Wedderga's <C>StrongShodaPairs</C> and
<C>PrimitiveCentralIdempotentsByStrongSP</C>, if it is installed; the idempotents are
those of <C>[101,100,0,2]</C>. For modules and Brauer tables, the same commands on a
rebuilt pc copy. A table comes with its decomposition matrix and blocks.</Item>
<Mark>load the package</Mark>
<Item>&GAP;'s own start. Both are processor time.</Item>
<Mark>homology</Mark>
<Item>HAP's <C>GroupHomology</C> of <C>[256,64,128,63]</C>, if it is installed.</Item>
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
list 5040                            0.0609 0.0122      5.05     6%          141
list 55440                            0.163 0.0376      4.35    13%          141
list 12!                               9.06   10.0     0.908     4%    1.80  145
list 13!                                360    350      1.06    19%    3.00  189
list 14!                               1388    674      1.09   168%    3.00  340
list 15!                               6830                                 1226
list 735134400                          205    114      1.80    43%    5.00  148
list 37#                                227    105      2.16    34%    5.00  147
list 10^18                             5.77   5.57      1.06     3%    10.0  144
list 2^200                             13.2   13.0      1.09     9%    4.00  145
list 2*3^100                           1.43  0.642      2.26     5%    4.00  142
list 10^24                              155    132      1.18     3%    4.00  146
list 4*5^100                           4.76   1.45      3.30    15%    4.00  144
list 6*7^70                            1.97  0.562      3.49     4%    4.00  142
list 1 to 100000                       1942   1346      2.59           10.0  245
invariants, parameters 1 to 10000       143   8.76      16.4    12%    30.0  141
invariants, parameters 12!              102   9.95      10.3     6%    12.0  145
invariants, parameters 10^18           79.0   6.74      12.6    22%    12.0* 144
invariants, D(2^14)                   0.525  0.623     0.832     4%          141
invariants, D(2^100)                   7.26   11.3     0.632    18%    10.0  141
invariants, Q(2^60)                    2.81   4.29     0.633     5%    10.0  141
invariants, D(20000), perm             5.10    742     1/145    26%    10.0  141
invariants, D(2*1000003)              0.398  0.234      1.72    18%          141
invariants, non-split 2^100            15.4    125     0.125    12%    10.0  141
invariants, non-split 3^63             4.38   28.9     0.148     5%    10.0  141
invariants, non-split 7*30^20          44.8   54.8     0.826    10%    2.50  141
IsMetacyclic, all 128                   585   1140     0.513           1.50  141
IsMetacyclic, all 192                   410   1029     0.399           1.50  141
invariants [300,30,10,181]         0.000428                                  141
invariants [1009,1008,1009,11]      0.00219                                  141
invariants [p,p-1,p,g], p = 2^61-1   0.0803                                  141
list 1000003*1000002                 0.0552                                  141
MetacyclicGroupPC, D(2^21)             1.50   1.64     0.932     8%          141
MetacyclicGroupPC, order 2^21         0.976  0.935      1.01     5%          141
MetacyclicGroupPC, D(2^100)            20.7   22.1     0.937     1%          141
isomorphism, order 3000                3.50   3633    1/1037          1/100  141
isomorphism, order 3*2^64              41.4                                  141
structure, all 356 of order 5040       7.53 312746   1/41548         1/1000  141
structure, order 17*6^70               1.10                                  141
delay of Ctrl-C                         440
count 12!, not split                 0.0819   10.6     1/112    47%    10.0  141
count 14!, not split                  0.106   1489   1/14150    52%    10.0  141
count 12!, exponent 55440            0.0452   9.73     1/213    13%    10.0  141
count 14!, exponent 55440            0.0489   1236   1/25279    24%    10.0  141
count 12!, derived size 3465         0.0483   8.11     1/177    14%    10.0  141
count 14!, derived size 3465         0.0529   1343   1/25414    49%    10.0  141
count 12!, not Frobenius               32.3   8.89      3.72     4%    10.0  142
count 14!, not Frobenius                918   1536     0.673    45%    10.0  146
count 12!, size of Aut                 31.3   7.96      3.98     3%    20.0  142
count 14!, size of Aut                 1009   1235     0.886    26%    20.0  145
count 12!, classes                     95.5   8.34      11.3    13%    40.0  142
count 14!, classes                     3657   1617      2.78           40.0  145
count non-split, 1 to 100000            549    861     0.637    18%    3.00  142
select non-split, 1 to 100000           685    911     0.751     7%    3.00  144
count non-split, 1 to 1000000          4763  13059     0.365           3.00  142
count 50!                              10.1                                  142
count 50!, not split                   19.9                                  142
first of the iterator, 20!            0.331                                  141
group and id, number 3*10^7 of 16!     5.24   9798    1/1878     3%    1/20  141
group and id, long run of 20!          2294                                  143
recognise D(20000), perm               4.69    715     1/157     9%    1/20  141
recognise AGL(1,1009), perm            1.03    667     1/641     7%    1/20  141
recognise AGL(1,4001), matrices        3.87    458     1/111    14%    1/20  141
recognise GammaL(1,2^14)               3.70   1054     1/284     2%    1/20  141
recognise Q(200), cyclotomic           5.80   1136     1/188    10%    1/20  141
recognise fp, dicyclic 400            0.235   3.10      1/13    52%    3.00  141
recognise fp, reflections 2000        0.937    426     1/457     0%    3.00  141
recognise fp, Beyl of order 156       0.234   21.5      1/89   238%    3.00  141
recognise fp, F(5,4)                  0.616   5.27     0.120     7%    3.00  141
recognise fp, pc form of Q(2^10)       2.54    213     1/116     2%    3.00  141
recognise fp, (2,3,7;8)                21.2   63.3     0.335     3%    3.00  142
recognise AGL(1,100003), perm          18.8                                  141
recognise AGL(1,2^31-1), matrices      10.3                                  141
recognise fp, F(13,12)                 1.40                                  141
recognise fp, Beyl at 2^127-1         0.267                                  141
recognise fp, J_6(7,1)                  495                                  189
witness, (2,4,5)                       10.1                                  141
witness, Coxeter S10                    169                                  142
witness, S4 over CF(23)               0.672                                  141
refuse fp, (2,3,7)                     2148                                  213
ConjugacyClasses, D(2^15)              14.6   1956     1/132    42%    1/20  142
ConjugacyClasses, small               0.835   1.97     0.430     2%    2.00  141
ConjugacyClasses, C128^2               44.6   3401      1/61           1/20  141
RationalClasses, 1512                  3.56    219      1/61     7%    1/20  141
RationalClasses, small                 2.37   36.4      1/15     4%    2.00  141
NormalSubgroups, C48^2                 8.92   1415     1/161     2%    1/20  141
NormalSubgroups, small                 3.63   43.9      1/12     6%    2.00  141
MaximalSubgroups, D(20014)             20.0   1418      1/71     3%    1/20  141
MaximalSubgroups, small                1.52   11.8     0.128     1%    2.00  141
ConjugacyClassesSubgroups, 5040        9.40    746      1/79    10%    1/20  141
ConjugacyClassesSubgroups, small       3.20    107      1/28    11%    2.00  141
LatticeSubgroups, 5040                 9.04    714      1/77     2%    1/20  141
LatticeSubgroups, small                3.31   92.4      1/25    23%    2.00  141
AutomorphismGroup, D(4006)            0.648    444     1/701     4%    1/20  141
AutomorphismGroup, small               4.89    142      1/28     5%    2.00  141
10^6 products, mc group                 312    466     0.654    22%    2.00  141
10^4 products, default form            22.8   4.09      5.67     3%    30.0  141
TableOfMarks, 5040                     9.86   2580     1/261     7%   1/100  141
complements, C10007^2                  14.5   1854     1/129     6%   1/100  142
double cosets, C3361 : C3360           22.4   1718      1/73     4%   1/100* 141
double cosets, C20123 : C10061        0.361   2520    1/6770     1%   1/100  141
least degree, 5040                    0.181   2010   1/11355     4%   1/100  141
growth, C211 : C210                    2.93   2151     1/664    21%   1/100  141
growth, order 10^8                     2990                                  167
Aut, four questions, D(4006)           15.0   6869     1/457          1/100  141
Aut, four questions, 2^13              80.2    974      1/10    20%   1/100* 141
Aut, stabiliser, D(4006)               4.02  48497   1/12050          1/100  141
Aut, four questions, small              156    481     0.316     4%    2.00  141
GQuotients, D(202)                    0.606   1837    1/3370    24%   1/100  141
IsomorphicSubgroups, C9 : C9          0.538   2259    1/4232    10%   1/100  141
homomorphism classes, D(202)           13.0   1315     1/100     2%   1/100  141
maps, small                             149    976     0.154     0%    2.00  141
worst command, known to plain          22.1   13.4      1.65     5%    2.00
worst command, mc to plain pc          42.2   11.1      3.80     1%
Irr, 15005                             51.0  19989     1/392           1/10  141
Irr, D(1024)                           5.02    424      1/84    28%    1/10  141
Irr, C48 x C32                          134    977     0.137     4%    1/10* 141
Irr, small                             2.40   12.6     0.191     5%    1.00  141
Irr, 155255                            2646                                  393
components, 23046 of them               119                                  156
components, order 1308               0.0497  89463 1/1801802        1/10000  142
algebra: Shoda pairs, 1017072          1.87  25922   1/13830         1/1000  142
algebra: idempotents, Rationals        17.1  13853     1/809          1/100  141
algebra: idempotents, GF(3)            19.7   1068      1/54    25%   1/100* 141
algebra: primitive idempotents         6.92                                  141
algebra: modules, 5256, GF(2)          2.39    150      1/58    27%    1/20  141
algebra: modules, 5040, GF(11)         96.2   2804      1/28     9%    1/20  141
algebra: modules, 567, GF(4)           5.15   4030     1/752           1/20  141
algebra: modules, 1536, GF(97)         83.4   6585      1/78           1/20  141
algebra: Brauer table, 1512            11.0   4828     1/426           1/20  142
algebra: Brauer table, 567             2.74    363     1/131     1%    1/20  142
algebra: modules, small                6.24   54.1     0.116     1%    2.00  141
algebra: Brauer tables, small          3.89   31.1     0.128     6%    2.00  141
homology, degree 3                  0.00794   7282  1/917437        1/10000  142
homology, degree 1001                0.0265                                  142
]]></Listing>

The machine is shared, so read the ratios. Some vary more between runs than within
one: <C>parameters 10^18</C> lies between 12 and 18, as its floor moves by a third.
The first row of double cosets and the idempotents are long lists, where the time goes into
making and sorting &GAP;'s objects. The automorphisms of a 2-group have a long series, and are sifted in
&GAP; code.
<P/>
Listing takes about 400 ns a group at 14!, much of it in &GAP;'s garbage
collector. At 12! it takes 80 ns, because that list fits in &GAP;'s initial
workspace. The process grows by 0.98 times the size of the finished list at 15!,
and by 0.85 times that of the characters of order 155255.
<P/>
<C>make bench THEIRS=path/to/Metacyclics.gap</C> also times your copy of the
authors' code, for up to ten seconds a row. It takes 4.5 s to list order 5040,
2.2 s for the invariants of <C>[300,30,10,181]</C>, and 5.4 s for those of
<C>DihedralGroup(2^14)</C>.
</Section>
</Chapter>
