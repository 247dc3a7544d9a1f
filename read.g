ReadPackage("metacyclic", "gap/base/refusals.gi");
ReadPackage("metacyclic", "gap/base/kernel.gi");
ReadPackage("metacyclic", "gap/base/parameters.gi");
ReadPackage("metacyclic", "gap/base/bounds.gi");
ReadPackage("metacyclic", "gap/base/limits.gi");
ReadPackage("metacyclic", "gap/base/attempts.gi");
ReadPackage("metacyclic", "gap/base/tools.gi");
ReadPackage("metacyclic", "gap/base/primes.gi");
ReadPackage("metacyclic", "gap/base/memory.gi");
ReadPackage("metacyclic", "gap/base/arguments.gi");
ReadPackage("metacyclic", "gap/base/cyclotomics.gi");
ReadPackage("metacyclic", "gap/base/tables.gi");
ReadPackage("metacyclic", "gap/base/weak.gi");

ReadPackage("metacyclic", "gap/normalform/pairs.gi");
ReadPackage("metacyclic", "gap/normalform/triples.gi");
ReadPackage("metacyclic", "gap/normalform/actions.gi");
ReadPackage("metacyclic", "gap/normalform/cosets.gi");
ReadPackage("metacyclic", "gap/normalform/doublecosets.gi");
ReadPackage("metacyclic", "gap/normalform/series.gi");
ReadPackage("metacyclic", "gap/normalform/bytes.gi");
ReadPackage("metacyclic", "gap/normalform/spheres.gi");
ReadPackage("metacyclic", "gap/normalform/tables.gi");
ReadPackage("metacyclic", "gap/normalform/matrices.gi");

ReadPackage("metacyclic", "gap/blackbox/box.gi");
ReadPackage("metacyclic", "gap/blackbox/orders.gi");
ReadPackage("metacyclic", "gap/blackbox/steps.gi");
ReadPackage("metacyclic", "gap/blackbox/logarithms.gi");
ReadPackage("metacyclic", "gap/blackbox/spans.gi");
ReadPackage("metacyclic", "gap/blackbox/permutations.gi");
ReadPackage("metacyclic", "gap/blackbox/series.gi");
ReadPackage("metacyclic", "gap/blackbox/general.gi");
ReadPackage("metacyclic", "gap/blackbox/fields.gi");
ReadPackage("metacyclic", "gap/blackbox/residues.gi");

ReadPackage("metacyclic", "gap/layers/layers.gi");
ReadPackage("metacyclic", "gap/layers/quotient.gi");
ReadPackage("metacyclic", "gap/layers/examine.gi");

ReadPackage("metacyclic", "gap/matrices/cyclotomic.gi");
ReadPackage("metacyclic", "gap/matrices/relators.gi");
ReadPackage("metacyclic", "gap/matrices/finiteness.gi");
ReadPackage("metacyclic", "gap/matrices/polynomials.gi");
ReadPackage("metacyclic", "gap/matrices/matrices.gi");

ReadPackage("metacyclic", "gap/presentations/words.gi");
ReadPackage("metacyclic", "gap/presentations/extension.gi");
ReadPackage("metacyclic", "gap/presentations/orders.gi");
ReadPackage("metacyclic", "gap/presentations/reading.gi");
ReadPackage("metacyclic", "gap/presentations/collected.gi");
ReadPackage("metacyclic", "gap/presentations/cosets.gi");
ReadPackage("metacyclic", "gap/presentations/consequences.gi");
ReadPackage("metacyclic", "gap/presentations/metabelian.gi");
ReadPackage("metacyclic", "gap/presentations/models.gi");
ReadPackage("metacyclic", "gap/presentations/witnesses.gi");
ReadPackage("metacyclic", "gap/presentations/chains.gi");
ReadPackage("metacyclic", "gap/presentations/spelling.gi");

ReadPackage("metacyclic", "gap/known/membership.gi");
ReadPackage("metacyclic", "gap/known/roots.gi");
ReadPackage("metacyclic", "gap/known/claims.gi");
ReadPackage("metacyclic", "gap/known/views.gi");
ReadPackage("metacyclic", "gap/known/rule.gi");
ReadPackage("metacyclic", "gap/known/collection.gi");
ReadPackage("metacyclic", "gap/known/answers.gi");
ReadPackage("metacyclic", "gap/known/quotients.gi");
ReadPackage("metacyclic", "gap/known/install.gi");

