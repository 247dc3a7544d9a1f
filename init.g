if not LoadKernelExtension("metacyclic") then
  ErrorNoReturn("metacyclic: the kernel does not load; run ",
                "./configure && make in the package's folder");
fi;

ReadPackage("metacyclic", "gap/kernel.gd");
ReadPackage("metacyclic", "gap/limits.gd");
ReadPackage("metacyclic", "gap/recognise.gd");
ReadPackage("metacyclic", "gap/invariants.gd");
ReadPackage("metacyclic", "gap/construct.gd");
ReadPackage("metacyclic", "gap/isomorphism.gd");
ReadPackage("metacyclic", "gap/library.gd");
ReadPackage("metacyclic", "gap/iterator.gd");
ReadPackage("metacyclic", "gap/structure.gd");
ReadPackage("metacyclic", "gap/selection.gd");
ReadPackage("metacyclic", "gap/information.gd");
