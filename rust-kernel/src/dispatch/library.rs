//! Requests about all the groups of an order, or of many.
//!
//! Matches come in one of three forms: as `rows`, as `runs`, or just a `tally`.

use super::entries::{self, Entries};
use super::wire::{read_short, Writer};
use super::{criteria, unknown, Arguments};
use crate::arith::{Int, Wide};
use crate::classify::Minimal;
use crate::context::Context;
use crate::library::{
    list_batch, locate, rank, survey, Filter, Listers, Matches, Order, Scope, Span,
};
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use std::cell::Cell;

/// The most groups that one batch is asked for.
const MOST_WANTED: u64 = 1 << 20;

thread_local! {
    /// Kept between small orders, which take less time to list than this room takes to grow.
    static LISTERS: Cell<Option<Box<Listers<u64>>>> = const { Cell::new(None) };
}

/// The hot path: the rows of an order so small that it needs no count.
pub fn small(words: &[u64], cx: &Context, out: &mut Writer) -> Result<()> {
    let value = read_short(words).and_then(|[value]| u32::try_from(value).ok());
    let Some(value) = value
        .map(u64::from)
        .filter(|value| (1..=cx.bits).contains(&value.bits()))
    else {
        return invalid("the order is not small");
    };
    // The rows go straight into the reply, whose head is known last.
    let start = out.words.len();
    let rows = Entries {
        is_rows: true,
        length: 0,
        out: std::mem::take(out.list(0)),
    };
    let mut matches = Matches {
        count: 0,
        sink: Some(rows),
    };
    let (order, all) = (Order::new(value, cx)?, Filter::default());
    let mut listers = LISTERS.take().unwrap_or_default();
    Scope::new(&order, &all, Span::default(), cx)?.list_all(&mut listers, &mut matches)?;
    LISTERS.set(Some(listers));
    *out = matches.sink.unwrap_or_default().out;
    out.words[start] |= matches.count;
    Ok(())
}

/// Takes the number of groups wanted, the criteria and the orders.
pub fn answer_survey(
    form: &str,
    arguments: &mut Arguments,
    cx: &Context,
    out: &mut Writer,
) -> Result<()> {
    let wanted = arguments.count()?.min(MOST_WANTED);
    let (criteria, mut orders) = (criteria::read(arguments)?, Vec::new());
    // What is no word, or no order, ends the survey, and is told when its turn comes.
    while let Some(order) = arguments.order().ok().and_then(|order| order.to_word()) {
        orders.push(order);
    }
    let (parts, done) = survey(
        &orders,
        &criteria,
        wanted,
        Entries::blank(form).as_ref(),
        cx,
    )?;
    entries::write(parts, out.record(3).string("done").int(&(done as u64)));
    Ok(())
}

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    let order = arguments.order()?;
    match (order.to_word(), Wide::from_big(&order)) {
        (Some(word), _) => answer_for(name, word, arguments, cx, out),
        (_, Some(wide)) => answer_for(name, wide, arguments, cx, out),
        _ => answer_for(name, order, arguments, cx, out),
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
        // A number that no formula gives is `fail`.
        "count" => {
            let criteria = match arguments.is_empty() {
                true => Vec::new(),
                false => criteria::read(arguments)?,
            };
            arguments.end()?;
            let order = Order::new(order, cx)?;
            match Filter::new(&criteria, &order) {
                filter if filter.is_exact => out.int(&filter.total(&order, cx)?),
                _ => out.fail(),
            };
        }
        // The span's two cursors, of which the second is all 0 for the end of the order.
        "rows" | "runs" | "tally" => {
            let mut cursor = || -> Result<[T; 3]> {
                let place = [
                    arguments.natural()?,
                    arguments.natural()?,
                    arguments.natural()?,
                ];
                Ok(place.map(|x| x.min(order.to_big()).cast()))
            };
            let span = Span {
                from: cursor()?,
                to: Some(cursor()?).filter(|to| !to[0].is_zero()),
            };
            let (wanted, criteria) = (
                arguments.count()?.min(MOST_WANTED),
                criteria::read(arguments)?,
            );
            arguments.end()?;
            let order = Order::new(order, cx)?;
            let filter = Filter::new(&criteria, &order);
            let scope = Scope::new(&order, &filter, span, cx)?;
            let batch = list_batch(&scope, wanted, Entries::blank(name).as_ref())?;
            match batch.next {
                Some(cursor) => out.record(3).string("next").ints(&cursor),
                None => out.record(3).string("next").fail(),
            };
            entries::write(batch.parts, out);
        }
        "locate" => {
            let position = arguments.natural()?;
            arguments.end()?;
            out.ints(&locate(&Order::new(order, cx)?, &position, cx)?);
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
