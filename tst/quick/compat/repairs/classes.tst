# GAP's actor misses the canonical member of a class that was made without a
# pcgs.
#@local HasRightActors, G, level
gap> START_TEST("repairs/classes.tst");
gap> HasRightActors := G -> ForAll(AsList(G), function(g)
>   local class;
>   class := ConjugacyClass(G, g);
>   ResetFilterObj(class, IsExternalSetByPcgs);
>   return CanonicalRepresentativeOfExternalSet(class) = g ^ ActorOfExternalSet(class);
> end);;
gap> G := DihedralGroup(IsPermGroup, 16);;
gap> Pcgs(G);;

# GAP's own assertions would stop it before the answer
gap> level := AssertionLevel();;
gap> SetAssertionLevel(0);
gap> HasRightActors(G);
false
gap> SetAssertionLevel(level);
gap> IsMetacyclic(G) and HasRightActors(G);
true

#
gap> STOP_TEST("repairs/classes.tst");
