# What one entry of a list takes in memory, beside the elements in it. A list is
# counted first with these, and refused if it cannot be held. The cases in
# tst/support/estimates/ run each figure under a cap on memory.

Methods@.bytesOf := rec(
  # A group, with its type, generators, triple and size.
  subgroup := 1024,
  # An external set, with its representative and size.
  class := 512,
  # A right coset, or a double coset's representative and size.
  coset := 256,
  # An integer that may be long, in a list that is copied as it grows.
  divisor := 256,
  # A tuple of elements, in GAP's sorted list of a group.
  tuple := 256,
  # A pair [class, number] for an edge of the subgroup lattice.
  inclusion := 192,
  # The columns of a coset table for one generator, and their working copies.
  generatorColumns := 48,
  # A coset's number and position, or a term of a series that is stored.
  twoEntries := 16,
  # The place of a coefficient in an element of a group ring.
  coefficient := 32,
  # A letter of a word, in a growing list.
  letter := 20,
  # An entry of a growing list.
  entry := 18,
  # The image of one point under one permutation.
  image := 4);

# Refuses a list of <count> subgroups, unless it can be held. A message calls
# them <things>.
Methods@.CheckSubgroups := {view, count, things} -> Known@.CheckRoom(view,
  count, things, Methods@.bytesOf.subgroup + 2 * Known@.ElementBytes(view));
