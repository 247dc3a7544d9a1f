//! Requests about all the groups of an order.

use super::{unknown, Arguments};
use crate::arith::Int;
use crate::classify::Minimal;
use crate::context::Context;
use crate::library::{
    available_memory, list_batch, list_small, locate, rank, Census, Cursor, Layout, Order,
};
use crate::refusal::{invalid, Result};
use crate::wire::Writer;
use num_bigint::BigUint;

/// The most groups that one batch is asked for.
const MOST_WANTED: u64 = 1 << 20;

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    if name == "memory" {
        out.int(&available_memory());
        return arguments.end();
    }
    let order = arguments.order()?;
    match order.to_word() {
        Some(word) => answer_for(name, word, arguments, cx, out),
        None => answer_for(name, order, arguments, cx, out),
    }
}

fn answer_for<T: Int>(
    name: &str,
    order: T,
    arguments: &mut Arguments,
    cx: &Context,
    out: &mut Writer,
) -> Result<()> {
    match name {
        "small" => {
            arguments.end()?;
            let Ok(small) = u32::try_from(order.saturated()) else {
                return invalid("the order is not small");
            };
            list_small(small, cx, out)?;
        }
        "count" => {
            arguments.end()?;
            out.int(&T::magnitude(
                &Census::new(&Order::new(order, cx)?, cx)?.total()?,
            ));
        }
        "rows" | "runs" => {
            let mut bound = || Ok(arguments.natural()?.min(order.to_big()).cast::<T>());
            let cursor = Cursor {
                m: bound()?,
                s: bound()?,
            };
            let wanted = arguments.natural()?.saturated().min(MOST_WANTED);
            arguments.end()?;
            let layout = if name == "rows" {
                Layout::Rows
            } else {
                Layout::Runs
            };
            let mut batch = list_batch(&Order::new(order, cx)?, &cursor, wanted, layout, cx)?;
            match batch.next.take() {
                Some(Cursor { m, s }) => out.record(2).string("next").ints(&[m, s]),
                None => out.record(2).string("next").fail(),
            };
            batch.write(out.string("entries"));
        }
        "locate" => {
            let position = arguments.natural()?;
            arguments.end()?;
            let (Cursor { m, s }, skip) = locate(&Order::new(order, cx)?, &position, cx)?;
            out.record(2)
                .string("cursor")
                .ints(&[m, s])
                .string("skip")
                .int(&skip);
        }
        "rank" => {
            let x = arguments.only_parameters()?;
            if x.m() * x.n() != order.to_big() {
                return invalid("the parameters have another order");
            }
            let invariants: [BigUint; 4] = Minimal::new(&x, cx)?.invariants(cx)?;
            out.int(&rank(
                &Order::new(order, cx)?,
                &invariants.map(|x| x.cast()),
                cx,
            )?);
        }
        _ => return unknown(name),
    }
    Ok(())
}
