# Polycyclic generating sequences.
#
# This relies on PcgsByPcSequenceCons, PcgsByPcgs, DoCentralSeriesPcgsIfNilpot
# and Polycyclic's ReducedByIgs and PcpGroupToFpGroup. Checked in GAP 4.12.1
# with Polycyclic 2.16, and in GAP 4.15.1 with Polycyclic 2.17.

# The pcgs of the <elements> of a <family>, with these prime relative <orders>
# and the <filter>. The documented PcgsByPcSequenceNC finds the orders itself,
# and sets the filters of GAP's own methods for exponents.
Compat@.Pcgs := {filter, family, elements, orders} ->
  PcgsByPcSequenceCons(IsPcgsDefaultRep,
                       filter and IsPrimeOrdersPcgs and IsFiniteOrdersPcgs,
                       family, elements, [RelativeOrders, orders]);

# The pcgs of the <elements>, which finds exponents in an isomorphic pc group.
# There the pcgs <known> becomes that of the <family>, and the elements become
# the pcgs <images>. PcgsByPcSequenceNC would sift in the group itself.
Compat@.PcgsThroughCopy := {elements, known, family, images} ->
  PcgsByPcgs(elements, known, family, images);

# The special pcgs of a nilpotent group, which runs along a central series, or
# an error for any other group. The documented way is SpecialPcgs and then
# PcgsCentralSeries, which would come back to our method that calls this.
Compat@.CentralPcgs := DoCentralSeriesPcgsIfNilpot;

# What is left of <g> after sifting in the pcp group <G>. That is the identity
# just if g lies in G. The documented test g in G may lead to our own method.
Compat@.SiftedPcpElement := {G, g} ->
  ValueGlobal("ReducedByIgs")(ValueGlobal("Igs")(G), g);

# Polycyclic's fp group for the pcp group <G>, on the generators of Pcp(G). The
# documented way is the range of IsomorphismFpGroup, whose method calls this.
Compat@.PcpPresentation := G -> ValueGlobal("PcpGroupToFpGroup")(G);
