//! Requests about invariants and isomorphism.

use super::{unknown, Arguments};
use crate::arith::Int;
use crate::classify::{Epsilon, Local, Minimal, Parameters};
use crate::context::Context;
use crate::refusal::{Refusal, Result};
use crate::wire::Writer;
use num_bigint::BigUint;

/// The steps spent on the canonical `t` where another would serve.
const PASSING_STEPS: u64 = 1 << 20;

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    match name {
        "check" => {
            arguments.only_parameters()?;
            out.boolean(true);
        }
        "invariants" => {
            let x = arguments.only_parameters()?;
            match x.in_words().map(|x| invariants(&x, cx, out)) {
                None | Some(Err(Refusal::Overflow)) => invariants(&x, cx, out)?,
                Some(outcome) => outcome?,
            }
        }
        "minimal" => minimal(&Minimal::new(&arguments.only_parameters()?, cx)?, cx, out),
        "isomorphic" => {
            let (x, y) = (arguments.parameters()?, arguments.only_parameters()?);
            out.boolean(are_isomorphic(&x, &y, cx)?);
        }
        _ => return unknown(name),
    }
    Ok(())
}

fn invariants<T: Int>(x: &Parameters<T>, cx: &Context, out: &mut Writer) -> Result<()> {
    out.ints(&Minimal::invariants_of(x.integers(), cx)?);
    Ok(())
}

pub fn are_isomorphic(
    x: &Parameters<BigUint>,
    y: &Parameters<BigUint>,
    cx: &Context,
) -> Result<bool> {
    Ok(x.m() * x.n() == y.m() * y.n()
        && Minimal::new(x, cx)?.is_isomorphic(&Minimal::new(y, cx)?, cx)?)
}

/// The canonical `t` if it comes cheaply, and otherwise another that goes with
/// the minimal factorization.
pub fn some_t(group: &Minimal<BigUint>, cx: &Context) -> BigUint {
    let (search, brief) = (
        group.search(),
        Context {
            steps: PASSING_STEPS,
            ..cx.clone()
        },
    );
    search.least(&brief).unwrap_or_else(|_| search.any())
}

/// The record of the paper's numbers.
fn minimal(group: &Minimal<BigUint>, cx: &Context, out: &mut Writer) {
    out.record(8);
    out.string("m")
        .int(group.m())
        .string("n")
        .int(group.n())
        .string("s")
        .int(group.s());
    out.string("t")
        .int(&some_t(group, cx))
        .string("o")
        .int(&group.o());
    out.string("r").int(&group.product(|local| local.r));
    out.string("mPrime").int(&group.product(Local::m_prime));
    match group.epsilon() {
        Epsilon::Plus => out.string("epsilon").int(&1u64),
        Epsilon::Minus => out.string("epsilon").negative(&1u64),
    };
}
