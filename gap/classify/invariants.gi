InstallGlobalFunction(AreMCParameters, function(list)
  local checked;
  checked := Base@.CheckParameters(list, "<list>");
  if not Base@.IsRefusal(checked) then
    return true;
  elif checked.refusal = "invalid" and Base@.IsQuadruple(list)
      and list[1] > 0 and list[2] > 0 then
    return false;
  fi;
  return Base@.Softly("AreMCParameters", checked);
end);

# The invariants of a group or parameters, as a fresh list.
Classify@.Invariants := function(x)
  local invariants;
  if Tester(Classify@.StoredInvariants)(x) then
    return ShallowCopy(Classify@.StoredInvariants(x));
  fi;
  invariants := Recognise@.AskAbout("invariants", x);
  if Base@.IsRefusal(invariants) then
    if invariants.refusal in ["steps", "time"]
        and not IsBound(invariants.advice) then
      invariants.advice :=
        "AreIsomorphicMetacyclicGroups and MetacyclicStructure do without it";
    fi;
  elif IsGroup(x) then
    Setter(Classify@.StoredInvariants)(x, Immutable(invariants));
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
    return Base@.Softly("MetacyclicInvariants", Classify@.Invariants(x));
  end, ["invariants", [], Base@.settings]));

InstallGlobalFunction(MCINV, function(x)
  local y, primes, t;
  y := Recognise@.AskAbout("minimal", x);
  if Base@.Declines("MCINV", y) then
    return fail;
  fi;
  primes := Filtered([y.mPrime], IsProbablyPrimeInt);
  t := Base@.WithPrimes(primes, ZmodnZObj, y.t mod y.mPrime, y.mPrime);
  return [y.m, y.n, y.s, GroupWithGenerators([t])];
end);

InstallGlobalFunction(MCINVData, function(x)
  local invariants, y;
  invariants := Classify@.Invariants(x);
  if Base@.Declines("MCINVData", invariants) then
    return fail;
  fi;
  y := Base@.Ask("minimal", invariants);
  if Base@.Declines("MCINVData", y) then
    return fail;
  fi;
  return [y.m, y.n, y.s, y.mPrime, invariants[4] mod y.mPrime];
end);
