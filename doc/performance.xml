<Chapter Label="performance"><Heading>Performance</Heading>

<Section Label="method"><Heading>The benchmark</Heading>

<C>make bench</C> takes about twenty-five minutes, and <C>ROWS=text</C> keeps the rows
with that text in their name. Each row runs in a new &GAP; process, where samples
of the work alternate with samples of its <E>floor</E>. A sample follows a full
garbage collection, and repeats the call on fresh inputs for about a tenth of a
second. A row takes pairs of samples for 2.5 to 6 seconds, or for 15 if it is near
its target. A row that fails says so, and the others still run.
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
<Item>iterating through a sixteenth of the order, scaled up. For two numbers in a run of 16
million groups with one <M>m</M> and <M>s</M>, it is listing the order 13!.</Item>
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
row shows the greatest ratio, or says that there is none. An mc group has no such copy,
and is held against the pc group, whose products run in &GAP;'s kernel.</Item>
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
marks a miss. One that is met is at most about 1.5 times the highest ratio seen.

<Listing Type="make bench"><![CDATA[
work                                     ms  floor     ratio spread   target    MB
list 5040                            0.0717 0.0160      4.49     3%      7.6   141
list 55440                            0.202 0.0404      5.08     2%      7.7   141
list 12!                               8.94   5.99      1.49     3%      1.8   145
list 13!                                330    340      1.05    49%      1.6   189
list 14!                               1315    727      1.16   106%      1.8   342
list 15!                               6653                                   1221
list 735134400                          207    114      1.81    43%      2.8   148
list 37#                                266    132      2.00    34%      3.3   147
list 10^18                             6.34   7.24     0.876     1%      1.6   144
list 2^200                             11.4   5.90      1.93     4%      2.9   146
list 2*3^100                           1.72  0.861      2.01     9%      3.4   142
list 10^24                              129    109      1.19     0%      1.8   147
list 4*5^100                           4.52   1.81      2.48    13%      2.5   143
list 6*7^70                            1.94  0.763      2.58     9%      2.5*  142
list 1 to 100000                       1465    728      2.07     4%        2*  245
invariants, parameters 1 to 10000      84.6   16.2      5.35     2%       25   141
invariants, parameters 12!              114   6.62      17.5     3%        6*  145
invariants, parameters 10^18           86.8   7.55      11.5     2%        6*  144
invariants, D(2^14)                   0.569  0.663     0.857     5%      1.3   141
invariants, D(2^100)                   9.89   14.2     0.683    15%      1.1   141
invariants, Q(2^60)                    3.49   5.48     0.655    10%     0.99   141
invariants, D(20000), perm             5.23    806     1/154     0%     1/96   141
invariants, D(2*1000003)              0.401  0.220      1.79     9%      2.7   141
invariants, non-split 2^100            15.5    112     0.142     2%     0.22   141
invariants, non-split 3^63             5.46   35.5     0.154    12%     0.24   141
invariants, non-split 7*30^20          54.1   66.0     0.821     1%      1.3   141
IsMetacyclic, all 128                   588   1144     0.514            0.78   141
IsMetacyclic, all 192                   507   1159     0.437            0.66   141
invariants [300,30,10,181]         0.000526                                    141
invariants [1009,1008,1009,11]      0.00274                                    141
invariants [p,p-1,p,g], p = 2^61-1   0.0976                                    141
list 1000003*1000002                 0.0628                                    141
MetacyclicGroupPC, D(2^21)            0.961   1.05     0.901     5%      1.4   141
MetacyclicGroupPC, order 2^21          1.04   1.05     0.989     2%      1.6   141
MetacyclicGroupPC, D(2^100)            13.9   16.4     0.851     3%      1.5   141
isomorphism, order 3000                3.88   4561    1/1060           1/690   141
isomorphism, order 3*2^64              45.1                                    141
structure, all 356 of order 5040       6.96 290147   1/37353         1/24000   141
structure, order 17*6^70              0.932                                    141
delay of Ctrl-C                         373
count 12!, not split                 0.0915   11.1     1/121     3%     1/74   141
count 14!, not split                  0.136   1544   1/12805   105%   1/8500   141
count 12!, exponent 55440            0.0771   13.2     1/171     2%    1/110   141
count 14!, exponent 55440             0.120   1757   1/14748    27%   1/9800   141
count 12!, derived size 3465          0.126   15.2     1/120     3%     1/80   141
count 14!, derived size 3465         0.0669   1508   1/17377     4%  1/11000   141
count 12!, not Frobenius               43.6   12.5      3.52     2%      5.6   142
count 14!, not Frobenius               1321   2001     0.660             1.1   146
count 12!, size of Aut                 63.0   13.9      4.68     2%      7.1   142
count 14!, size of Aut                 1537   1629      1.09             1.7   146
count 12!, classes                     42.8   11.3      3.75     7%        5   142
count 14!, classes                      807   1488     0.579    33%     0.87   148
count non-split, 1 to 100000            754   1532     0.492    28%     0.96   142
select non-split, 1 to 100000           828    979     0.854     1%      1.3   144
count non-split, 1 to 1000000          6033  13164     0.458            0.69   142
count 50!                              11.5                                    142
count 50!, not split                   23.7                                    142
first of the iterator, 20!            0.451                                    141
group and id, number 3*10^7 of 16!     2.13  13668    1/6418     3%   1/4200   141
group and id, long run of 20!           176    462     0.360    18%     0.55   147
group and id, middle of that run        353    393     0.833    11%      1.3   148
recognise D(20000), perm               4.85    804     1/165    20%    1/100   141
recognise AGL(1,1009), perm            2.01    867     1/612    44%    1/400   141
recognise AGL(1,4001), matrices        4.39    566     1/128     5%     1/74   141
recognise GammaL(1,2^14)               7.14   1728     1/241    14%    1/160   141
recognise Q(200), cyclotomic           4.10   1459     1/350     5%    1/230   141
recognise fp, dicyclic 400            0.297   3.58      1/12     1%     0.13   140
recognise fp, reflections 2000         1.21    636     1/510     4%    1/300   141
recognise fp, Beyl of order 156       0.276   13.7      1/33    81%     1/22   140
recognise fp, F(5,4)                  0.431   3.68     0.116     2%     0.18   141
recognise fp, pc form of Q(2^10)       2.10    290     1/138     0%     1/77   141
recognise fp, (2,3,7;8)                38.5    115     0.313    15%     0.51   141
recognise AGL(1,100003), perm          15.4                                    141
recognise AGL(1,2^31-1), matrices      12.7                                    141
recognise fp, F(13,12)                 1.12                                    141
recognise fp, Beyl at 2^127-1         0.436                                    141
recognise fp, J_6(7,1)                  670                                    189
witness, (2,4,5)                       18.8                                    141
witness, Coxeter S10                    137                                    142
witness, S4 over CF(23)               0.492                                    140
refuse fp, (2,3,7)                     2397                                    213
ConjugacyClasses, D(2^15)              11.5   2249     1/194     5%     1/88   142
ConjugacyClasses, small               0.958   2.77     0.435     6%     0.66   141
ConjugacyClasses, C128^2               46.8   3209      1/65            1/40   141
RationalClasses, 1512                  2.42    153      1/63     2%     1/40   141
RationalClasses, small                 1.69   26.8      1/15     2%     0.11   141
NormalSubgroups, C48^2                 6.65   1127     1/162     5%    1/100   141
NormalSubgroups, small                 2.42   29.0      1/11     5%     0.14   141
MaximalSubgroups, D(20014)             11.7    831      1/71     1%     1/47   141
MaximalSubgroups, small                1.62   12.0     0.134     2%     0.21   141
ConjugacyClassesSubgroups, 5040        9.59    738      1/78     4%     1/52   141
ConjugacyClassesSubgroups, small       3.29   81.0      1/23    21%     1/15   141
LatticeSubgroups, 5040                 9.52    755      1/77     3%     1/51   141
LatticeSubgroups, small                3.20   75.7      1/23     2%     1/15   141
AutomorphismGroup, D(4006)            0.650    525     1/808     0%    1/460   141
AutomorphismGroup, small               8.11    177      1/23    10%     1/15   141
10^6 products, mc group                 418    487     0.858     2%      1.3   141
10^4 products, default form            20.9   4.09      5.09     1%      8.6   141
TableOfMarks, 5040                     6.47   1755     1/271     3%    1/170   141
complements, C10007^2                  13.0   1450     1/112     4%    1/100   142
double cosets, C3361 : C3360           20.1   1503      1/75     2%    1/100*  141
double cosets, C20123 : C10061        0.215   2293   1/10667    12%   1/4500   141
least degree, 5040                    0.206   2117   1/10165     2%   1/6700   141
growth, C211 : C210                    4.62   2843     1/614           1/400   141
growth, order 10^8                     3689                                    166
Aut, four questions, D(4006)           12.9   4764     1/369           1/240   141
Aut, four questions, 2^13              52.4    539      1/10     0%    1/100*  141
Aut, stabiliser, D(4006)               3.74  36748    1/9812          1/6500   141
Aut, four questions, small              145    427     0.334     4%     0.51   141
GQuotients, D(202)                    0.506   1506    1/2885     6%   1/1900   141
IsomorphicSubgroups, C9 : C9          0.471   1958    1/4156     4%   1/2700   141
homomorphism classes, D(202)           12.0   1231     1/102     4%    1/100   141
maps, small                             132    842     0.151     5%     0.24   141
Irr, 15005                             35.4  17922     1/505           1/260   141
Irr, D(1024)                           5.56    474      1/84    14%     1/56   141
Irr, C48 x C32                         92.9    717     0.130    14%     1/20*  141
Irr, C27 x C27                         13.7    179      1/12     3%     1/20*  141
Irr, C1531                             80.0    500     0.162     1%     1/20*  141
Irr, small                             2.61   12.9     0.200     2%     0.31   141
Irr, 155255                            2657                                    393
components, 23046 of them              93.6                                    156
components, order 1308               0.0435  61716 1/1417600        1/940000   141
algebra: Shoda pairs, 1017072          2.22  35044   1/15755          1/9200   141
algebra: idempotents, Rationals        19.8  16758     1/846           1/530   141
algebra: idempotents, GF(3)            21.7   1183      1/52    17%    1/100*  141
algebra: primitive idempotents         7.82                                    141
algebra: modules, 5256, GF(2)          2.74    178      1/55    29%     1/36   141
algebra: modules, 5040, GF(11)          115   3395      1/28     3%     1/20   141
algebra: modules, 567, GF(4)           5.55   5121     1/800           1/500   141
algebra: modules, 1536, GF(97)         93.6   7724      1/82            1/52   140
algebra: Brauer table, 1512            12.2   5531     1/446           1/280   141
algebra: Brauer table, 567             3.07    417     1/135     2%     1/87   141
algebra: modules, small                7.19   61.0     0.118    14%     0.18   141
algebra: Brauer tables, small          4.22   34.3     0.128     9%      0.2   141
homology, degree 3                  0.00837   8007  1/956557        1/610000   141
homology, degree 1001                0.0303                                    141
worst command, known to plain          20.3   12.9      1.61     4%        2
worst command, mc to plain pc          22.2   6.89      3.13     2%      5.7
load the package                        103   1479      1/12     5%      0.1
]]></Listing>

