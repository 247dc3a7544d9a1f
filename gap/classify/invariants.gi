InstallGlobalFunction(AreMCParameters, function(list)
  local checked;
  checked := METACYCLIC.CheckParameters(list, "<list>");
  if not METACYCLIC.IsRefusal(checked) then
    return true;
  elif checked.refusal = "invalid" and METACYCLIC.IsQuadruple(list)
      and list[1] > 0 and list[2] > 0 then
    return false;
  fi;
  return METACYCLIC.Softly("AreMCParameters", checked);
end);

# The invariants of a group or parameters, as a fresh list.
METACYCLIC.Invariants := function(x)
  local invariants;
  if Tester(METACYCLIC.StoredInvariants)(x) then
    return ShallowCopy(METACYCLIC.StoredInvariants(x));
  fi;
  invariants := METACYCLIC.AskAbout("invariants", x);
  if METACYCLIC.IsRefusal(invariants) then
    if invariants.refusal in ["steps", "time"]
        and not IsBound(invariants.advice) then
      invariants.advice :=
        "AreIsomorphicMetacyclicGroups and MetacyclicStructure do without it";
    fi;
  elif IsGroup(x) then
    Setter(METACYCLIC.StoredInvariants)(x, Immutable(invariants));
  fi;
  return invariants;
end;

# Good parameters go straight to the kernel, which does its own checks. The
# constants are made once, since each literal would be a new object.
InstallGlobalFunction(MetacyclicInvariants, CallFuncList(
  {operation, none, settings} -> function(x)
    local reply;
    reply := METACYCLIC_CALL(operation, x, none, settings);
    if IsList(reply) then
      return reply;
    fi;
    return METACYCLIC.Softly("MetacyclicInvariants", METACYCLIC.Invariants(x));
  end, ["invariants", [], METACYCLIC.settings]));

InstallGlobalFunction(MCINV, function(x)
  local y, primes, t;
  y := METACYCLIC.AskAbout("minimal", x);
  if METACYCLIC.Declines("MCINV", y) then
    return fail;
  fi;
  primes := Filtered([y.mPrime], IsProbablyPrimeInt);
  t := METACYCLIC.WithPrimes(primes, ZmodnZObj, y.t mod y.mPrime, y.mPrime);
  return [y.m, y.n, y.s, GroupWithGenerators([t])];
end);

InstallGlobalFunction(MCINVData, function(x)
  local invariants, y;
  invariants := METACYCLIC.Invariants(x);
  if METACYCLIC.Declines("MCINVData", invariants) then
    return fail;
  fi;
  y := METACYCLIC.Ask("minimal", invariants);
  if METACYCLIC.Declines("MCINVData", y) then
    return fail;
  fi;
  return [y.m, y.n, y.s, y.mPrime, invariants[4] mod y.mPrime];
end);
