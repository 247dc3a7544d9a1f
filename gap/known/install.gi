Known@.Gate := {name, work, _} -> function(G)
  if not Known@.IsServed(G)
      or not Known@.ShimFilter(work)(G) then return fail; fi;
  return Known@.View(name, G);
end;
Known@.ShimFilter := function(work)
  work := SplitString(work, " ");
  if work = ["parity"] then return Known@.LacksPcMethods;
  elif work = ["vectors"] then return Known@.IsClaimed and IsMatrixGroup;
  elif work = ["parity", "vectors"] then return G -> Known@.LacksPcMethods(G)
      or IsMatrixGroup(G);
  elif Intersection(work,
      ["formula", "search",
        "automorphisms"]) <> [] then return Known@.IsClaimed;
  elif "sifting" in work then return Known@.IsSlowToSift; fi;
  return Known@.IsCostly;
end;
Known@.InstallAbout := function(method)
  local filter, answer;
  method := Base@.WithDefaults(method, rec(relation := ReturnTrue,
    rank := Known@.rank, name := NameFunction(method.operation)));
  if EndsWith(method.name,
      "Op") then method.name := method.name{[1 .. Length(method.name) - 2]}; fi;
  filter := Known@.ShimFilter(method.work);
  answer := Known@.Answer;
  if method.work in ["parity", "formula parity"] then answer :=
      Known@.Supply; fi;
  InstallOtherMethod(method.operation, "for a known metacyclic group",
    method.relation, method.filters, method.rank,
  function(arguments...)
    local G;
    G := CallFuncList(method.group, arguments);
    if not filter(G) then TryNextMethod(); fi;
    return answer(method.name, G,
      view -> CallFuncList(method.run, Concatenation([view], arguments)));
  end);
end;
Known@.Install := function(operation, relation, more, work, f)
  Known@.InstallAbout(rec(operation := operation, relation := relation,
    filters := Concatenation([Known@.IsClaimed], more), work := work,
      group := ReturnFirst,
    run := function(arguments...) Remove(arguments, 2); return CallFuncList(f,
      arguments); end));
end;
Known@.InstallInside := Known@.Install;
Known@.InstallUnary := function(operation, work, f) Known@.Install(operation,
  ReturnTrue, [], work, f); end;
