ReadPackage("metacyclic", "gap/base/refusals.gi");
ReadPackage("metacyclic", "gap/base/kernel.gi");
ReadPackage("metacyclic", "gap/base/limits.gi");
ReadPackage("metacyclic", "gap/base/primes.gi");
ReadPackage("metacyclic", "gap/base/memory.gi");
ReadPackage("metacyclic", "gap/base/arguments.gi");

ReadPackage("metacyclic", "gap/recognise/finiteness.gi");
ReadPackage("metacyclic", "gap/recognise/polycyclic.gi");
ReadPackage("metacyclic", "gap/recognise/presentations.gi");
ReadPackage("metacyclic", "gap/recognise/transfer.gi");
ReadPackage("metacyclic", "gap/recognise/recognise.gi");

ReadPackage("metacyclic", "gap/classify/invariants.gi");
ReadPackage("metacyclic", "gap/classify/minimal.gi");
ReadPackage("metacyclic", "gap/classify/isomorphism.gi");

ReadPackage("metacyclic", "gap/construct/polycyclic.gi");
ReadPackage("metacyclic", "gap/construct/permutations.gi");
ReadPackage("metacyclic", "gap/construct/presentations.gi");
ReadPackage("metacyclic", "gap/construct/construct.gi");

ReadPackage("metacyclic", "gap/structure/structure.gi");
ReadPackage("metacyclic", "gap/structure/attributes.gi");

ReadPackage("metacyclic", "gap/library/lists.gi");
ReadPackage("metacyclic", "gap/library/numbers.gi");
ReadPackage("metacyclic", "gap/library/iterator.gi");
ReadPackage("metacyclic", "gap/library/criteria.gi");
ReadPackage("metacyclic", "gap/library/query.gi");
ReadPackage("metacyclic", "gap/library/selection.gi");
ReadPackage("metacyclic", "gap/library/information.gi");
