# Reading what a user's function does.
#
# This relies on IsKernelFunction and on the records in a SyntaxTree, whose
# layout the manual leaves open. Checked in GAP 4.12.1 and 4.15.1. There is no
# documented way. To return false is always safe, and leaves the action to GAP,
# which lists the orbit.

# Whether the <action> is {U, map} -> Image(map, U), which GAP's manual defines
# in its place. The syntax tree tells GAP's Image from a local variable of that
# name, which the printed function does not.
Compat@.TakesImages := function(action)
  local body, isArgument;
  if IsOperation(action) or IsKernelFunction(action)
      or NumberArgumentsFunction(action) <> 2 then
    return false;
  fi;
  body := SyntaxTree(action)!.tree.stats.statements;
  if Length(body) <> 1 or body[1].type <> "STAT_RETURN_OBJ" then
    return false;
  fi;
  body := body[1].obj;
  isArgument := {node, k} -> node.type = "EXPR_REF_LVAR" and node.lvar = k;
  return body.type = "EXPR_FUNCCALL_2ARGS"
    and body.funcref.type = "EXPR_REF_GVAR"
    and body.funcref.gvar in ["Image", "ImagesSet"]
    and isArgument(body.args[1], 2) and isArgument(body.args[2], 1);
end;
