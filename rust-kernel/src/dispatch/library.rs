//! Requests about all the groups of an order.

use super::wire::Writer;
use super::{unknown, Arguments};
use crate::arith::Int;
use crate::classify::Minimal;
use crate::context::Context;
use crate::library::{list_batch, list_small, locate, rank, Batch, Census, Cursor, Order, Sink};
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;

/// The most groups that one batch is asked for.
const MOST_WANTED: u64 = 1 << 20;

/// Entries of a list: `[m,n,s,t]` for each group if `IS_ROWS`, and otherwise
/// `[m,n,s,[t,...]]` for each run.
#[derive(Debug, Default)]
struct Entries<const IS_ROWS: bool> {
    length: usize,
    out: Writer,
}

type Rows = Entries<true>;

impl<const IS_ROWS: bool> Sink for Entries<IS_ROWS> {
    #[inline]
    fn run<'a, O: Int, T: Int + 'a>(
        &mut self,
        m: &O,
        n: &O,
        s: &T,
        ts: impl ExactSizeIterator<Item = &'a T>,
    ) {
        let out = &mut self.out;
        if IS_ROWS {
            out.run(ts.len()).int(m).int(n).int(s);
            self.length += ts.len();
        } else {
            out.list(4).int(m).int(n).int(s).list(ts.len());
            self.length += 1;
        }
        out.words.reserve(ts.len());
        ts.fold(out, Writer::int);
    }
}

fn write_batch<T: Int, const IS_ROWS: bool>(batch: Batch<T, Entries<IS_ROWS>>, out: &mut Writer) {
    match batch.next {
        Some(Cursor { m, s }) => out.record(2).string("next").ints(&[m, s]),
        None => out.record(2).string("next").fail(),
    };
    out.string("entries")
        .list(batch.sinks.iter().map(|sink| sink.length).sum());
    out.words
        .reserve(batch.sinks.iter().map(|sink| sink.out.words.len()).sum());
    for sink in batch.sinks {
        out.words.extend(sink.out.words);
    }
}

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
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
            // The rows go straight into the reply, whose head is known last.
            let start = out.words.len();
            let mut rows = Rows {
                length: 0,
                out: std::mem::take(out.list(0)),
            };
            list_small(small, cx, &mut rows)?;
            *out = rows.out;
            out.words[start] |= rows.length as u64;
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
            let wanted = arguments.count()?.min(MOST_WANTED);
            arguments.end()?;
            let order = Order::new(order, cx)?;
            if name == "rows" {
                write_batch::<T, true>(list_batch(&order, &cursor, wanted, cx)?, out);
            } else {
                write_batch::<T, false>(list_batch(&order, &cursor, wanted, cx)?, out);
            }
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
