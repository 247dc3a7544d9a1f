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
    if invariants.refusal = "steps" then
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

InstallGlobalFunction(MCINV, x -> METACYCLIC.Softly("MCINV", METACYCLIC.Then(
  METACYCLIC.AskAbout("minimal", x),
  y -> [y.m, y.n, y.s,
        GroupWithGenerators([ZmodnZObj(y.t mod y.mPrime, y.mPrime)])])));

InstallGlobalFunction(MCINVData, x -> METACYCLIC.Softly("MCINVData",
  METACYCLIC.Then(METACYCLIC.Invariants(x), invariants -> METACYCLIC.Then(
    METACYCLIC.Ask("minimal", invariants),
    y -> [y.m, y.n, y.s, y.mPrime, invariants[4] mod y.mPrime]))));

InstallGlobalFunction(MCParameters, G -> METACYCLIC.Softly("MCParameters",
  METACYCLIC.Then(METACYCLIC.CheckGroup(G, "<G>"),
                  found -> METACYCLIC.Ask("minimal", found.parameters),
                  y -> [y.m, y.n, y.s, y.t])));

# The generators and parameters that the kernel's <operation> makes of the
# stored factorization <found>; fail if the kernel says so.
METACYCLIC.Reframe := function(found, operation, more)
  local frame, pair;
  frame := METACYCLIC.Ask(operation, Concatenation(found.parameters, more));
  if frame <> fail and not METACYCLIC.IsRefusal(frame) then
    pair := found.generators();
    pair := METACYCLIC.Evaluate([pair[2], One(pair[1]), pair[1]], frame.words);
    frame.generators := List(pair, found.lift);
  fi;
  return frame;
end;

METACYCLIC.MinimalFrame := {G, label} -> METACYCLIC.Then(
  METACYCLIC.CheckGroup(G, label),
  found -> METACYCLIC.Reframe(found, "group.minimize", []));

InstallGlobalFunction(MinimalKernel, G -> METACYCLIC.Softly("MinimalKernel",
  METACYCLIC.Then(METACYCLIC.MinimalFrame(G, "<G>"), function(frame)
    local kernel;
    kernel := SubgroupNC(G, [frame.generators[1]]);
    SetSize(kernel, frame.parameters[1]);
    return kernel;
  end)));

InstallGlobalFunction(MinMetaFact, function(x)
  if not IsGroup(x) then
    x := METACYCLIC.Then(METACYCLIC.ParametersOf(x, "<x>"), METACYCLIC.PcGroup);
  fi;
  return METACYCLIC.Softly("MinMetaFact", METACYCLIC.Then(x,
    G -> METACYCLIC.MinimalFrame(G, "<x>"),
    frame -> METACYCLIC.Then(METACYCLIC.Ask("minimal", frame.parameters),
      y -> Concatenation(frame.generators,
        [y.m, y.n, y.s, y.r, y.epsilon, y.o, frame.parameters[4] mod y.mPrime,
         y.mPrime]))));
end);
