# The quotient G/D of a group in a box, where D = G' = <d>, in three stages:
#   1. the actions on D, which are units, give the centralizer C of D;
#   2. commutators, which are bilinear on C, give its centre;
#   3. the centre, which holds D, is an abelian span.
# Each stage is a record with a lattice of relations among the elements of the
# stage before, which give those of the next, and with a function log. That
# finds the exponents that take an element on to the next stage.

Layers@.ActionStage := function(box, layers)
  local units, orders, span;
  orders := List(layers.top, box.order);
  units := BlackBox@.ResidueBox(layers.size, 1);
  span := First(Concatenation(orders, [units]), Base@.IsRefusal);
  if span <> fail then
    return span;
  fi;
  units.exponent := Lcm(orders);
  span := BlackBox@.Span(units,
                         List(layers.actions, x -> [[x mod layers.size]]));
  if not Base@.IsResult(span) then
    return span;
  fi;
  return rec(relations := span.relations, log := function(g)
    local action;
    action := layers.log(box.conj(layers.d, g));
    if not IsInt(action) then
      return action;
    fi;
    return span.log([[action mod layers.size]]);
  end);
end;

Layers@.CommutatorStage := function(box, layers, elements)
  local own, logs, rows;
  own := [1 .. Length(elements)];
  if ForAll(Combinations(own, 2),
            at -> BlackBox@.Commute(box, elements[at[1]], elements[at[2]]))
              then
    return rec(relations := IdentityMat(Length(own)), log := _ -> 0 * own);
  fi;
  logs := g -> List(elements, h -> layers.log(box.comm(g, h)));
  rows := List(elements, logs);
  if not ForAll(Concatenation(rows), IsInt) then
    return First(Concatenation(rows), Base@.IsRefusal);
  fi;
  Append(rows, layers.size * IdentityMat(Length(own)));
  return rec(
    relations := List(NullspaceIntMat(rows), row -> row{own}),
    log := function(g)
      local values;
      values := logs(g);
      if not ForAll(values, IsInt) then
        return First(values, Base@.IsRefusal);
      fi;
      values := SolutionIntMat(rows, values);
      if values = fail then
        return fail;
      fi;
      return values{own} mod layers.size;
    end);
end;

Layers@.CentralStage := function(box, layers, elements)
  local own, span;
  own := [1 .. Length(elements)];
  span := BlackBox@.Span(box, Concatenation(elements, [layers.d]));
  if not Base@.IsResult(span) then
    return span;
  fi;
  return rec(relations := List(span.relations, row -> row{own}),
             log := function(g)
    local exponents;
    exponents := span.log(g);
    if IsList(exponents) then
      return exponents{own};
    fi;
    return exponents;
  end);
end;

# Adds to the <layers> their quotient, and the function vector that gives the
# exponents of an element modulo D. It is false if a stage has a rank above 2.
Layers@.AddQuotient := function(box, layers)
  local stages, rows, next, elements, stage;
  stages := [];
  rows := IdentityMat(Length(layers.top));
  for next in [{b, l, _} -> Layers@.ActionStage(b, l),
               Layers@.CommutatorStage, Layers@.CentralStage] do
    elements := List(rows, row -> BlackBox@.Word(box, layers.top, row));
    stage := next(box, layers, elements);
    if not Base@.IsResult(stage) then
      return stage;
    fi;
    Add(stages, rec(log := stage.log, elements := elements, rows := rows));
    rows := Base@.Lattice(stage.relations * rows);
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
