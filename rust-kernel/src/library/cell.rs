//! The parts of the sorted list that are made at one time, and places between them.

use super::divisors::Divisor;
use super::order::{Exponents, Order};
use crate::arith::Int;
use crate::context::Context;
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;

/// A block, or one run of it: what is listed at one time.
#[derive(Debug, Clone)]
pub struct Cell<T> {
    /// The common `m`.
    pub m: Divisor<T>,
    /// The exponents of the common `s`, for a run.
    pub s: Option<Exponents>,
}

/// A place between two runs: before the first whose `(m,s)` is not less.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Cursor<T> {
    /// The least `m` that follows.
    pub m: T,
    /// The least `s` that follows with that `m`.
    pub s: T,
}

/// Checks that `count` groups of this order can be listed at one time.
pub fn check_cell<T: Int>(order: &Order<T>, count: &BigUint, cx: &Context) -> Result<()> {
    let cause =
        || format!("{count} groups of this order share their m and s, and would be held at once");
    // Each group stands in the lister, which numbers them in 32 bits, in the reply and in GAP.
    let bytes = count
        .saturated()
        .saturating_mul(64 + 32 * (order.value.bits() / 64));
    if count.saturated() > u64::from(u32::MAX / 2) || !cx.has_room(bytes) {
        return Err(Refusal::Limit("memory", cause()));
    } else if count.saturated() > cx.list_length {
        return Err(Refusal::Limit("listLength", cause()));
    }
    Ok(())
}
