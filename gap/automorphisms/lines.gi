# The action of automorphisms on the lines of the moving primes of series.gi.
# The line with the number c < p holds the vector [1,c], and the line with the
# number p is that of M.

# The longest orbit on lines. A stabiliser chain stores an automorphism for each
# point of its orbit, and sifts a Schreier generator for each.
Automorphisms@.longestOrbit := 2 ^ 14;

# The number of ways to choose a line for each moving prime.
Automorphisms@.LineCount := series ->
  Product(series.moving, section -> section.p + 1);

Automorphisms@.RefuseLines := series -> Base@.Firmly(series.name,
  Base@.Advise(Base@.Refusal("memory", "a search of ",
    Automorphisms@.LineCount(series), " lines in GL(2,p) is too long"),
  Concatenation("the whole automorphism group has Size, \"in\", Random, ",
                "Centre, IsSolvableGroup")));

# The image of a <line> under a <matrix> modulo <p>.
Automorphisms@.LineImage := function(p, line, matrix)
  local vector;
  if line = p then
    vector := matrix[2];
  else
    vector := (matrix[1] + line * matrix[2]) mod p;
  fi;
  if vector[1] = 0 then
    return p;
  fi;
  return vector[2] / vector[1] mod p;
end;

# The function that the automorphism <g> is on lists with one line for each
# moving prime.
Automorphisms@.OnLines := function(series, g)
  local matrices;
  matrices := List(series.moving, section -> section.matrix(g));
  return lines -> ListN(series.moving, lines, matrices,
    {section, line, matrix} ->
      Automorphisms@.LineImage(section.p, line, matrix));
end;

# The permutation that <g> makes of all the lines, one prime after another.
Automorphisms@.LinePermutation := function(series, g)
  local images, section, matrix;
  images := [];
  for section in series.moving do
    if section.p > Automorphisms@.longestOrbit then
      Automorphisms@.RefuseLines(series);
    fi;
    matrix := section.matrix(g);
    Append(images, Length(images) + 1 + List([0 .. section.p],
      line -> Automorphisms@.LineImage(section.p, line, matrix)));
  od;
  return PermList(images);
end;

# For a <set> of pairs and triples, a function on lists with one line for each
# moving prime. It tells how many of the pairs lie in the line and in each of
# its cosets, which is the same for the images of the set and the lines.
Automorphisms@.LineProfile := function(series, set)
  local pairs, columns, profiles, profile;
  pairs := Filtered(set, member -> Length(member) = 2);
  if IsEmpty(pairs) then
    return ReturnTrue;
  fi;
  columns := List(series.moving,
    section -> TransposedMat(pairs * section.projection mod section.p));
  profiles := List(series.moving, _ -> []);
  profile := function(k, line)
    local p, cosets;
    if not IsBound(profiles[k][line + 1]) then
      p := series.moving[k].p;
      cosets := columns[k][1];
      if line < p then
        cosets := (columns[k][2] - line * cosets) mod p;
      fi;
      profiles[k][line + 1] := [Length(Positions(cosets, 0)),
        Collected(List(Collected(cosets), count -> count[2]))];
    fi;
    return profiles[k][line + 1];
  end;
  return lines -> ListN([1 .. Length(lines)], lines, profile);
end;
