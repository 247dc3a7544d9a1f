<Chapter Label="methods"><Heading>Computing in a group</Heading>

<Section Label="mcgroups"><Heading>Groups of any size</Heading>

<Index>mc group</Index>
The elements of an <E>mc group</E> are the normal forms <M>b^i a^j</M> with
<M>0 \leq i &lt; n</M> and <M>0 \leq j &lt; m</M>, and are ordered by
<C>[i,j]</C>. <C>G.1</C> is <M>a</M> and <C>G.2</C> is <M>b</M>. Each call of
<Ref Oper="MetacyclicGroup"/> makes a new family, so elements of two such groups
cannot be multiplied.

<Example><![CDATA[
gap> G := MetacyclicGroup(IsMCGroup, [2 ^ 127 - 1, 762, 0, 2]);;
gap> a := G.1;;
gap> b := G.2;;
gap> a * b ^ 5;
b^5*a^32
gap> Size(Centralizer(G, b * a));
762
gap> a ^ RepresentativeAction(G, a, a ^ 1024);
a^1024
gap> Length(ConjugacyClassesSubgroups(G));
16
gap> G / DerivedSubgroup(G);
<mc group of size 762 with 2 generators>
]]></Example>

<ManSection>
<Filt Name="IsMCGroup" Arg="G" Type="Category"/>
<Filt Name="IsMCElement" Arg="g" Type="Category"/>
<Filt Name="IsMCElementCollection" Arg="C" Type="Category"/>
<Description>
Whether the object is an mc group or a subgroup of one, an element of one, or a
collection of such elements.
</Description>
</ManSection>

<ManSection>
<Func Name="MCElement" Arg="G, pair"/>
<Func Name="MCExponents" Arg="g"/>
<Description>
The element <M>b^i a^j</M> for any two integers <A>pair</A> <C>= [i,j]</C>, and the
pair of an element. If <A>G</A> is a subgroup, <M>a</M> and <M>b</M> are still those
of the whole group.
<Example><![CDATA[
gap> G := MetacyclicGroup(IsMCGroup, [8, 2, 4, 7]);;
gap> MCElement(G, [3, 1]);
b*a^5
gap> MCExponents(G.1 * G.2);
[ 1, 7 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IsomorphismMCGroup" Arg="G"/>
<Description>
An isomorphism from the finite metacyclic group <A>G</A> to an mc group. It is
stored, so each call gives the same map.
<Example><![CDATA[
gap> map := IsomorphismMCGroup(GammaL(1, 2 ^ 16));;
gap> Range(map);
<mc group of size 1048560 with 2 generators>
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="commands"><Heading>&GAP;'s commands, by arithmetic</Heading>

<Index>known group</Index>
A group is <E>known</E> if this package constructed or recognised it, or if it was
made as a subgroup of such a group. To make your own group known, call
<Ref Oper="IsMetacyclic"/>. On an mc group, these commands take a time that follows
the length of the parameters and of the answer:

<List>
<Mark>Elements</Mark>
<Item>products, powers, <C>Comm</C>, <C>Order</C>, comparison, hashing in
dictionaries, <C>in</C>, <C>Random</C>, <C>Enumerator</C> and
<C>RightTransversal</C>.</Item>
<Mark>Subgroups</Mark>
<Item><C>Subgroup</C>, <C>Size</C>, <C>Index</C>, <C>=</C>, <C>IsSubset</C>,
<C>IsNormal</C>, <C>ClosureGroup</C>, <C>Intersection</C>, <C>Centralizer</C>,
<C>Normalizer</C>, <C>Core</C>, <C>NormalClosure</C>, <C>CommutatorSubgroup</C>,
<C>Centre</C>, <C>PCore</C>, the derived, Frattini, Fitting, Sylow and Hall
subgroups, the derived and central series, and quotients with their natural
maps.</Item>
<Mark>Conjugacy</Mark>
<Item><C>IsConjugate</C>, <C>RepresentativeAction</C> and <C>Stabilizer</C>, for
elements and for subgroups, and their classes. A test of conjugacy is a discrete
logarithm, and has that limit.</Item>
<Mark>Lists</Mark>
<Item><C>ConjugacyClasses</C>, <C>RationalClasses</C>, <C>NormalSubgroups</C>,
<C>MaximalSubgroups</C> and their classes, <C>ConjugacyClassesSubgroups</C> and
<C>LatticeSubgroups</C>. Each is counted first, and refused if it cannot be held.
The order of the entries is not that of &GAP;'s own methods.</Item>
<Mark>Maps</Mark>
<Item><C>GroupHomomorphismByImages</C> with images, preimages and kernels,
<C>IsomorphismPcGroup</C>, <C>IsomorphismPermGroup</C> and
<C>IsomorphismFpGroup</C>.</Item>
<Mark>Attributes</Mark>
<Item><C>AutomorphismGroup</C>, whose generators are proved by a count to be enough;
<C>AbelianInvariantsMultiplier</C>, <C>AbelianInvariants</C>, <C>Exponent</C>,
<C>NrConjugacyClasses</C>, <C>CharacterDegrees</C>, <C>IsNilpotentGroup</C>,
<C>IsCyclic</C>, <C>MinimalGeneratingSet</C> and
<C>StructureDescription</C>.</Item>
</List>

Any other command goes through the isomorphic pc group, and says so if there is
none.
<P/>
Every other known group gets the same methods where they beat &GAP;'s, with results
inside that group. Lists, automorphisms and characters always do. &GAP; keeps
membership, closures and maps in a pc group, in a permutation group with a
stabiliser chain or at most 1000 points, and in a group of order below
<M>2^{20}</M> that has a nice monomorphism; up to order 2048 it keeps the searches
in those too. A known pcp group counts as a pc group, but gets our searches at any
order. A known fp group compares its elements by their normal forms. What a
group has already stored is respected.
<P/>
<C>StructureDescription</C> is <Ref Func="MetacyclicDescription"/> for an mc group
or a constructed group of order above 2000, and otherwise &GAP;'s.

<Example><![CDATA[
gap> G := Group([[1, 0], [1, 1]] * Z(10007) ^ 0,
>               [[Z(10007), 0], [0, 1]] * Z(10007) ^ 0);;
gap> IsMetacyclic(G);
true
gap> List(NormalSubgroups(G), Size);
[ 100130042, 50065021, 20014, 10007, 1 ]
gap> Size(AutomorphismGroup(G));
100130042
]]></Example>
</Section>
</Chapter>
