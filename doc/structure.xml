<Chapter Label="structure"><Heading>Structure</Heading>

<Section Label="formulas"><Heading>Questions that the parameters answer</Heading>

These functions do arithmetic prime by prime. They construct no group, and do
not need the canonical <M>t</M>.

<ManSection>
<Func Name="MetacyclicStructure" Arg="x"/>
<Description>
A record with these components:
<Table Align="ll">
<Row><Item><C>size</C></Item><Item><C>Size(G)</C></Item></Row>
<Row><Item><C>exponent</C></Item><Item><C>Exponent(G)</C></Item></Row>
<Row><Item><C>derivedSize</C></Item>
<Item><C>Size(DerivedSubgroup(G))</C></Item></Row>
<Row><Item><C>abelianInvariants</C></Item>
<Item><C>AbelianInvariants(G)</C></Item></Row>
<Row><Item><C>centreInvariants</C></Item>
<Item><C>AbelianInvariants(Centre(G))</C></Item></Row>
<Row><Item><C>nilpotencyClass</C></Item>
<Item><C>NilpotencyClassOfGroup(G)</C>, or <K>fail</K></Item></Row>
<Row><Item><C>nrConjugacyClasses</C></Item>
<Item><C>NrConjugacyClasses(G)</C></Item></Row>
<Row><Item><C>characterDegrees</C></Item>
<Item><C>CharacterDegrees(G)</C></Item></Row>
<Row><Item><C>automorphismGroupSize</C></Item>
<Item><C>Size(AutomorphismGroup(G))</C></Item></Row>
<Row><Item><C>isSplit</C></Item><Item><C>IsSplitMetacyclic(G)</C></Item></Row>
<Row><Item><C>isZGroup</C></Item>
<Item>whether all Sylow subgroups are cyclic</Item></Row>
<Row><Item><C>isFrobenius</C></Item>
<Item>whether <M>G</M> is a Frobenius group</Item></Row>
</Table>
<Example><![CDATA[
gap> MetacyclicStructure([7, 3, 7, 2]);
rec( abelianInvariants := [ 3 ], automorphismGroupSize := 42,
  centreInvariants := [  ], characterDegrees := [ [ 1, 3 ], [ 3, 2 ] ],
  derivedSize := 7, exponent := 21, isFrobenius := true, isSplit := true,
  isZGroup := true, nilpotencyClass := fail, nrConjugacyClasses := 5,
  size := 21 )
gap> MetacyclicStructure([2 ^ 99, 2, 2 ^ 98, -1]).automorphismGroupSize
> = 2 ^ 197;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IsSplitMetacyclic" Arg="x"/>
<Func Name="SplitMetacyclicParameters" Arg="x"/>
<Description>
Whether <A>x</A> is a semidirect product of two cyclic groups, either of which
may be trivial; and parameters <C>[m,n,m,t]</C> that show it, or <K>fail</K>.
The invariants of a split group need not have <M>s = m</M>.
<Example><![CDATA[
gap> IsSplitMetacyclic(QuaternionGroup(8));
false
gap> SplitMetacyclicParameters([4, 4, 2, 3]);
[ 8, 2, 8, 5 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MetacyclicDescription" Arg="x"/>
<Description>
A name in the notation of <C>StructureDescription</C>. A dihedral group is
called <C>S3</C> or <C>D</C> with its order. Any other group is written as its
cyclic direct factors, then its other direct factors. Each of those is dihedral,
generalised quaternion (<C>Q</C>) or semidihedral (<C>QD</C>), or else a split
(<C>:</C>) or non-split (<C>.</C>) extension.
<P/>
Isomorphic groups have the same name. Different groups can share one, so
identify a group by its invariants or its library number.
<Example><![CDATA[
gap> List([[20, 10, 10, 19], [33, 10, 0, 5], [64, 2, 0, 31], [8, 4, 4, 3]],
>         MetacyclicDescription);
[ "C5 x (C5 : Q8)", "S3 x (C11 : C5)", "QD128", "C8 . C4" ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="counts"><Heading>Subgroups and element orders</Heading>

<ManSection>
<Func Name="MetacyclicSubgroupCounts" Arg="x"/>
<Func Name="MetacyclicOrderStatistics" Arg="x"/>
<Description>
A record with the numbers of <C>subgroups</C>, <C>normalSubgroups</C> and
<C>classesOfSubgroups</C>; and the sorted pairs of an order and the number of
elements that have it. No group is constructed.
<Example><![CDATA[
gap> MetacyclicSubgroupCounts([2 ^ 40, 2, 0, -1]);
rec( classesOfSubgroups := 122, normalSubgroups := 44,
  subgroups := 2199023255592 )
gap> MetacyclicOrderStatistics([3, 4, 0, 2]);
[ [ 1, 1 ], [ 2, 1 ], [ 3, 2 ], [ 4, 6 ], [ 6, 2 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="tables"><Heading>Tables</Heading>

<ManSection>
<Func Name="MetacyclicGroupsInformation" Arg="N"/>
<Description>
Prints a line for each group of order <A>N</A>: its position in the library,
invariants, description, exponent, the order of its derived subgroup, its number
of classes, the order of its automorphism group, and whether it splits. Past the
limit <C>tableRows</C> it prints a summary.
<Example><![CDATA[
gap> MetacyclicGroupsInformation(16);
Metacyclic groups of order 16: 8

  id  invariants  description  exp  |G'|  classes  |Aut|  split
   1  [1,16,1,0]  C16           16     1       16      8    yes
   2  [2,8,2,1]   C8 x C2        8     1       16     16    yes
   3  [4,4,2,3]   C8 : C2        8     2       10     16    yes
   4  [4,4,4,1]   C4 x C4        4     1       16     96    yes
   5  [4,4,4,3]   C4 : C4        4     2       10     32    yes
   6  [8,2,4,3]   QD16           8     4        7     16    yes
   7  [8,2,4,7]   Q16            8     4        7     32     no
   8  [8,2,8,7]   D16            8     4        7     32    yes
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
