//! Requests about the group algebras of one group.

use super::wire::Writer;
use super::{unknown, Arguments};
use crate::algebra::{
    characters, Algebra, Component, Failure, Galois, Indices, Kind, Label, Obstacle, Outline,
    Value, Values, Wanted,
};
use crate::arith::Int;
use crate::classify::Parameters;
use crate::context::Context;
use crate::lattice::Lattice;
use crate::refusal::{invalid, Result};
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    if name == "values" {
        return answer_values(arguments, cx, out);
    }
    let x = arguments.parameters()?;
    if name == "characters" {
        return answer_characters(&x, arguments, cx, out);
    }
    let algebra = Algebra::new(Lattice::new(&x, cx)?, cx);
    match name {
        "rational" => {
            let components = algebra.components()?;
            out.list(components.len());
            for component in &components {
                write_component(component, &algebra.indices(component)?, out);
            }
        }
        "abelian" => {
            // The conductor of the field, and units that generate its stabiliser.
            let (conductor, mut units) = (arguments.order()?.saturated(), Vec::new());
            while !arguments.is_empty() {
                units.push(arguments.count()?);
            }
            let components = algebra.over_number_field(&Galois::new(conductor, &units, cx)?)?;
            out.list(components.len());
            for (component, indices) in &components {
                write_component(component, indices, out);
            }
        }
        "centres" => {
            let components = algebra.components()?;
            out.list(components.len());
            for component in &components {
                let centre = algebra.centre(component)?;
                out.ints(&[centre.conductor, centre.generator]);
            }
        }
        "shapes" => {
            let components = algebra.components()?;
            out.list(components.len());
            for y in &components {
                out.list(4).int(&y.o).int(&y.conductor).int(&y.d);
                out.int(&y.multiplicity);
            }
        }
        "place" => {
            // The argument is the number of characters before the one that is wanted.
            if let Some(place) = algebra.place(&read_natural(arguments)?)? {
                out.record(4).string("o").int(&place.o);
                out.string("d").int(&place.d).string("c").int(&place.c);
                out.string("offset").int(&place.offset);
            } else {
                out.fail();
            }
        }
        "finite" => {
            let rows = algebra.over_field(&arguments.order()?)?;
            out.list(rows.len());
            for [size, degree, count] in rows {
                out.record(3).string("multiplicity").int(&count);
                out.string("matrixSize").int(&size);
                out.string("centreDegree").int(&degree);
            }
        }
        "kinds" => {
            // An obstacle is an answer, since GAP words the refusal, or finds more room.
            match algebra.kinds(&read_wanted(arguments)?) {
                Ok(kinds) => kinds.iter().fold(out.list(kinds.len()), write_kind),
                Err(Obstacle::Dimension) => out.fail(),
                Err(Obstacle::Length(length)) => out.int(&length),
                Err(Obstacle::Refused(refusal)) => return Err(refusal),
            };
        }
        _ => return unknown(name),
    }
    arguments.end()
}

/// The arguments are `q`, and the fields of each [`Outline`] in their order.
fn answer_characters(
    x: &Parameters<BigUint>,
    arguments: &mut Arguments,
    cx: &Context,
    out: &mut Writer,
) -> Result<()> {
    let (q, mut kinds) = (read_natural(arguments)?, Vec::new());
    while !arguments.is_empty() {
        let mut next = || arguments.count();
        let [d, w, o, count] = [next()?, next()?, next()?, next()?];
        kinds.push(Outline { d, w, o, count });
    }
    let lists = characters(x, &q, &kinds, cx)?;
    out.list(lists.len());
    for list in lists {
        out.rows(
            list.iter()
                .map(|character| [character.alpha, character.beta]),
        );
    }
    Ok(())
}

/// The arguments are the limit on conductors, the fields of a [`Label`] in their order,
/// and any number of pairs `i`, `j`. The answer is a conductor past the limit, or a record
/// with `values` and, for each pair, one of the `positions` in them, counted from 1.
fn answer_values(arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    match find_values(arguments, cx) {
        Ok((values, positions)) => {
            out.record(2).string("positions").ints(&positions);
            out.string("values").list(values.len());
            values.iter().fold(out, write_value)
        }
        Err(Failure::Conductor(conductor)) => out.int(&conductor),
        Err(Failure::Refused(refusal)) => return Err(refusal),
    };
    Ok(())
}

fn find_values(
    arguments: &mut Arguments,
    cx: &Context,
) -> std::result::Result<(Vec<Value>, Vec<u64>), Failure> {
    let mut next = || read_natural(arguments);
    let limit = next()?.saturated();
    let label = Label {
        d: next()?,
        o: next()?,
        w: next()?,
        t: next()?,
        c: next()?,
        e: next()?,
    };
    let (mut values, mut positions) = (Values::new(label, limit, cx)?, Vec::new());
    while !arguments.is_empty() {
        let (i, j) = (read_natural(arguments)?, read_natural(arguments)?);
        crate::interrupt::tick(j.cost());
        positions.push(values.at(&i, &j)? as u64 + 1);
    }
    Ok((values.list, positions))
}

/// The conductor, and then each exponent with its coefficient.
fn write_value<'a>(out: &'a mut Writer, Value { times, sum }: &Value) -> &'a mut Writer {
    let times = BigInt::from(times.clone());
    out.list(1 + 2 * sum.terms.len()).int(&sum.conductor);
    for (exponent, coefficient) in &sum.terms {
        out.int(exponent).signed(&(&times * coefficient));
    }
    out
}

/// A number that is no order of a group, so that the limit on bits does not apply.
fn read_natural(arguments: &mut Arguments) -> Result<BigUint> {
    BigUint::try_from(arguments.int()?).or_else(|_| invalid("an integer must not be negative"))
}

/// The fields of [`Wanted`] in their order, where a bound of 0 is none.
fn read_wanted(arguments: &mut Arguments) -> Result<Wanted> {
    let mut next = || read_natural(arguments);
    Ok(Wanted {
        q: next()?,
        bound: Some(next()?).filter(|bound| !bound.is_zero()),
        is_absolute: !next()?.is_zero(),
        most_dimension: next()?.saturated(),
        most_kinds: next()?.saturated(),
    })
}

fn write_kind<'a>(out: &'a mut Writer, kind: &Kind) -> &'a mut Writer {
    let component = &kind.component;
    out.record(10).string("count").int(&kind.count());
    out.string("d").int(&component.d);
    out.string("w").int(&component.w);
    out.string("o").int(&component.o);
    out.string("N").int(&component.conductor);
    out.string("r").int(&kind.r);
    out.string("f").int(&kind.f);
    out.string("y").int(&kind.y());
    out.string("k").int(&kind.k());
    out.string("tau").int(&kind.tau())
}

/// The place at infinity is written as 0.
fn write_component(component: &Component, indices: &Indices, out: &mut Writer) {
    let (index, conductor) = (indices.schur(), &component.conductor);
    out.record(10)
        .string("multiplicity")
        .int(&component.multiplicity);
    out.string("matrixSize").int(&component.o.over(&index));
    out.string("centreDegree").int(&component.centre_degree());
    out.string("schurIndex").int(&index);
    out.string("blockSize").int(&component.k);
    out.string("conductor").int(conductor);
    out.string("action").int(&component.sigma);
    out.string("actionOrder").int(&component.period());
    out.string("twist").int(&component.twist());
    out.string("localIndices")
        .list(indices.finite.len() + usize::from(indices.is_real));
    indices
        .finite
        .iter()
        .fold(&mut *out, |out, pair| out.ints(pair));
    if indices.is_real {
        out.ints(&[0u64, 2]);
    }
}
