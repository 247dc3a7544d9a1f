# A faithful permutation action of least degree, for a known group.
#
# The action is on the cosets of some subgroups of prime-power index. The
# kernel's lattice/faithful.rs chooses them, and proves that no degree is less.

# The triples [d,e,f] of those subgroups. Each has the index de.
Methods@.LeastFaithfulTriples := view -> Known@.Must(view, Base@.AskAbout(
  "lattice.leastAction", view.parameters, Known@.OwnPrimes(view)));

InstallOtherMethod(MinimalFaithfulPermutationDegree,
  "for a known group, prime by prime", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("MinimalFaithfulPermutationDegree", G, function(view)
  # The trivial group has the degree 1 in GAP 4.12, and 0 in GAP 4.15.
  if Known@.SizeOf(view) = 1 then
    TryNextMethod();
  fi;
  return Sum(Methods@.LeastFaithfulTriples(view), H -> H[1] * H[2]);
end));

InstallOtherMethod(MinimalFaithfulPermutationRepresentation,
  "for a known group, on cosets", [Known@.IsClaimed], Known@.rank,
G -> Known@.Answer("MinimalFaithfulPermutationRepresentation", G,
  view -> Methods@.ActionOnCosets(view, Methods@.LeastFaithfulTriples(view))));
