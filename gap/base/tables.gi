# Tables of text, in which each column is as wide as its longest entry.

# Returns lines of text in which the <rows> of strings stand in columns. The
# columns at the positions <left> are set to the left, the others to the right.
Base@.Tabulate := function(rows, left)
  local widths, line;
  widths := List(TransposedMat(rows), column -> Maximum(List(column, Length)));
  widths{left} := -widths{left};
  line := function(row)
    row := JoinStringsWithSeparator(ListN(row, widths, String), "  ");
    return row{[1 .. Last(PositionsProperty(row, c -> c <> ' '))]};
  end;
  return List(rows, row -> Concatenation("  ", line(row), "\n"));
end;
