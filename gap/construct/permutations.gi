# The group with given parameters, as permutations of small degree.
#
# The action is on the cosets of a few subgroups, whose triples the kernel's
# lattice/faithful.rs chooses so that it is faithful.

# Adds the orbit of the cosets of K = <a^d, b^e a^f> to the record <images>,
# whose components a and b list the images of the points so far.
#
# The coset K a^k b^i is the point di + k of the orbit, counted from 0. In this
# numbering, unlike that of NormalForm@.CosetImages, nearly all the images come
# in ranges: a adds t^-i to k, and b adds 1 to i. Only at the last i is there
# more to do, since K a^k b^e = K a^(k t^e - f).
Construct@.AddOrbit := function(images, triple, t)
  local d, e, f, start, inverse, shift, i, first, twist;
  d := triple[1];
  e := triple[2];
  f := triple[3];
  start := Length(images.a) + 1;
  inverse := 1 / t mod d;
  shift := 1 mod d;
  for i in [0 .. e - 1] do
    first := start + i * d;
    Append(images.a, [first + shift .. first + d - 1]);
    Append(images.a, [first .. first + shift - 1]);
    shift := shift * inverse mod d;
  od;
  twist := PowerModInt(t, e, d);
  Append(images.b, [start + d .. start + e * d - 1]);
  Append(images.b, List([0 .. d - 1], k -> start + (k * twist - f) mod d));
end;

# The bytes for each point of the lists that a permutation is made from.
Construct@.pointBytes := 40;

# The bytes for each point of a permutation of large degree.
Construct@.permutationBytes := 4;

# A degree must be less than this, which bounds GAP's small integers, and so its
# points, on a machine of 32 bits.
Construct@.degreeBound := 2 ^ 28;

# <degree>, if permutations of so many points can be made, and otherwise a
# refusal. The caller needs these <bytes> more for each point, among them
# Construct@.permutationBytes for each permutation that it keeps.
Construct@.CheckDegree := function(degree, bytes)
  local refusal;
  refusal := Base@.Refusal("memory", "a permutation group of degree ",
                           degree, " is too large");
  refusal.advice := "use IsMCGroup or the parameters themselves";
  if degree >= Construct@.degreeBound
      or not Base@.Fits((Construct@.pointBytes + bytes) * degree) then
    return refusal;
  elif degree > Base@.limits.degree then
    refusal.refusal := "degree";
    return refusal;
  fi;
  return degree;
end;

# The permutation group with the parameters <x>, or a refusal.
Construct@.PermGroup := function(x)
  local triples, degree, t, images, triple;
  triples := Base@.AskAbout("lattice.smallAction", x);
  if Base@.IsRefusal(triples) then
    return triples;
  fi;
  degree := Construct@.CheckDegree(Sum(triples, K -> K[1] * K[2]),
                                   2 * Construct@.permutationBytes);
  if Base@.IsRefusal(degree) then
    return degree;
  fi;
  # This residue of t is not 0 even for m = 1, so that GAP can divide by it.
  t := 1 + (x.t - 1) mod x.m;
  images := rec(a := [], b := []);
  for triple in triples do
    Construct@.AddOrbit(images, triple, t);
  od;
  return Construct@.FinishElements(x, [PermList(images.a), PermList(images.b)]);
end;