The machine is shared, so read the ratios. Some vary more between runs than within
one, since a floor that only allocates moves with the state of the heap: the two missed
rows of parameters lie between 10 and 18, and <C>list 1 to 100000</C> between 2 and 3.2.
The time of the missed rows goes to this:

<List>
<Mark>lists</Mark>
<Item>About half is the kernel's: divisions of long integers at <C>6*7^70</C>, and
8 microseconds an order up to 100000. The rest makes the rows, as the floor does.</Item>
<Mark>parameters</Mark>
<Item>Two thirds is the kernel's, about 3700 instructions a call. No step takes over a
tenth of them.</Item>
<Mark>Irr of abelian groups</Mark>
<Item>A table of 1536 classes takes 25 ms while it fits in &GAP;'s free workspace. In a
series of them, over half the time is the garbage collector's.</Item>
<Mark>double cosets; idempotents</Mark>
<Item>These are long lists of &GAP;'s objects, to be made and sorted.</Item>
<Mark>Aut, order 2^13</Mark>
<Item>The automorphisms of a 2-group have a long series, and are sifted in &GAP;
code.</Item>
</List>

Listing takes about 400 ns a group at 14!, much of it in &GAP;'s garbage
collector. At 12! it takes 70 ns, because that list fits in &GAP;'s initial
workspace. The process grows by 0.97 times the size of the finished list at 15!,
and by 0.85 times that of the characters of order 155255. A library number costs most near
the start of its run, where few groups can be passed over.
<P/>
<C>make bench THEIRS=path/to/Metacyclics.gap</C> also times your copy of the
authors' code, for up to ten seconds a row. The last column says <C>none</C> where
that is too short, and <C>error</C> where the code fails. It takes 4.5 s to list order 5040,
2.2 s for the invariants of <C>[300,30,10,181]</C>, and 5.4 s for those of
<C>DihedralGroup(2^14)</C>.
</Section>
</Chapter>
