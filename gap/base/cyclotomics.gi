# Roots of unity, and GAP's limit on them.

# E(<order>) ^ <k>, with no arithmetic in a larger field than its own.
Base@.RootOfUnity := function(order, k)
  local common;
  common := GcdInt(order, k);
  return E(order / common) ^ (k / common mod (order / common));
end;

# <conductor>, if GAP's cyclotomics may have it.
Base@.CheckConductor := function(conductor, advice)
  if conductor <= GetCyclotomicsLimit() then
    return conductor;
  elif conductor < 2 ^ 28 then
    advice := Concatenation(advice, "; SetCyclotomicsLimit raises the limit");
  fi;
  return Base@.Advise(Base@.Refusal("invalid",
    "roots of unity of order ", conductor,
    " are past GAP's limit on cyclotomics"), advice);
end;
