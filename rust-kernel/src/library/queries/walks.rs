//! Finding a block of the sorted list, by counting from either end.

use crate::arith::Int;
use crate::context::{Context, Meter};
use crate::library::base::{Divisor, Divisors, Order, Sieve, DIVISOR_STEPS};
use crate::library::counting::Census;
use crate::refusal::Result;
use num_traits::Zero;
use std::collections::VecDeque;
use std::mem::swap;
use std::ops::Range;

/// What a walk is called when it is refused.
pub const TASK: &str = "counting up to this position in the order";

/// The groups with one `m`.
pub struct Block<T: Int> {
    /// That `m`.
    pub m: Divisor<T>,
    /// Their positions, from 0.
    pub positions: Range<T::Signed>,
}

/// A walk through the blocks from one end of the list. Most groups have a large `m`,
/// and so lie few blocks from the far end.
pub struct Walk<'a, T: Int> {
    order: &'a Order<T>,
    /// The values of `m`, or backwards those of `n`.
    divisors: Divisors<T>,
    is_backward: bool,
    /// The position reached.
    place: T::Signed,
    meter: Meter,
}

impl<'a, T: Int> Walk<'a, T> {
    /// From the start, or else backwards from the `end`.
    pub fn new(order: &'a Order<T>, end: Option<T::Signed>, cx: &Context) -> Self {
        let divisors = match end {
            None => Divisors::new(order, &Sieve::default()),
            Some(_) => Divisors::cofactors(order, &Sieve::default()),
        };
        Self {
            order,
            divisors,
            is_backward: end.is_some(),
            place: end.unwrap_or_else(T::Signed::zero),
            meter: cx.meter(TASK),
        }
    }

    /// The next block. The caller stops at one that exists.
    fn step(&mut self, census: &mut Census<T>) -> Result<Block<T>> {
        self.meter.spend(DIVISOR_STEPS)?;
        let mut m = self.divisors.next().expect("the blocks make up the list");
        if self.is_backward {
            m = self.order.value.over(&m);
        }
        let m = Divisor::new(self.order, m);
        swap(&mut census.meter, &mut self.meter);
        let count = census.block(&m.exponents);
        swap(&mut census.meter, &mut self.meter);
        let from = self.place.clone();
        let positions = if self.is_backward {
            self.place = from.clone() - count?;
            self.place.clone()..from
        } else {
            self.place = from.clone() + count?;
            from..self.place.clone()
        };
        Ok(Block { m, positions })
    }
}

/// The block that is `wanted`. The `walks` take turns, and one that is refused leaves
/// the others to go on.
pub fn find_block<T: Int>(
    mut walks: VecDeque<Walk<T>>,
    census: &mut Census<T>,
    wanted: impl Fn(&Block<T>) -> bool,
) -> Result<Block<T>> {
    loop {
        let mut walk = walks.pop_front().expect("a walk is left");
        match walk.step(census) {
            Ok(block) if wanted(&block) => {
                census.meter = walk.meter;
                return Ok(block);
            }
            Ok(_) => walks.push_back(walk),
            Err(refusal) if walks.is_empty() => return Err(refusal),
            Err(_) => {}
        }
    }
}
