# The general form, for elements of any kind. Its components are what the other
# folders may ask of a form, and every other form overrides some of them.

# The bytes that an element takes beside itself: its places in a growing list
# and in a copy of that, and a pair or a hash key that it may keep.
Forms@.extraBytes := 128;

# The bytes of a typical element, which are measured once for each root.
Forms@.MeasuredBytes := function(view)
  local G, samples;
  G := view.root.group;
  if not IsBound(G!.metacyclicBytes) then
    samples := Concatenation(GeneratorsOfGroup(G),
      [view.root.element(NormalForm@.TypicalPair(view.rootParameters))]);
    G!.metacyclicBytes :=
      Forms@.extraBytes + Maximum(List(samples, NormalForm@.BytesOf));
  fi;
  return G!.metacyclicBytes;
end;

# The quotient with the parameters <x>, or a refusal. As in GAP, a trivial one
# is a permutation group, since GAP's modules fail on a trivial pc group.
Forms@.DefaultQuotient := function(x)
  if x.m * x.n = 1 then
    return Construct@.PermGroup(x);
  fi;
  return Construct@.DefaultGroup(x);
end;

Forms@.TripleByGenerators := {view, H} ->
  Known@.Must(view, Known@.TripleSpanned(view.root, GeneratorsOfGroup(H)));

# GAP's own map with these <images>, which gets the filter of our maps.
Forms@.MapByImages := function(G, H, generators, images)
  local map;
  map := Compat@.UncheckedMapByImages(G, H, generators, images);
  SetFilterObj(map, Maps@.IsMapFilter);
  return map;
end;

Forms@.general := rec(
  # Whether the group <G> has this form.
  holds := ReturnTrue,

  # Adapts a new <root>, before it is stored.
  prepare := Ignore,

  # Whether every element of the family lies in the <root>.
  fillsFamily := ReturnFalse,

  # Whether GAP's C code tests membership in the <root> faster than we do.
  sifts := ReturnFalse,

  # What one element weighs in the rule's estimate of cost. This is infinity if
  # no group of the form is cheap for GAP.
  weight := _ -> Known@.listingWeight,

  # How many elements GAP handles one by one, in that estimate.
  elementsHandled := root -> root.size,

  # Whether GAP can answer for a subgroup of this <order>, given time.
  copes := {root, order} -> root.sifts
    or (root.weight < infinity and order * root.weight <= Known@.cheapCost),

  # Whether the groups of the <root> get the methods of gap/pcgs/.
  lacksPcMethods := ReturnFalse,

  # Whether our methods stay on after SetMetacyclicMethods(false).
  needsMethods := false,

  # The commands that stay GAP's in this form, for Known@.IsLeftToGAP.
  leftToGAP := [],

  # Whether the groups of a costly <root> get their pcgs from GAP.
  keepsGAPsPcgs := ReturnFalse,

  # Whether an element shows its normal form. Otherwise that takes a logarithm,
  # which may cost more than a short orbit, or be out of reach.
  showsNormalForms := false,

  # Whether an element is made from its pair with no product.
  computesOnPairs := false,

  # Whether products are GAP's own collection in a pc group.
  collects := false,

  # Whether the elements are words, which grow with each product.
  hasWords := false,

  # Whether GAP makes new pc groups from these groups, such as their products.
  buildsPcGroups := false,

  # Whether GAP's modules for these groups are on a pcgs, not on the generators.
  hasModulesOnPcgs := false,

  # Whether GAP compares two subgroups without listing their elements.
  comparesSubgroups := false,

  # The branches of the coset of a triple <H> by a pair <g>, as
  # gap/methods/ordering.gi describes them; fail if the elements compare in
  # another way.
  branches := ReturnFail,

  # The least element of the coset by <g> of the group of the <view>. It is a
  # refusal, or fail if only a list would tell.
  leastInCoset := Methods@.LeastInCoset,

  # Whether GAP lists a short conjugacy class quickly.
  listsClasses := true,

  # Whether the subgroups of a large root keep tables of their elements.
  tabulatesSubgroups := false,

  # Whether the group of the <view> holds <g>, which lies in its family.
  contains := {view, g} -> Known@.OwnPair(view, g) <> fail,

  # The triple in the root of a group <H> that does not claim it, or fail.
  tripleIn := Forms@.TripleByGenerators,

  # Makes known the conjugate <H> of the group of the <view> by an element <g>
  # outside the root.
  knowConjugate := {view, H, g} -> Recognise@.Recognise(H, "the conjugate"),

  # The function behind Known@.Represented and Known@.RepresentedKernel.
  represent := {_, U, isKernel} -> U,

  # The map from <G> to <H> with these images, which is read through normal
  # forms.
  newMap := Forms@.MapByImages,

  # Whether GAP's library relies on its own map from the costly group <G> to <H>
  # on these <generators>.
  needsGAPsMap := ReturnFalse,

  # Whether a product of elements costs no more than finding their pairs.
  multipliesQuickly := false,

  # The functions behind Known@.TypicalBytes and Known@.ElementBytes.
  typicalBytes := Forms@.MeasuredBytes,
  elementBytes := Known@.TypicalBytes,

  # The functions behind Methods@.Walker and Methods@.ListElements.
  walker := Methods@.WalkerByProducts,
  lister := Methods@.ListerByProducts,
  list := Methods@.ListByProducts,

  # The group for a quotient with the parameters <x>, or a refusal.
  quotient := Forms@.DefaultQuotient);

Add(Known@.forms, Forms@.general);

# Registers the <form>, which takes what it lacks from the form <base>. It comes
# before the forms that were registered earlier. Elements with memory lie in the
# family of their values, but GAP has only its general methods for them.
Forms@.Register := function(form, base)
  local holds;
  holds := form.holds;
  form.holds := G -> holds(G) and not IsObjWithMemory(One(G));
  Add(Known@.forms, Base@.WithDefaults(form, base), 1);
  return form;
end;
