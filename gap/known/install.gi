# Installing methods under the rule. A method is a function of a view and the
# other arguments, and may return TRY_NEXT_METHOD or a refusal.

# Above GAP's methods, those through a nice monomorphism too, and below the ones
# that return a stored value.
Known@.rank := SUM_FLAGS + 500;

# A function that takes a group to its view if this kind of <work> in it is
# ours, and otherwise to fail. Work that <isInside> the group costs by its
# order, and any other by that of the root.
Known@.Gate := function(name, work, isInside)
  local serves;
  serves := Known@.Serves(work);
  return function(G)
    local root, view;
    if not Known@.IsClaimed(G) then
      return fail;
    fi;
    root := Known@.Root(G);
    if not serves(root, root.size) then
      return fail;
    fi;
    # If a limit keeps us from placing the group, GAP may still cope with it.
    if not Known@.HasTriple(G) and Known@.Copes(root, root.size)
        and not Known@.IsKnown(G) then
      return fail;
    fi;
    view := Known@.View(name, G);
    if view <> fail and isInside
        and not serves(root, view.parameters.m * view.parameters.n) then
      return fail;
    fi;
    return view;
  end;
end;

# What a method returns, whose function <run> has these <arguments> after the
# <view>. A limit of ours gives way to GAP where the test <copes> holds.
Known@.Answer := function(view, copes, run, arguments)
  local result;
  Add(arguments, view, 1);
  if not copes(view.root, Known@.SizeOf(view)) then
    return Base@.Firmly(view.name, CallFuncList(run, arguments));
  fi;
  result := Base@.Attempt(run, arguments);
  if Base@.IsRefusal(result) and Base@.OthersMayAnswer(result) then
    return TRY_NEXT_METHOD;
  fi;
  return Base@.Firmly(view.name, result);
end;

# Installs the method that the record <method> describes:
#   operation, filters   as for InstallOtherMethod
#   relation             the same; by default any families do
#   work                 its kinds in the rule, with spaces between
#   isInside             whether the work stays inside the group; by default not
#   group                takes the arguments to the group that decides, or fail
#   run                  takes its view, and then all the arguments
#   copes                takes a root and a size to whether GAP may answer when
#                        we meet a limit; by default as the rule says
#   rank                 by default the one above
#   name                 for messages; by default that of the operation
Known@.InstallAbout := function(method)
  local gate, copes, group, run;
  method := Base@.WithDefaults(method, rec(relation := ReturnTrue,
    isInside := false, rank := Known@.rank,
    copes := Known@.CopesWith(method.work),
    name := NameFunction(method.operation)));
  if EndsWith(method.name, "Op") then
    method.name := method.name{[1 .. Length(method.name) - 2]};
  fi;
  gate := Known@.Gate(method.name, method.work, method.isInside);
  copes := method.copes;
  group := method.group;
  run := method.run;
  InstallOtherMethod(method.operation, "for a known metacyclic group",
                     method.relation, method.filters, method.rank,
  function(arguments...)
    local view;
    view := gate(CallFuncList(group, arguments));
    if view = fail then
      TryNextMethod();
    fi;
    return Known@.Answer(view, copes, run, arguments);
  end);
end;

# For a group and <more> arguments. <f> gets the view in place of the group.
Known@.InstallFirst := function(operation, relation, more, work, isInside, f)
  Known@.InstallAbout(rec(operation := operation, relation := relation,
    filters := Concatenation([IsGroup and Known@.IsClaimed], more),
    work := work, isInside := isInside, group := ReturnFirst,
    run := function(arguments...)
      Remove(arguments, 2);
      return CallFuncList(f, arguments);
    end));
end;

# Where the other arguments may lead out of the group.
Known@.Install := function(operation, relation, more, work, f)
  Known@.InstallFirst(operation, relation, more, work, false, f);
end;

# Where they do not.
Known@.InstallInside := function(operation, relation, more, work, f)
  Known@.InstallFirst(operation, relation, more, work, true, f);
end;

Known@.InstallUnary := function(operation, work, f)
  Known@.InstallFirst(operation, ReturnTrue, [], work, true, f);
end;