ReadPackage("metacyclic", "gap/recognise/parts.gi");
ReadPackage("metacyclic", "gap/recognise/automorphisms.gi");
ReadPackage("metacyclic", "gap/recognise/elements.gi");
ReadPackage("metacyclic", "gap/recognise/polycyclic.gi");
ReadPackage("metacyclic", "gap/recognise/presented.gi");
ReadPackage("metacyclic", "gap/recognise/preimages.gi");
ReadPackage("metacyclic", "gap/recognise/subgroups.gi");
ReadPackage("metacyclic", "gap/recognise/recognise.gi");
ReadPackage("metacyclic", "gap/recognise/arguments.gi");

ReadPackage("metacyclic", "gap/mcgroups/elements.gi");
ReadPackage("metacyclic", "gap/mcgroups/groups.gi");
ReadPackage("metacyclic", "gap/mcgroups/names.gi");
ReadPackage("metacyclic", "gap/mcgroups/text.gi");

ReadPackage("metacyclic", "gap/construct/arithmetic.gi");
ReadPackage("metacyclic", "gap/construct/polycyclic.gi");
ReadPackage("metacyclic", "gap/construct/permutations.gi");
ReadPackage("metacyclic", "gap/construct/matrices.gi");
ReadPackage("metacyclic", "gap/construct/presentations.gi");
ReadPackage("metacyclic", "gap/construct/construct.gi");
if IsPackageMarkedForLoading("io", "") then
  ReadPackage("metacyclic", "gap/construct/pickles.gi");
fi;

ReadPackage("metacyclic", "gap/maps/evaluators.gi");
ReadPackage("metacyclic", "gap/maps/maps.gi");
ReadPackage("metacyclic", "gap/maps/descent.gi");
ReadPackage("metacyclic", "gap/maps/relations.gi");
ReadPackage("metacyclic", "gap/maps/images.gi");
ReadPackage("metacyclic", "gap/maps/plain.gi");
ReadPackage("metacyclic", "gap/maps/tuples.gi");
ReadPackage("metacyclic", "gap/maps/products.gi");
ReadPackage("metacyclic", "gap/maps/semidirect.gi");
ReadPackage("metacyclic", "gap/maps/automorphisms.gi");
ReadPackage("metacyclic", "gap/maps/presentations.gi");
ReadPackage("metacyclic", "gap/maps/covers.gi");

ReadPackage("metacyclic", "gap/methods/sizes.gi");
ReadPackage("metacyclic", "gap/methods/elements.gi");
ReadPackage("metacyclic", "gap/methods/listing.gi");
ReadPackage("metacyclic", "gap/methods/properties.gi");
ReadPackage("metacyclic", "gap/methods/words.gi");
ReadPackage("metacyclic", "gap/methods/cosets.gi");
ReadPackage("metacyclic", "gap/methods/subgroups.gi");
ReadPackage("metacyclic", "gap/methods/characteristic.gi");
ReadPackage("metacyclic", "gap/methods/conjugacy.gi");
ReadPackage("metacyclic", "gap/methods/classes.gi");
ReadPackage("metacyclic", "gap/methods/bulk.gi");
ReadPackage("metacyclic", "gap/methods/lists.gi");
ReadPackage("metacyclic", "gap/methods/attributes.gi");
ReadPackage("metacyclic", "gap/methods/abelian.gi");
ReadPackage("metacyclic", "gap/methods/series.gi");
ReadPackage("metacyclic", "gap/methods/normal.gi");
ReadPackage("metacyclic", "gap/methods/between.gi");
ReadPackage("metacyclic", "gap/methods/inclusions.gi");
ReadPackage("metacyclic", "gap/methods/lattices.gi");
ReadPackage("metacyclic", "gap/methods/doublecosets.gi");
ReadPackage("metacyclic", "gap/methods/cosetactions.gi");
ReadPackage("metacyclic", "gap/methods/degree.gi");
ReadPackage("metacyclic", "gap/methods/marks.gi");
ReadPackage("metacyclic", "gap/methods/eulerian.gi");
ReadPackage("metacyclic", "gap/methods/orbits.gi");
ReadPackage("metacyclic", "gap/methods/guards.gi");
ReadPackage("metacyclic", "gap/methods/constructions.gi");

ReadPackage("metacyclic", "gap/pcgs/digits.gi");
ReadPackage("metacyclic", "gap/pcgs/sequences.gi");
ReadPackage("metacyclic", "gap/pcgs/given.gi");
ReadPackage("metacyclic", "gap/pcgs/nice.gi");
ReadPackage("metacyclic", "gap/pcgs/transfer.gi");
ReadPackage("metacyclic", "gap/pcgs/products.gi");

