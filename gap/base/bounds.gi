# Bounds of GAP's own that several folders must respect.

# GAP's collectors hold exponents below this bound only, so no pc group has a
# larger prime in a relation.
Base@.pcPrimeBound := 2 ^ 27;

# GAP's algorithms want words in letters, but such a word is as long as its
# exponents say. Past so many letters a free group keeps syllables instead.
Base@.mostLetters := 2 ^ 20;
