<Chapter Label="characters"><Heading>Characters and group algebras</Heading>

<Section Label="irr"><Heading>Characters and representations</Heading>

For a known group (Section <Ref Sect="commands"/>), &GAP;'s <C>CharacterTable</C> and
<C>Irr</C> come from formulas, with the classes, element orders, power maps and
fusions. The table uses the group's classes if they are already stored. The trivial
character comes first, and the degrees increase. <C>IrreducibleRepresentations</C>
gives monomial matrices, in the order of <C>Irr</C>.
<P/>
<C>Irr</C> is refused before it is begun if the characters would not fit in memory, or
if their values are past <C>GetCyclotomicsLimit()</C>. <C>LinearCharacters</C>,
<C>CharacterDegrees</C>, <Ref Func="MetacyclicCharacter"/> and the next section need
neither the table nor the classes.

<Example><![CDATA[
gap> G := MetacyclicGroup(IsMCGroup, [7, 3, 0, 2]);;
gap> List(Irr(G)[4]);
[ 3, E(7)+E(7)^2+E(7)^4, E(7)^3+E(7)^5+E(7)^6, 0, 0 ]
gap> Image(IrreducibleRepresentations(G)[4], G.1);
[ [ E(7), 0, 0 ], [ 0, E(7)^4, 0 ], [ 0, 0, E(7)^2 ] ]
gap> Indicator(CharacterTable(G), 2);
[ 1, 0, 0, 0, 0 ]
]]></Example>

