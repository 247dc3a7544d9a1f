# Words, and the collectors of pc groups.
#
# This relies on the slots SCP_DEFAULT_TYPE of a single collector and
# PCWP_COLLECTOR of the type of a pc element, and on the functions that are
# named below. Checked in GAP 4.12.1 and 4.15.1.

# The type of the words that a single <collector> keeps. It takes words of any
# other type too, such as those of ObjByExtRep, but then passes over all its
# relations to convert them.
Compat@.WordType := collector -> collector![SCP_DEFAULT_TYPE];

# The word or pc element of a type with a list of exponents. The documented
# PcElementByExponentsNC makes the same pc element, after a method selection.
Compat@.WordByExponents := ObjByVector;

# The word of a type with a list of generators and exponents, as in ObjByExtRep.
Compat@.WordBySyllables := AssocWord;

# The word of a family with such a list, kept in syllables. In a family of
# letter words, the documented ObjByExtRep would write out each letter.
Compat@.SyllableWord := SyllableWordObjByExtRep;

# The collector of the pc element <g>.
Compat@.CollectorOf := g -> TypeObj(g)![PCWP_COLLECTOR];

# The product of two pc elements by their collector, which is the first
# argument. A method for products can get it from TryNextMethod too, with a
# second method selection.
Compat@.CollectedProduct := FinPowConjCol_ReducedProduct;

# Makes an operation forget the methods that it has chosen for a number of
# arguments. To install any method for it does so too, but each call would then
# lengthen its list of methods.
Compat@.ForgetChosenMethods := CHANGED_METHODS_OPERATION;
