# Minimal factorizations, whose m, n and s are those of the invariants. The
# kernel's operation "minimal" gives a record with their parameters and the
# paper's r, epsilon, o and m', and "group.minimize" gives their generators.

InstallGlobalFunction(MCParameters, function(G)
  local found, minimal;
  found := Recognise@.CheckGroup(G, "<G>");
  if Base@.Declines("MCParameters", found) then
    return fail;
  fi;
  minimal := Base@.AskAbout("minimal", found.parameters);
  if Base@.Declines("MCParameters", minimal) then
    return fail;
  fi;
  return [minimal.m, minimal.n, minimal.s, minimal.t];
end);

# Returns the frame that the kernel's <operation> makes of the factorization
# <found> and the further integers <more>, fail if there is none, or a refusal.
# Frames are as in normalform/pairs.gi, and this one also has its a and b as
# elements, in the component generators.
Classify@.Reframe := function(found, operation, more)
  local frame;
  frame := Base@.WithParameterRecord(
    Base@.AskAbout(operation, found.parameters, more));
  if not Base@.IsResult(frame) then
    return frame;
  fi;
  frame.generators := List(NormalForm@.FramePairs(frame), found.element);
  if ForAny(frame.generators, Base@.IsRefusal) then
    return First(frame.generators, Base@.IsRefusal);
  fi;
  return frame;
end;

# Returns the frame of a minimal factorization of <G>, or a refusal that calls
# the group <label>.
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
  local name, G, parameters, frame, minimal;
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
  minimal := Base@.AskAbout("minimal", frame.parameters);
  if Base@.Declines(name, minimal) then
    return fail;
  fi;
  return Concatenation(frame.generators,
    [minimal.m, minimal.n, minimal.s, minimal.r, minimal.epsilon, minimal.o,
     frame.parameters.t mod minimal.mPrime, minimal.mPrime]);
end);
