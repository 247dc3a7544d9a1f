//! Listing an order a batch at a time, straight into the wire format. No state
//! but the cursor passes from one batch to the next.

use super::block::Lister;
use super::cells::{Cell, Cursor, DIVISOR_STEPS};
use super::census::Census;
use super::divisors::{Divisor, Divisors};
use super::memory::check_cell;
use super::order::{Order, Units};
use super::threads;
use crate::arith::Int;
use crate::context::Context;
use crate::refusal::Result;
use crate::wire::Writer;
use num_bigint::BigUint;

/// A block with more groups is listed run by run.
const LARGE_BLOCK: u64 = 1 << 17;
/// A batch of fewer steps, at one multiplication a group, starts no thread.
const LARGE_BATCH: u64 = 1 << 15;

/// How groups are written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// One entry `[m,n,s,t]` for each group.
    Rows,
    /// One entry `[m,n,s,[t,...]]` for each run.
    Runs,
}

/// Consecutive runs of the sorted list.
#[derive(Debug)]
pub struct Batch<T> {
    /// The entries of a list, in pieces, each with its number of entries.
    pieces: Vec<(usize, Writer)>,
    /// Where to go on; none at the end of the order.
    pub next: Option<Cursor<T>>,
}

impl<T> Batch<T> {
    /// Writes the list.
    pub fn write(self, out: &mut Writer) {
        out.list(self.pieces.iter().map(|(length, _)| length).sum());
        out.words
            .reserve(self.pieces.iter().map(|(_, piece)| piece.words.len()).sum());
        for (_, piece) in self.pieces {
            out.words.extend(piece.words);
        }
    }
}

/// Writes the whole list of an order so small that it needs no count.
pub fn list_small(value: u32, cx: &Context, out: &mut Writer) -> Result<()> {
    let order = Order::new(u64::from(value), cx)?;
    let (units, mut lister) = (Units::new(&order)?, Lister::<u64>::default());
    let (start, mut length) = (out.words.len(), 0);
    out.list(0);
    for m in Divisors::new(&order) {
        let cell = Cell {
            m: Divisor::new(&order, m),
            s: None,
        };
        length += write_cell(&mut lister, &order, &units, &cell, Layout::Rows, cx, out)?;
    }
    out.words[start] |= length as u64;
    Ok(())
}

/// The runs from `cursor` on, until they hold `wanted` groups or more.
pub fn list_batch<T: Int>(
    order: &Order<T>,
    cursor: &Cursor<T>,
    wanted: u64,
    layout: Layout,
    cx: &Context,
) -> Result<Batch<T>> {
    let (cells, count, next) = plan(order, cursor, wanted, cx)?;
    let units = Units::new(order)?;
    let work = |(words, bigs): &mut (Lister<u64>, Lister<T>), cell: &Cell<T>| {
        let mut out = Writer::default();
        let length = match cell.m.value.to_word() {
            Some(_) => write_cell(words, order, &units, cell, layout, cx, &mut out),
            None => write_cell(bigs, order, &units, cell, layout, cx, &mut out),
        };
        Ok((length?, out))
    };
    let is_large = count.saturating_mul(order.value.cost().isqrt()) >= LARGE_BATCH;
    let pieces = threads::map(&cells, is_large, cx, work)?;
    Ok(Batch { pieces, next })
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

/// Lists a cell in the type `T`, which holds its `m`, and returns the number of
/// entries written.
fn write_cell<T: Int, O: Int>(
    lister: &mut Lister<T>,
    order: &Order<O>,
    units: &Units<O>,
    cell: &Cell<O>,
    layout: Layout,
    cx: &Context,
    out: &mut Writer,
) -> Result<usize> {
    lister.list(order, units, cell, cx)?;
    let (m, mut length) = (&cell.m.value, 0);
    let n = order.value.over(m);
    for (s, ts) in lister.runs() {
        match layout {
            Layout::Rows => out.run(ts.len()).int(m).int(&n).int(s),
            Layout::Runs => out.list(4).int(m).int(&n).int(s).list(ts.len()),
        };
        length += if layout == Layout::Rows { ts.len() } else { 1 };
        out.words.reserve(ts.len());
        ts.fold(&mut *out, Writer::int);
    }
    Ok(length)
}
