# The quotient G/D of a group in a box, where D = G' = <d>. It is found along
# the normal series G >= C >= Z(C) >= D, in three *stages*:
#   1. the actions on D, which are units, give the centralizer C of D;
#   2. commutators, which are bilinear on C, give its centre Z(C);
#   3. that centre is abelian, so it is a span, and it holds D.
# Each function ...Stage takes elements that generate one term modulo D. It
# returns false if the rank is above 2, a refusal, or a record with
#   relations  a lattice of exponents of the elements that give the next term
#   log(g)     exponents of the elements that give g modulo the next term, fail,
#              or a refusal

# Returns the stage from G to C. Its elements are those of the component top of
# the <layers>, whose actions are known already.
Layers@.ActionStage := function(box, layers, _)
  local orders, units, span, log;
  orders := List(layers.top, box.order);
  units := BlackBox@.ResidueBox(layers.size, 1);
  if ForAny(orders, Base@.IsRefusal) then
    return First(orders, Base@.IsRefusal);
  elif Base@.IsRefusal(units) then
    return units;
  fi;
  units.exponent := Lcm(orders);
  span := BlackBox@.Span(units,
    List(layers.actions, action -> [[action mod layers.size]]));
  if not Base@.IsResult(span) then
    return span;
  fi;
  log := function(g)
    local action;
    action := layers.log(box.conj(layers.d, g));
    if not IsInt(action) then
      return action;
    fi;
    return span.log([[action mod layers.size]]);
  end;
  return rec(relations := span.relations, log := log);
end;

# Returns the stage from C, which the <elements> generate modulo D, to Z(C).
Layers@.CommutatorStage := function(box, layers, elements)
  local own, commute, logs, rows, log;
  own := [1 .. Length(elements)];
  commute := at -> BlackBox@.Commute(box, elements[at[1]], elements[at[2]]);
  if ForAll(Combinations(own, 2), commute) then
    return rec(relations := IdentityMat(Length(own)), log := _ -> 0 * own);
  fi;
  logs := g -> List(elements, h -> layers.log(box.comm(g, h)));
  rows := List(elements, logs);
  if not ForAll(Concatenation(rows), IsInt) then
    return First(Concatenation(rows), Base@.IsRefusal);
  fi;
  Append(rows, layers.size * IdentityMat(Length(own)));
  log := function(g)
    local values, solution;
    values := logs(g);
    if not ForAll(values, IsInt) then
      return First(values, Base@.IsRefusal);
    fi;
    solution := SolutionIntMat(rows, values);
    if solution = fail then
      return fail;
    fi;
    return solution{own} mod layers.size;
  end;
  return rec(relations := List(NullspaceIntMat(rows), row -> row{own}),
             log := log);
end;

# Returns the stage from Z(C), which the <elements> generate modulo D, to D.
Layers@.CentralStage := function(box, layers, elements)
  local own, span, log;
  own := [1 .. Length(elements)];
  span := BlackBox@.Span(box, Concatenation(elements, [layers.d]));
  if not Base@.IsResult(span) then
    return span;
  fi;
  log := function(g)
    local exponents;
    exponents := span.log(g);
    if IsList(exponents) then
      return exponents{own};
    fi;
    return exponents;
  end;
  return rec(relations := List(span.relations, row -> row{own}), log := log);
end;

# Returns the <layers>, after adding their quotient and the function vector,
# which gives the exponents of an element in top modulo D. It returns false if a
# stage has a rank above 2, or a refusal.
Layers@.AddQuotient := function(box, layers)
  local stages, rows, next, elements, stage;
  stages := [];
  rows := IdentityMat(Length(layers.top));
  for next in [Layers@.ActionStage, Layers@.CommutatorStage,
               Layers@.CentralStage] do
    elements := List(rows, row -> BlackBox@.Word(box, layers.top, row));
    stage := next(box, layers, elements);
    if not Base@.IsResult(stage) then
      return stage;
    fi;
    Add(stages, rec(log := stage.log, elements := elements, rows := rows));
    rows := Base@.HermiteBasis(stage.relations * rows);
  od;
  layers.quotient := Base@.AbelianGroup(rows);
  if Base@.IsRefusal(layers.quotient) then
    return layers.quotient;
  fi;
  layers.vector := function(g)
    local vector, stage, exponents;
    vector := 0;
    for stage in stages do
      exponents := stage.log(g);
      if not IsList(exponents) then
        return exponents;
      fi;
      vector := vector + exponents * stage.rows;
      g := BlackBox@.WithoutWord(box, stage.elements, exponents, g);
    od;
    return vector;
  end;
  return layers;
end;
