InstallGlobalFunction(MCParameters, function(G)
  local found, y;
  found := Recognise@.CheckGroup(G, "<G>");
  if Base@.Declines("MCParameters", found) then
    return fail;
  fi;
  y := Base@.AskAbout("minimal", found.parameters);
  if Base@.Declines("MCParameters", y) then
    return fail;
  fi;
  return [y.m, y.n, y.s, y.t];
end);

# The generators and parameters that the kernel's <operation> makes of the
# stored factorization <found>; fail if the kernel says so.
Classify@.Reframe := function(found, operation, more)
  local frame;
  frame := Base@.WithParameterRecord(Base@.AskAbout(operation, found.parameters,
    more));
  if not Base@.IsResult(frame) then
    return frame;
  fi;
  frame.generators := List(NormalForm@.FramePairs(frame), found.element);
  if ForAny(frame.generators, Base@.IsRefusal) then
    return First(frame.generators, Base@.IsRefusal);
  fi;
  return frame;
end;

Classify@.MinimalFrame := function(G, label)
  local found;
  found := Recognise@.CheckGroup(G, label);
  if Base@.IsRefusal(found) then
    return found;
  fi;
  return Classify@.Reframe(found, "group.minimize", []);
end;

InstallGlobalFunction(MinimalKernel, function(G)
  local frame, kernel;
  frame := Classify@.MinimalFrame(G, "<G>");
  if Base@.Declines("MinimalKernel", frame) then
    return fail;
  fi;
  kernel := SubgroupNC(G, [frame.generators[1]]);
  # The generators obey exactly the parameters of the frame.
  SetSize(kernel, frame.parameters.m);
  return kernel;
end);

InstallGlobalFunction(MinMetaFact, function(x)
  local name, G, parameters, frame, y;
  name := "MinMetaFact";
  parameters := Recognise@.ParametersOf(x, "<x>");
  if Base@.Declines(name, parameters) then
    return fail;
  fi;
  G := x;
  if not IsGroup(x) then
    G := Construct@.DefaultGroup(parameters);
  fi;
  if Base@.Declines(name, G) then
    return fail;
  fi;
  frame := Classify@.MinimalFrame(G, "<x>");
  if Base@.Declines(name, frame) then
    return fail;
  fi;
  y := Base@.AskAbout("minimal", frame.parameters);
  if Base@.Declines(name, y) then
    return fail;
  fi;
  return Concatenation(frame.generators, [y.m, y.n, y.s, y.r, y.epsilon, y.o,
    frame.parameters.t mod y.mPrime, y.mPrime]);
end);
