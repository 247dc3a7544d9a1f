//! Listing an order a batch at a time. No state but the cursor passes from one
//! batch to the next.

use super::cell::{check_cell, Cell, Cursor};
use super::census::Census;
use super::divisors::{Divisor, Divisors, DIVISOR_STEPS};
use super::lister::Lister;
use super::order::{Order, Units};
use super::threads;
use crate::arith::Int;
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;

/// A block with more groups is listed run by run.
const LARGE_BLOCK: u64 = 1 << 17;
/// A batch of fewer steps, at one multiplication a group, starts no thread.
const LARGE_BATCH: u64 = 1 << 15;

/// What takes the groups as they are listed, on the thread that lists them.
pub trait Sink: Default + Send {
    /// Takes the groups `[m,n,s,t]` of one run, by increasing `t`.
    fn run<'a, O: Int, T: Int + 'a>(
        &mut self,
        m: &O,
        n: &O,
        s: &T,
        ts: impl ExactSizeIterator<Item = &'a T>,
    );
}

/// Consecutive runs of the sorted list.
#[derive(Debug)]
pub struct Batch<T, S> {
    /// One sink for each cell, in order.
    pub sinks: Vec<S>,
    /// Where to go on; none at the end of the order.
    pub next: Option<Cursor<T>>,
}

/// Lists the whole of an order so small that it needs no count.
pub fn list_small(value: u32, cx: &Context, sink: &mut impl Sink) -> Result<()> {
    let order = Order::new(u64::from(value), cx)?;
    let (units, mut lister) = (Units::new(&order)?, Lister::<u64>::default());
    for m in Divisors::new(&order) {
        let cell = Cell {
            m: Divisor::new(&order, m),
            s: None,
        };
        list_cell(&mut lister, &order, &units, &cell, cx, sink)?;
    }
    Ok(())
}

/// The runs from `cursor` on, until they hold `wanted` groups or more.
pub fn list_batch<T: Int, S: Sink>(
    order: &Order<T>,
    cursor: &Cursor<T>,
    wanted: u64,
    cx: &Context,
) -> Result<Batch<T, S>> {
    let (cells, count, next) = plan(order, cursor, wanted, cx)?;
    let units = Units::new(order)?;
    let work = |(words, bigs): &mut (Lister<u64>, Lister<T>), cell: &Cell<T>| {
        let mut sink = S::default();
        match cell.m.value.to_word() {
            Some(_) => list_cell(words, order, &units, cell, cx, &mut sink)?,
            None => list_cell(bigs, order, &units, cell, cx, &mut sink)?,
        }
        Ok(sink)
    };
    let is_large = count.saturating_mul(order.value.cost().isqrt()) >= LARGE_BATCH;
    let sinks = threads::map(&cells, is_large, cx, work)?;
    Ok(Batch { sinks, next })
}

/// The cells of a batch, the number of groups in them, and the next cursor.
type Plan<T> = (Vec<Cell<T>>, u64, Option<Cursor<T>>);

fn plan<T: Int>(
    order: &Order<T>,
    cursor: &Cursor<T>,
    wanted: u64,
    cx: &Context,
) -> Result<Plan<T>> {
    let mut census = Census::new(order, cx)?;
    // Long integers make a group take more room.
    let shrink = 1 + order.value.bits() / 512;
    let (wanted, large) = (
        wanted.div_ceil(shrink).max(1),
        (LARGE_BLOCK / shrink).min(cx.list_length),
    );
    let (mut cells, mut total) = (Vec::new(), 0);
    for m in Divisors::new(order) {
        census.meter.spend(DIVISOR_STEPS)?;
        if m < cursor.m {
            continue;
        } else if total >= wanted {
            return Ok((cells, total, Some(Cursor { m, s: T::zero() })));
        }
        let m = Divisor::new(order, m);
        let least_s = if m.value == cursor.m {
            cursor.s.clone()
        } else {
            T::zero()
        };
        let count = T::magnitude(&census.block(&m.exponents)?).saturated();
        if count == 0 {
            continue;
        } else if count <= large && least_s.is_zero() {
            total += count;
            cells.push(Cell { m, s: None });
            continue;
        }
        for (s, exponents, count) in census.runs(&m.exponents)? {
            let count: BigUint = T::magnitude(&count);
            if s < least_s {
                continue;
            } else if total >= wanted || (total > 0 && check_cell(order, &count, cx).is_err()) {
                return Ok((cells, total, Some(Cursor { m: m.value, s })));
            }
            check_cell(order, &count, cx)?;
            total += count.saturated();
            cells.push(Cell {
                m: m.clone(),
                s: Some(exponents),
            });
        }
    }
    Ok((cells, total, None))
}

/// Lists a cell in the type `T`, which holds its `m`.
fn list_cell<T: Int, O: Int>(
    lister: &mut Lister<T>,
    order: &Order<O>,
    units: &Units<O>,
    cell: &Cell<O>,
    cx: &Context,
    sink: &mut impl Sink,
) -> Result<()> {
    lister.list(order, units, cell, cx)?;
    let (m, n) = (&cell.m.value, order.value.over(&cell.m.value));
    lister.runs().for_each(|(s, ts)| sink.run(m, &n, s, ts));
    Ok(())
}
