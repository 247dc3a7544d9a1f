# The table that the benchmark prints.

# Three significant digits.
Rounded := function(x)
  local places, digits;
  places := First([0 .. 9], k -> k = 9 or x * 10 ^ k >= 100);
  digits := String(Int(x * 10 ^ places + 1 / 2));
  if places = 0 then
    return digits;
  fi;
  digits := ReplacedString(String(digits, places + 1), " ", "0");
  Add(digits, '.', Length(digits) - places + 1);
  return digits;
end;

Milliseconds := time -> Rounded(time / 10 ^ 6);

Ratio := function(x)
  if x < 1 / 10 then
    return Concatenation("1/", String(Int(1 / x)));
  fi;
  return Rounded(x);
end;

Show := function(cells)
  local widths;
  widths := [-36, 7, 7, 8, 6, 5, 7, 6, 7, 6, 7]{[1 .. Length(cells)]};
  PrintFormattedString(Concatenation(
    JoinStringsWithSeparator(ListN(cells, widths, String), " "), "\n"));
end;

ShowHead := function()
  Show(["work", "ms", "floor", "ratio", "spread", "pairs", "target", "",
        "peak MB", "/list", "theirs"]);
end;

# The cells for the <figures> of a <row>. The last is left for ShowRow.
RowCells := function(row, figures)
  local cells;
  cells := ListWithIdenticalEntries(11, "");
  cells[1] := row.name;
  if IsEmpty(figures.times) then
    return cells;
  fi;
  cells{[2, 6]} := [Milliseconds(figures.times[1]), figures.pairs];
  if Length(figures.times) = 2 then
    cells{[3, 4]} := [Milliseconds(figures.times[2]), Ratio(figures.ratio)];
    if figures.pairs > 2 then
      cells[5] := Concatenation(String(Int(100 * figures.spread + 1 / 2)), "%");
    fi;
  fi;
  if row.target <> fail then
    cells{[7, 8]} := [Ratio(row.target), "met"];
    if figures.ratio > row.target then
      cells[8] := "MISSED";
    fi;
  fi;
  if figures.memory.peak <> fail then
    cells[9] := QuoInt(figures.memory.peak, 2 ^ 20);
  fi;
  if IsBound(figures.memory.growth) then
    cells[10] := Rounded(figures.memory.growth / figures.memory.bytes);
  fi;
  return cells;
end;

ShowRow := function(row, figures, theirs)
  local cells;
  cells := RowCells(row, figures);
  cells[11] := theirs;
  Show(cells);
  if IsBound(figures.note) then
    PrintFormattedString(Concatenation("  (", figures.note, ")\n"));
  fi;
end;
