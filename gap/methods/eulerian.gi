# The number of k-tuples that generate a known group.
#
# By W. Gaschütz, Illinois J. Math. 3 (1959), it is |G|^k times the product of
# the 1 - c/p^k over the factors of a chief series, where p is the order of a
# factor and c the number of its complements. The kernel's lattice/chief.rs
# lists the factors that have any.

# The answer is about as long as |G|^k, and its length is counted in words of so
# many bits.
Methods@.wordBits := 64;

# The bytes for each such word. Four numbers of that length are held at once.
Methods@.answerWordBytes := 32;

InstallOtherMethod(EulerianFunction,
  "for a known group, from its chief factors", [Known@.IsClaimed, IsPosInt],
  Known@.rank,
{G, k} -> Known@.Answer("EulerianFunction", G, function(view)
  local size, factors, share;
  size := Known@.SizeOf(view);
  Known@.CheckRoom(view, QuoInt(k * Base@.Bits(size), Methods@.wordBits),
                   "words of digits", Methods@.answerWordBytes);
  factors := Known@.Must(view, Base@.AskAbout("lattice.chiefFactors",
    view.parameters, Known@.OwnPrimes(view)));
  share := Product(factors, factor -> 1 - factor.complements / factor.p ^ k);
  return size ^ k * share;
end));
