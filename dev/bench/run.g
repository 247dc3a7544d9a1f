# The benchmark. Each row runs in a GAP process of its own, with its floor.
# ROWS=text keeps the rows whose name holds that text. THEIRS=path also times
# a copy of Metacyclics.gap.

LoadPackage("metacyclic", false);
Read("dev/bench/rows.g");
Read("dev/bench/children.g");

Setting := function(name)
  if IsBound(GAPInfo.SystemEnvironment.(name)) then
    return GAPInfo.SystemEnvironment.(name);
  fi;
  return "";
end;

if Setting("THEIRS") <> "" and not IsReadableFile(Setting("THEIRS")) then
  ErrorNoReturn("THEIRS: cannot read ", Setting("THEIRS"));
fi;
Chosen := PositionsProperty(BenchRows, row -> Setting("ROWS") = ""
  or PositionSublist(row.name, Setting("ROWS")) <> fail);
if IsEmpty(Chosen) then
  ErrorNoReturn("ROWS: no row has \"", Setting("ROWS"), "\" in its name");
fi;

# A row that fails does not keep the others from running.
ShowHead();
Failed := Filtered(Chosen, k -> not Report(BenchRows, k, Setting("THEIRS")));
if not IsEmpty(Failed) then
  ErrorNoReturn("these rows failed: ", List(Failed, k -> BenchRows[k].name));
fi;
