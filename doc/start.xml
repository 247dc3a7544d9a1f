<Chapter Label="start"><Heading>Getting started</Heading>

A group is <E>metacyclic</E> if it has a cyclic normal subgroup with a cyclic
quotient. This package recognises the finite ones, computes four integers that
classify them, finds isomorphisms, and numbers all of them for every order. It
computes in them, and gives their characters and group algebras, by arithmetic. Most
questions need no group object, so the order can have thousands of digits.

<Section Label="install"><Heading>Installing</Heading>

You need a 64-bit &GAP; from 4.12 on with its headers, a C compiler,
<C>make</C>, and Rust 1.85 or later. The first build downloads Rust libraries.
In the package's folder, type

<Listing Type="Shell"><![CDATA[
./configure      # or ./configure GAPROOT, the folder with sysinfo.gap
make
make install     # not needed if the folder is in a pkg directory
]]></Listing>

<C>make install</C> copies the package to the <F>pkg</F> directory of your own
&GAP; root, usually <F>~/.gap/pkg</F>; <C>make install PKGDIR=...</C> names
another. A built package can be moved, and does not need
<F>rust-kernel/target</F>. Then, in &GAP;:

<Log><![CDATA[
gap> LoadPackage("metacyclic");
true
]]></Log>

<C>TestPackage("metacyclic")</C> runs the quick tests, in about a minute, and
then ends &GAP;. Each file under <F>tst/quick</F> can also be given to <C>Test</C>.
The tests and some examples here use the package <Package>SmallGrp</Package>.
</Section>

<Section Label="tutorial"><Heading>Tutorial: which groups are not split?</Heading>

The metacyclic groups that come to mind first are semidirect products of two
cyclic groups. How many of order up to 1000 are not?

<Example><![CDATA[
gap> NumberMetacyclicGroups([1 .. 1000]);
7717
gap> NumberMetacyclicGroups([1 .. 1000], IsSplitMetacyclic, false);
835
]]></Example>

No group was constructed for that. A list <C>[m,n,s,t]</C> stands for the group
with <M>a^m = 1</M>, <M>b^n = a^s</M> and <M>a^b = a^t</M>, and most functions
take it in place of the group. So we can look at them all:

<Example><![CDATA[
gap> all := Concatenation(List([1 .. 1000], MetacyclicGroupsByOrder));;
gap> nonsplit := Filtered(all, x -> not IsSplitMetacyclic(x));;
gap> List(nonsplit{[1 .. 6]}, MetacyclicDescription);
[ "Q8", "Q16", "C3 x Q8", "C3 : Q8", "C8 . C4", "Q32" ]
]]></Example>

These suggest that the order must be even. It need not be:

<Example><![CDATA[
gap> odd := Filtered(nonsplit, x -> IsOddInt(x[1] * x[2]));
[ [ 63, 9, 21, 4 ], [ 27, 27, 9, 4 ] ]
gap> List(odd, MetacyclicDescription);
[ "C7 : (C27 : C3)", "C27 . C27" ]
]]></Example>

For anything else, make the group. Its library number is a name that others can
reproduce.

<Example><![CDATA[
gap> G := MetacyclicGroup(odd[1]);
<pc group of size 567 with 5 generators>
gap> IdMetacyclicGroup(G);
[ 567, 8 ]
gap> Length(NormalSubgroups(G));
18
]]></Example>
</Section>
</Chapter>