<ManSection>
<Func Name="MetacyclicCharacter" Arg="G, k"/>
<Description>
The irreducible character number <A>k</A> of the finite metacyclic group <A>G</A>, in
the order in which this package makes <C>Irr</C>. Its degree and its value
<C>g^chi</C> at an element need no classes. All else lists its values first. A value
past <C>GetCyclotomicsLimit()</C> is refused. So is a <A>k</A> that lies many millions
into one set of Galois conjugates, since those are passed in turn.
<Example><![CDATA[
gap> G := MetacyclicGroup([2 ^ 127 - 1, 762, 0, 2]);;
gap> chi := MetacyclicCharacter(G, 764);
<irreducible character of degree 127>
gap> [G.2 ^ chi, (G.2 ^ 127) ^ chi];
[ 0, -127*E(3)^2 ]
gap> Length(LinearCharacters(G));
762
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="algebras"><Heading>Simple components</Heading>

<Index>Schur index</Index>
Each simple component of the rational group algebra is a ring of matrices over a
cyclic algebra: the field of <M>\zeta = </M><C>E(N)</C>, extended by a unit
<M>u</M> with <M>\zeta^u = \zeta^{\alpha}</M> and <M>u^e = \zeta^{\beta}</M>, where
<M>e</M> is the order of <M>\alpha</M> modulo <M>N</M>. Its centre is the subfield
that <M>u</M> fixes.

<ManSection>
<Func Name="MetacyclicWedderburnComponents" Arg="x[, q]"/>
<Description>
A list of records, each for some isomorphic components of the rational algebra of
<A>x</A>. Two records may describe isomorphic components too. No field is
constructed, so the order may be of any size.
<Table Align="ll">
<Row><Item><C>multiplicity</C></Item><Item>the number of components</Item></Row>
<Row><Item><C>matrixSize</C></Item>
<Item>the size of the matrices over the division algebra</Item></Row>
<Row><Item><C>centreDegree</C></Item><Item>the degree of the centre</Item></Row>
<Row><Item><C>schurIndex</C></Item>
<Item>the index of the division algebra</Item></Row>
<Row><Item><C>localIndices</C></Item>
<Item>the pairs <C>[p,index]</C> above 1, <K>infinity</K> last</Item></Row>
<Row><Item><C>blockSize</C></Item>
<Item>the size of the matrices over the cyclic algebra</Item></Row>
<Row><Item><C>conductor</C>, <C>action</C></Item>
<Item><M>N</M> and <M>\alpha</M></Item></Row>
<Row><Item><C>actionOrder</C>, <C>twist</C></Item>
<Item><M>e</M> and <M>\beta</M></Item></Row>
</Table>
With <A>q</A>, a prime power that is prime to the order, the algebra is that over
the field of <A>q</A> elements. The records then have only the first three
components, and the degree is over that field.
<Example><![CDATA[
gap> Last(MetacyclicWedderburnComponents([4, 2, 2, 3]));
rec( action := 3, actionOrder := 2, blockSize := 1, centreDegree := 1,
  conductor := 4, localIndices := [ [ 2, 2 ], [ infinity, 2 ] ],
  matrixSize := 1, multiplicity := 1, schurIndex := 2, twist := 2 )
gap> p := 2 ^ 61 - 1;;
gap> Set(MetacyclicWedderburnComponents([p, 11889 * (p - 1), 0, 37]),
>        component -> component.schurIndex);
[ 1, 3, 9, 1321, 3963, 11889 ]
gap> MetacyclicWedderburnComponents([7, 3, 0, 2], 4);
[ rec( centreDegree := 1, matrixSize := 1, multiplicity := 3 ),
  rec( centreDegree := 1, matrixSize := 3, multiplicity := 2 ) ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MetacyclicWedderburnInfo" Arg="x[, q]"/>
<Description>
One entry for each component, in the form of <C>WedderburnDecompositionInfo</C> of
the package <Package>Wedderga</Package>, whose functions accept it. That package is
not needed. A component of Schur index 1 is <C>[size,F]</C>, and any other is
<C>[blockSize,F,N,[e,alpha,beta]]</C>, where <C>F</C> is the centre.
<Package>Wedderga</Package> may present the same algebra by other integers. With
<A>q</A>, an entry is the size of the matrices and that of their field.
<Example><![CDATA[
gap> MetacyclicWedderburnInfo([7, 9, 0, 2]);
[ [ 1, Rationals ], [ 1, CF(3) ], [ 1, CF(9) ], [ 3, NF(7,[ 1, 2, 4 ]) ],
  [ 1, NF(21,[ 1, 4, 16 ]), 21, [ 3, 16, 7 ] ] ]
gap> MetacyclicWedderburnInfo([7, 3, 0, 2], 5);
[ [ 1, 5 ], [ 1, 25 ], [ 3, 25 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MetacyclicAlgebraInformation" Arg="x"/>
<Description>
Prints the components of the rational algebra: how many, the size of the matrices,
the centre with its degree, and the indices. <C>Q(z21)^&lt;16></C> is the subfield of
<C>CF(21)</C> that the 16th power fixes. Past the limit <C>tableRows</C> it prints a
summary.
<Example><![CDATA[
gap> MetacyclicAlgebraInformation([7, 9, 0, 2]);
Simple components of the rational algebra of a group of order 63: 5

  copies  size  centre       degree  index  local indices
       1     1  Q                 1      1
       1     1  Q(z3)             2      1
       1     1  Q(z9)             6      1
       1     3  Q(z7)^<2>         2      1
       1     1  Q(z21)^<16>       4      3  3 at 7
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="search"><Heading>A search: the smallest groups of each index</Heading>

Which metacyclic groups are the smallest with a Schur index of 2, 3, 4 and 5? The
library gives the candidates in order, and none has to be constructed.

<Example><![CDATA[
gap> all := Concatenation(List([1 .. 300], MetacyclicGroupsByOrder));;
gap> has := {x, index} -> ForAny(MetacyclicWedderburnComponents(x),
>                                component -> component.schurIndex = index);;
gap> found := List([2 .. 5], index -> First(all, x -> has(x, index)));;
gap> List(found, x -> [x[1] * x[2], MetacyclicDescription(x)]);
[ [ 8, "Q8" ], [ 63, "C7 : C9" ], [ 80, "C5 : C16" ], [ 275, "C11 : C25" ] ]
]]></Example>
</Section>
</Chapter>
