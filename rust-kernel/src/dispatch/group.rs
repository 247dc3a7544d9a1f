//! Requests about group elements and presentations.

use super::classify::are_isomorphic;
use super::wire::Writer;
use super::{unknown, Arguments};
use crate::context::Context;
use crate::group::{
    monomial_blocks, recognise, Automorphisms, Ball, Block, Extension, Frame, Refined, Relations,
    Word,
};
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    match name {
        "recognise" => {
            let mut next = || arguments.natural();
            let relations = Relations {
                delta: next()?,
                orders: [next()?, next()?],
                actions: [next()?, next()?],
                powers: [next()?, next()?],
                commutator: next()?,
            };
            arguments.end()?;
            write_frame(recognise(&Extension::new(relations)?, cx)?, out)?;
        }
        "minimize" => {
            let x = arguments.only_parameters()?;
            write_frame(
                Some(Frame::standard(&Extension::metacyclic(&x), x).minimize(cx)?),
                out,
            )?;
        }
        "frame" => {
            // Parameters, then the exponents of b and a in a new a and a new b.
            let group = Extension::metacyclic(&arguments.parameters()?);
            let mut element =
                || Ok(group.element(&arguments.natural()?, &BigUint::ZERO, &arguments.natural()?));
            let (a, b) = (element()?, element()?);
            arguments.end()?;
            write_frame(Some(Frame::new(&group, a, b)?), out)?;
        }
        "spheres" => {
            // The sizes of the spheres, up to a radius.
            let (radius, mut ball) = read_ball(arguments, cx)?;
            let mut sizes = vec![1];
            while sizes.len() as u64 <= radius {
                match ball.grow() {
                    0 => break,
                    size => sizes.push(size),
                }
                if sizes.len().is_power_of_two() && !cx.has_room(64 * sizes.len() as u64) {
                    let cause = format!("a list of {} spheres does not fit", 2 * sizes.len());
                    return Err(Refusal::Limit("memory", cause));
                }
            }
            out.ints(&sizes);
        }
        "distances" => {
            // The marks, as far as the element with a number.
            let (target, mut ball) = read_ball(arguments, cx)?;
            while !ball.contains(target) && ball.grow() > 0 {}
            out.ints(ball.marks());
        }
        "transport" => {
            // Generators of the first group for the second's parameters, which are minimal.
            let (x, target) = (arguments.parameters()?, arguments.only_parameters()?);
            let (group, is_same) = (Extension::metacyclic(&x), are_isomorphic(&x, &target, cx)?);
            let frame = is_same.then(|| {
                Frame::standard(&group, x)
                    .minimize(cx)?
                    .transport(&target, cx)
            });
            write_frame(frame.transpose()?, out)?;
        }
        "automorphisms" | "signedAutomorphisms" => {
            let x = arguments.only_parameters()?;
            let group = Extension::metacyclic(&x);
            let found = match name {
                "automorphisms" => Automorphisms::new(Frame::standard(&group, x), cx)?,
                _ => Automorphisms::with_signs(Frame::standard(&group, x), cx)?,
            };
            out.record(4).string("size").int(&found.count);
            out.string("runs").list(found.runs.len());
            for run in found.runs {
                out.record(4).string("p").int(&run.p);
                out.string("length").int(&run.length);
                out.string("hasAllLines").boolean(run.has_all_lines);
                out.string("generator").rows(run.generator);
            }
            out.string("generators").list(found.generators.len());
            found.generators.into_iter().fold(&mut *out, Writer::rows);
            write_frame(Some(found.frame), out.string("frame"))?;
        }
        "refine" => write_refined(&Refined::new(&arguments.only_parameters()?, cx)?, out),
        "monomial" => {
            // Parameters, the limit on a conductor or 0 for none, and known primes.
            let (x, limit) = (arguments.parameters()?, arguments.unlimited()?);
            let limit = Some(&limit).filter(|limit| **limit != BigUint::ZERO);
            let blocks = monomial_blocks(&x, limit, &arguments.with_primes(cx)?)?;
            out.list(blocks.len());
            for Block { d, o, w, e } in &blocks {
                out.record(4).string("d").int(d).string("o").int(o);
                out.string("w").int(w).string("e").int(e);
            }
        }
        _ => return unknown(name),
    }
    Ok(())
}

/// The parameters, the exponents of `u`, `v` and `d` in `a` and in `b`, and the
/// exponents of `b` and `a` in those three; or `fail`.
fn write_frame(frame: Option<Frame>, out: &mut Writer) -> Result<()> {
    let Some(frame) = frame else {
        out.fail();
        return Ok(());
    };
    let (x, [a, b]) = (frame.parameters(), frame.words());
    out.record(3)
        .string("parameters")
        .list(4)
        .int(x.m())
        .int(x.n())
        .int(x.s())
        .int(x.t());
    out.string("words").list(2).ints(&a).ints(&b);
    out.string("pairs").rows(frame.pairs()?);
    Ok(())
}

fn write_refined(refined: &Refined, out: &mut Writer) {
    let write_words = |out: &mut Writer, words: &[Word]| {
        words
            .iter()
            .fold(out.list(words.len()), |out, word| out.ints(word));
    };
    out.record(4).string("orders").ints(&refined.orders);
    write_words(out.string("powers"), &refined.powers);
    write_words(out.string("generators"), &refined.generators);
    out.string("conjugates").list(refined.conjugates.len());
    for row in &refined.conjugates {
        write_words(out, row);
    }
}

/// Parameters, one number, and then the pairs of the letters.
fn read_ball(arguments: &mut Arguments, cx: &Context) -> Result<(u64, Ball)> {
    let (x, number, mut letters) = (arguments.parameters()?, arguments.count()?, Vec::new());
    while !arguments.is_empty() {
        letters.push([arguments.count()?, arguments.count()?]);
    }
    Ok((number, Ball::new(&x, &letters, cx)?))
}
