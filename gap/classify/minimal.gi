InstallGlobalFunction(MCParameters, function(G)
  local found, y;
  found := METACYCLIC.CheckGroup(G, "<G>");
  if METACYCLIC.Declines("MCParameters", found) then
    return fail;
  fi;
  y := METACYCLIC.Ask("minimal", found.parameters);
  if METACYCLIC.Declines("MCParameters", y) then
    return fail;
  fi;
  return [y.m, y.n, y.s, y.t];
end);

# The generators and parameters that the kernel's <operation> makes of the
# stored factorization <found>; fail if the kernel says so.
METACYCLIC.Reframe := function(found, operation, more)
  local frame;
  frame := METACYCLIC.Ask(operation, Concatenation(found.parameters, more));
  if not METACYCLIC.IsResult(frame) then
    return frame;
  fi;
  frame.generators := List(METACYCLIC.FramePairs(frame), found.element);
  if ForAny(frame.generators, METACYCLIC.IsRefusal) then
    return First(frame.generators, METACYCLIC.IsRefusal);
  fi;
  return frame;
end;

METACYCLIC.MinimalFrame := function(G, label)
  local found;
  found := METACYCLIC.CheckGroup(G, label);
  if METACYCLIC.IsRefusal(found) then
    return found;
  fi;
  return METACYCLIC.Reframe(found, "group.minimize", []);
end;

InstallGlobalFunction(MinimalKernel, function(G)
  local frame, kernel;
  frame := METACYCLIC.MinimalFrame(G, "<G>");
  if METACYCLIC.Declines("MinimalKernel", frame) then
    return fail;
  fi;
  kernel := SubgroupNC(G, [frame.generators[1]]);
  SetSize(kernel, frame.parameters[1]);
  return kernel;
end);

InstallGlobalFunction(MinMetaFact, function(x)
  local name, G, parameters, frame, y;
  name := "MinMetaFact";
  parameters := METACYCLIC.ParametersOf(x, "<x>");
  if METACYCLIC.Declines(name, parameters) then
    return fail;
  fi;
  G := x;
  if not IsGroup(x) then
    G := METACYCLIC.DefaultGroup(parameters);
  fi;
  if METACYCLIC.Declines(name, G) then
    return fail;
  fi;
  frame := METACYCLIC.MinimalFrame(G, "<x>");
  if METACYCLIC.Declines(name, frame) then
    return fail;
  fi;
  y := METACYCLIC.Ask("minimal", frame.parameters);
  if METACYCLIC.Declines(name, y) then
    return fail;
  fi;
  return Concatenation(frame.generators, [y.m, y.n, y.s, y.r, y.epsilon, y.o,
    frame.parameters[4] mod y.mPrime, y.mPrime]);
end);
