<Chapter Label="characters"><Heading>Characters and modules</Heading>

<Section Label="irr"><Heading>Characters and representations</Heading>

For a known group (Section <Ref Sect="commands"/>), &GAP;'s <C>CharacterTable</C> and
<C>Irr</C> come from formulas, with the classes, element orders, power maps and
fusions. The table uses the group's classes if they are already stored. The trivial
character comes first, and the degrees increase. <C>IrreducibleRepresentations</C>
gives monomial matrices, in the order of <C>Irr</C>, also if that was stored before the
group was known.
<P/>
<C>Irr</C> is refused before it is begun if the characters would not fit in memory, or
if their values are past <C>GetCyclotomicsLimit()</C>. <C>LinearCharacters</C>,
<C>CharacterDegrees</C>, <Ref Func="MetacyclicCharacter"/> and Chapter
<Ref Chap="algebras"/> need neither the table nor the classes.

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
<C>g^chi</C> at an element need no classes. All else lists its values first, in a time
that follows the number of classes and the lengths of the values. A value past
<C>GetCyclotomicsLimit()</C> is refused.
<P/>
The characters are ordered by their degrees, and then by the index <M>d</M> of their
kernels in <M>\langle a \rangle</M>. The divisors of <M>m</M> are not listed, so the first
characters come at once however many primes the order has. A <A>k</A> is refused if it
lies after about a million degrees, or many millions of divisors from both ends of its
degree. It may also be refused if it lies many millions into the characters with one
<M>d</M>, since those are passed in turn. If <M>t = \pm 1</M> modulo <M>d</M>, they are passed
from the nearer end, and only the primes of <M>d</M> count, not their exponents.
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

<Section Label="brauer"><Heading>Brauer tables and blocks</Heading>

<Index>Brauer table</Index>
For <C>CharacterTable(G) mod p</C>, the commands <C>Irr</C>,
<C>DecompositionMatrix</C> and <C>BlocksInfo</C> come from formulas, as does
<C>PrimeBlocks</C> of the ordinary table. The numbering is the one that &GAP; would
choose. A table with other ordinary characters than this package's, such as a sorted
copy, stays &GAP;'s. A Brauer table needs the classes of the ordinary one, even where
it is small itself. The modules of the next section do not.

<Example><![CDATA[
gap> table := CharacterTable(MetacyclicGroup([7, 3, 0, 2])) mod 7;;
gap> DecompositionMatrix(table);
[ [ 1, 0, 0 ], [ 0, 1, 0 ], [ 0, 0, 1 ], [ 1, 1, 1 ], [ 1, 1, 1 ] ]
]]></Example>
</Section>

<Section Label="modules"><Heading>Modules over finite fields</Heading>

<Index Key="IrreducibleModules"><C>IrreducibleModules</C></Index>
<C>IrreducibleModules(G, F, dim)</C>, <C>AbsolutelyIrreducibleModules</C> and
<C>IrreducibleRepresentations(G, F)</C> serve any finite field, in any characteristic.
The dimensions increase, up to <C>dim</C> unless that is 0. The time follows the size of
the answer, and a list that cannot be held is refused. So is a <C>dim</C> above
<M>2^{18}</M>, if the group may have a module of such a dimension.
<P/>
The matrices belong to the generators that are returned with them. As in &GAP;, these
are <C>Pcgs(G)</C> for a pc or mc group and a prime field. Each module then has the
component <C>absolutelyIrreducible</C>, unless &GAP; lacks the Conway polynomial for it.

<Example><![CDATA[
gap> t := ChineseRem([2 ^ 20, 127], [-1, 2]);;
gap> G := MetacyclicGroup([2 ^ 20 * 127, 2 ^ 10 * 7, 0, t]);;
gap> Collected(List(IrreducibleModules(G, GF(2), 0)[2], MTX.Dimension));
[ [ 1, 1 ], [ 3, 2 ], [ 7, 18 ] ]
]]></Example>
</Section>
</Chapter>
