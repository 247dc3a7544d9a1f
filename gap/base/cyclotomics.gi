# Roots of unity. GAP holds a cyclotomic in a list as long as its conductor, and
# raises an error past GetCyclotomicsLimit(), so we check conductors first.

# From this conductor on a refusal does not suggest SetCyclotomicsLimit, since
# GAP's list for one such number would take 2 GB or more.
Base@.hopelessConductor := 2 ^ 28;

# Returns E(<order>) ^ <k>, computed in the smallest field that holds it.
Base@.RootOfUnity := function(order, k)
  local common;
  common := GcdInt(order, k);
  return E(order / common) ^ (k / common mod (order / common));
end;

# Returns <conductor> if GAP's cyclotomics may have it, and otherwise a refusal
# with the <advice>.
Base@.CheckConductor := function(conductor, advice)
  if conductor <= GetCyclotomicsLimit() then
    return conductor;
  elif conductor < Base@.hopelessConductor then
    advice := Concatenation(advice, "; SetCyclotomicsLimit raises the limit");
  fi;
  return Base@.Advise(Base@.Refusal("invalid",
    "roots of unity of order ", conductor,
    " are past GAP's limit on cyclotomics"), advice);
end;
