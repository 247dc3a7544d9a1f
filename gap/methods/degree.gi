# The least degree of a faithful action of a known group.
#
# The subgroups of such an action *separate* each minimal normal subgroup: one
# of them does not hold it. These are M_p = <a^(m/p)> where t is not 1 modulo p,
# and the lines in V_p, the central elements of order p. We take
#   [m_p,1,0] for each M_p;
#   for each V_p, a subgroup of least p-power index that does not hold it;
#   and if that holds a line of V_p, another that does not hold the line.
#
# Proof that nothing is less. Take one subgroup H, with index x_p at p. We
# replace it by subgroups of prime-power index that separate as much, at a cost
# c_p. Where there is no M_p, the group has a normal p-complement O, and HO
# meets V_p as H does, so c_p <= x_p. Otherwise p is odd, s_p = 0, and V_p lies
# in <b>. Then [m_p,1,0] and [1,n_p,0] serve. A Sylow subgroup of H that misses
# V_p is cyclic, and if it holds M_p its order divides m_p. So c_p <= x_p again,
# unless it is cyclic and misses both. Call that p diagonal: c_p <= 2 x_p, and H
# centralises M_p. With no diagonal prime, a sum of x_p > 1 is at most their
# product. Else let p be the least, and q a prime of the order of t modulo p.
# The centraliser of M_p holds H and the socle, and q divides its index. So c_q
# = 0 or x_q >= q^2, and c_p + c_q <= x_p x_q. That is at least 6, and so the
# product stays ahead at each further prime.
#
# The primes are now apart. A subgroup that misses all of a plane V_p is the
# intersection of two of smaller index, so each may be taken to hold a line. Two
# lines are needed, and one of them differs from that of our first choice.

# A triple of least index, a power of <p>, that does not hold all the <pairs>.
# Membership is affine in f, so two solutions in a row decide.
Methods@.LeastWithout := function(x, p, pairs)
  local best, e, top, sums, d, f;
  best := [infinity, 1, 0];
  e := 1;
  while x.n mod e = 0 and e < best[1] * best[2] do
    if ForAny(pairs, g -> g[1] mod e <> 0) then
      return [1, e, 0];
    fi;
    sums := List(Concatenation(pairs, [[x.n]]),
      g -> Base@.GeometricSum(NormalForm@.Twist(x, e), g[1] / e, x.m));
    top := Remove(sums);
    d := p;
    while x.m mod d = 0 and d * e < best[1] * best[2] do
      f := Base@.Solve(top, -x.s, d);
      if f <> fail then
        f := First([f, (f + d / GcdInt(top, d)) mod d], j -> ForAny(
          [1 .. Length(pairs)], k -> (pairs[k][2] - j * sums[k]) mod d <> 0));
      fi;
      if f <> fail then
        best := [d, e, f];
      fi;
      d := p * d;
    od;
    e := p * e;
  od;
  return best;
end;

Methods@.LeastFaithfulTriples := function(view)
  local x, list, piece, line;
  x := view.parameters;
  list := [];
  for piece in Methods@.SoclePieces(view) do
    if piece.isMoved then
      Add(list, [x.m / Base@.CoprimePart(x.m, piece.p), 1, 0]);
    fi;
    if not IsEmpty(piece.basis) then
      Add(list, Methods@.LeastWithout(x, piece.p, piece.basis));
    fi;
    if Length(piece.basis) = 2 then
      line := Known@.Must(view, NormalForm@.TripleIntersection(x, Last(list),
        NormalForm@.Triple(x, piece.basis)));
      Add(list, Methods@.LeastWithout(x, piece.p,
                                      NormalForm@.TriplePairs(x, line)));
    fi;
  od;
  return list;
end;

# The trivial group has the degree 1 in GAP 4.12, and 0 in GAP 4.15.
Known@.InstallUnary(MinimalFaithfulPermutationDegree, "formula", function(view)
  if Known@.SizeOf(view) = 1 then
    TryNextMethod();
  fi;
  return Sum(Methods@.LeastFaithfulTriples(view), H -> H[1] * H[2]);
end);

Known@.InstallUnary(MinimalFaithfulPermutationRepresentation, "formula",
  view -> Methods@.ActionOnCosets(view, Methods@.LeastFaithfulTriples(view)));
