if not LoadKernelExtension("metacyclic") then
  ErrorNoReturn("metacyclic: the kernel does not load; run ",
                "./configure && make in the package's folder");
fi;

ReadPackage("metacyclic", "gap/base/private.gd");
ReadPackage("metacyclic", "gap/base/limits.gd");

ReadPackage("metacyclic", "gap/known/known.gd");

ReadPackage("metacyclic", "gap/recognise/recognise.gd");

ReadPackage("metacyclic", "gap/mcgroups/elements.gd");
ReadPackage("metacyclic", "gap/mcgroups/groups.gd");

ReadPackage("metacyclic", "gap/construct/construct.gd");

ReadPackage("metacyclic", "gap/maps/images.gd");

ReadPackage("metacyclic", "gap/pcgs/transfer.gd");

ReadPackage("metacyclic", "gap/classify/invariants.gd");
ReadPackage("metacyclic", "gap/classify/minimal.gd");
ReadPackage("metacyclic", "gap/classify/isomorphism.gd");

ReadPackage("metacyclic", "gap/structure/structure.gd");

ReadPackage("metacyclic", "gap/algebras/components.gd");

ReadPackage("metacyclic", "gap/library/lists.gd");
ReadPackage("metacyclic", "gap/library/numbers.gd");
ReadPackage("metacyclic", "gap/library/groups.gd");
ReadPackage("metacyclic", "gap/library/iterator.gd");
ReadPackage("metacyclic", "gap/library/selection.gd");
ReadPackage("metacyclic", "gap/library/information.gd");
