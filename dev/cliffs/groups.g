# The groups on which make cliffs asks its questions, and their forms.

# The least unit of this <order> modulo the prime <p>.
UnitOfOrder := {order, p} -> First([2 .. p - 1], t -> OrderMod(t, p) = order);

Frobenius := {p, n} -> [p, n, 0, UnitOfOrder(n, p)];

# The Sylow 2-subgroup is quaternion, and b acts on each of the <primes> with
# the order 6.
NonSplit := primes -> [4 * Product(primes), 6, 2 * Product(primes),
  ChineseRem(Concatenation([4], primes),
             Concatenation([3], List(primes, p -> UnitOfOrder(6, p))))];

# Here b has the order 8, and acts with the order 4.
TwoGroup := m -> [m, 8, 0, m / 4 - 1];

# A Frobenius group as the maps x -> ux + v of a prime field, which a user
# brings.
MCTest.forms.affine := rec(plain := {y, _} -> y,
  built := x -> MCTest.OnGenerators(GroupWithGenerators(
    Z(x[1]) ^ 0 * [[[1, 1], [0, 1]], [[1, 0], [0, x[4]]]])));
Add(MCTest.chapterForms.matrices, "affine");

# Each form is a setting of the conformance suite. The default form is "pc", and
# "collected" is the pc group that a user brings.
CliffForms := rec(
  mc := ["mc", "built"], pc := ["pc", "built"],
  collected := ["pc", "recognised"], pcp := ["pcp", "built"],
  perm := ["high", "recognised"], finite := ["finite", "built"],
  affine := ["affine", "recognised"],
  cyclotomic := ["cyclotomic", "built"], fp := ["fp", "built"]);

OtherForms := ["pc", "collected", "pcp", "perm", "finite", "cyclotomic", "fp"];

# Each family has groups of increasing order. The first of its forms is the one
# that the others are held against.
CliffFamily := {name, moreForms, groups} -> rec(name := name, groups := groups,
  forms := Concatenation(["mc"], OtherForms, moreForms));

LargeFamily := {form, x} ->
  rec(name := "large", groups := [x], forms := [form]);

CliffFamilies := [
  CliffFamily("Frobenius", ["affine"], [Frobenius(19, 6), Frobenius(211, 6),
    Frobenius(1009, 36), Frobenius(100153, 12)]),
  CliffFamily("non-split", [],
              List([[7], [43], [7, 181], [31, 1327]], NonSplit)),
  CliffFamily("2-group", [], List([2 ^ 4, 2 ^ 7, 2 ^ 12, 2 ^ 17], TwoGroup)),
  LargeFamily("mc", [2 ^ 127 - 1, 762, 0, 2]),
  LargeFamily("pc", [1000003, 1000002, 0, 2]),
  LargeFamily("pc", [2 ^ 10 * 17, 2 ^ 8, 2 ^ 9 * 17, 3])];

CliffSetting := {x, form} ->
  MCTest.Setting(x, CliffForms.(form)[1], "whole", CliffForms.(form)[2],
    "cost");
