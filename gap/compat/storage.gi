# How GAP's kernel stores an object.
#
# This relies on SIZE_OBJ, TNUM_OBJ and LEN_POSOBJ. Checked in GAP 4.12.1 and
# 4.15.1. The documented MemoryUsage follows every reference, so it would charge
# each element for the groups and collectors that all of them share.

# The bytes of an object without its header and the objects that it refers to.
# That is 0 for a small integer or an element of a small field.
Compat@.OwnBytes := SIZE_OBJ;

# The objects in the slots or components of <object>. A list, a record or an
# object of the kernel has none.
Compat@.StoredParts := function(object)
  if TNUM_OBJ(object) = T_POSOBJ then
    return List(Filtered([1 .. LEN_POSOBJ(object)], k -> IsBound(object![k])),
                k -> object![k]);
  elif TNUM_OBJ(object) = T_COMOBJ then
    return List(NamesOfComponents(object), name -> object!.(name));
  fi;
  return [];
end;