ReadPackage("metacyclic", "gap/forms/general.gi");
ReadPackage("metacyclic", "gap/forms/pc.gi");
ReadPackage("metacyclic", "gap/forms/quickpc.gi");
ReadPackage("metacyclic", "gap/forms/pcp.gi");
ReadPackage("metacyclic", "gap/forms/mc.gi");
ReadPackage("metacyclic", "gap/forms/permutations.gi");
ReadPackage("metacyclic", "gap/forms/matrices.gi");
ReadPackage("metacyclic", "gap/forms/fp.gi");

ReadPackage("metacyclic", "gap/characters/classes.gi");
ReadPackage("metacyclic", "gap/characters/values.gi");
ReadPackage("metacyclic", "gap/characters/irreducibles.gi");
ReadPackage("metacyclic", "gap/characters/functions.gi");
ReadPackage("metacyclic", "gap/characters/single.gi");
ReadPackage("metacyclic", "gap/characters/representations.gi");
ReadPackage("metacyclic", "gap/characters/modular.gi");

ReadPackage("metacyclic", "gap/automorphisms/flags.gi");
ReadPackage("metacyclic", "gap/automorphisms/chains.gi");
ReadPackage("metacyclic", "gap/automorphisms/stabilizers.gi");
ReadPackage("metacyclic", "gap/automorphisms/targets.gi");
ReadPackage("metacyclic", "gap/automorphisms/structure.gi");
ReadPackage("metacyclic", "gap/automorphisms/linear.gi");
ReadPackage("metacyclic", "gap/automorphisms/carriers.gi");
ReadPackage("metacyclic", "gap/automorphisms/groups.gi");
ReadPackage("metacyclic", "gap/automorphisms/actions.gi");
ReadPackage("metacyclic", "gap/automorphisms/characteristic.gi");
ReadPackage("metacyclic", "gap/automorphisms/permutations.gi");
ReadPackage("metacyclic", "gap/automorphisms/quotients.gi");
ReadPackage("metacyclic", "gap/automorphisms/classes.gi");
ReadPackage("metacyclic", "gap/automorphisms/holomorphs.gi");

ReadPackage("metacyclic", "gap/classify/invariants.gi");
ReadPackage("metacyclic", "gap/classify/minimal.gi");
ReadPackage("metacyclic", "gap/classify/isomorphism.gi");
ReadPackage("metacyclic", "gap/classify/strata.gi");
ReadPackage("metacyclic", "gap/classify/homomorphisms.gi");

ReadPackage("metacyclic", "gap/structure/structure.gi");
ReadPackage("metacyclic", "gap/structure/homology.gi");

ReadPackage("metacyclic", "gap/algebras/components.gi");
ReadPackage("metacyclic", "gap/algebras/information.gi");
ReadPackage("metacyclic", "gap/algebras/polynomials.gi");
ReadPackage("metacyclic", "gap/algebras/unity.gi");
ReadPackage("metacyclic", "gap/algebras/norms.gi");
ReadPackage("metacyclic", "gap/algebras/kinds.gi");
ReadPackage("metacyclic", "gap/algebras/shoda.gi");
ReadPackage("metacyclic", "gap/algebras/central.gi");
ReadPackage("metacyclic", "gap/algebras/primitive.gi");
ReadPackage("metacyclic", "gap/algebras/modules.gi");

ReadPackage("metacyclic", "gap/library/lists.gi");
ReadPackage("metacyclic", "gap/library/numbers.gi");
ReadPackage("metacyclic", "gap/library/groups.gi");
ReadPackage("metacyclic", "gap/library/values.gi");
ReadPackage("metacyclic", "gap/library/criteria.gi");
ReadPackage("metacyclic", "gap/library/query.gi");
ReadPackage("metacyclic", "gap/library/iterator.gi");
ReadPackage("metacyclic", "gap/library/scan.gi");
ReadPackage("metacyclic", "gap/library/selection.gi");
ReadPackage("metacyclic", "gap/library/information.gi");

ReadPackage("metacyclic", "gap/compat/repairs/redundant.gi");
ReadPackage("metacyclic", "gap/compat/repairs/preimages.gi");
ReadPackage("metacyclic", "gap/compat/repairs/embeddings.gi");
ReadPackage("metacyclic", "gap/compat/repairs/subdirect.gi");
ReadPackage("metacyclic", "gap/compat/repairs/products.gi");
ReadPackage("metacyclic", "gap/compat/repairs/chiefseries.gi");
ReadPackage("metacyclic", "gap/compat/repairs/specialpcgs.gi");
ReadPackage("metacyclic", "gap/compat/repairs/classes.gi");
ReadPackage("metacyclic", "gap/compat/repairs/covers.gi");
ReadPackage("metacyclic", "gap/compat/repairs/trivial.gi");
