# Refusing what would not fit, since GAP or the system would end the session.

# The bytes that one more object may take before GAP, or the system, would end
# the session. GAP's collector wants a quarter as much again in reserve.
Base@.FreeMemory := function()
  local bytes, kill, used;
  bytes := Base@.Ask("memory", []);
  used := 0;
  if GAPInfo.KernelInfo.GC = "GASMAN" then
    kill := GasmanLimits().kill * 1024;
    if kill > 0 then
      bytes := Minimum(bytes, kill);
    fi;
    if IsBound(GasmanStatistics().full) then
      used := GasmanStatistics().full.livekb * 1024;
    fi;
  fi;
  return QuoInt(bytes * 3, 4) - used;
end;

Base@.Fits := function(bytes)
  if bytes < 2 ^ 24 or bytes <= Base@.FreeMemory() then
    return true;
  fi;
  # What counted as used may be garbage by now.
  CollectGarbage(true);
  return bytes <= Base@.FreeMemory();
end;

# <count>, if a list of so many <things>, of <bytes> each, can be held.
Base@.CheckLength := function(count, things, bytes, advice)
  local refusal;
  if not Base@.Fits(count * bytes) then
    refusal := Base@.Refusal("memory", "a list of ", count, " ", things,
      " needs more memory than this session can get");
  elif count > Base@.limits.listLength then
    refusal := Base@.Refusal("listLength", "a list of ", count, " ",
                             things, " is too long");
  else
    return count;
  fi;
  return Base@.Advise(refusal, advice);
end;
