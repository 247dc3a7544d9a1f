//! Finding a place in the sorted list by counting the groups on one side of it.

use super::long::Run;
use crate::arith::Int;
use crate::classify::{Minimal, Parameters};
use crate::context::{Context, Meter};
use crate::library::base::{Cursor, Divisor, Divisors, Order, Sieve, Span, DIVISOR_STEPS};
use crate::library::counting::Census;
use crate::library::selecting::{Filter, Scope};
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};
use std::collections::VecDeque;
use std::mem::swap;
use std::ops::Range;

/// A test of one `t` costs about as much as listing so many groups.
const TEST_STEPS: u32 = 16;

const TASK: &str = "counting up to this position in the order";

/// The groups with one `m`.
struct Block<T: Int> {
    m: Divisor<T>,
    /// Their positions, from 0.
    positions: Range<T::Signed>,
}

/// A walk through the blocks from one end of the list. Most groups have a large `m`,
/// and so lie few blocks from the far end.
struct Walk<'a, T: Int> {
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
    fn new(order: &'a Order<T>, end: Option<T::Signed>, cx: &Context) -> Self {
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
fn find_block<T: Int>(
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

/// The position of the group with these invariants, from 1.
pub fn rank<T: Int>(order: &Order<T>, [m, n, s, t]: &[T; 4], cx: &Context) -> Result<BigUint> {
    let all = Filter::default();
    let mut census = Census::new(order, &all.hull, cx)?;
    let mut walks = VecDeque::from([Walk::new(order, None, cx)]);
    if m > n {
        walks.extend(census.total().map(|end| Walk::new(order, Some(end), cx)));
    }
    let Block { m, positions } = find_block(walks, &mut census, |block| block.m.value == *m)?;
    let mut before = positions.start;
    for (value, _, count) in census.runs(&m.exponents)? {
        if value == *s {
            let count = T::magnitude(&count);
            let earlier = if t.to_big() * TEST_STEPS < count {
                count_below([&m.value, n, s], t.saturated(), cx)?
            } else {
                let scope = Scope::new(order, &all, Span::default(), cx)?;
                Run::new(&scope, m, value, &count)?.count_below(t)?
            };
            return Ok(T::magnitude(&before) + earlier + 1u32);
        }
        before = before + count;
    }
    unreachable!("invariants are counted")
}

/// The groups of a run whose `t` is below `bound`, by testing each integer. A small
/// `t` is so ranked in a run that is too long to list.
fn count_below<T: Int>([m, n, s]: [&T; 3], bound: u64, cx: &Context) -> Result<u64> {
    let (mut count, mut meter) = (0, cx.meter(TASK));
    for t in (0..bound).map(T::from) {
        meter.spend(2 * n.bits() * m.cost())?;
        let invariants = [m.clone(), n.clone(), s.clone(), t];
        let [m, n, s, t] = invariants.each_ref().map(Int::to_big);
        if let Ok(x) = Parameters::new(m, n, s, t) {
            count +=
                u64::from(Minimal::new(&x, cx)?.invariants(cx)? == invariants.map(|y| y.to_big()));
        }
    }
    Ok(count)
}

/// The `[m,s,t]` of the group at `position`, from 1.
pub fn locate<T: Int>(order: &Order<T>, position: &BigUint, cx: &Context) -> Result<Cursor<T>> {
    let all = Filter::default();
    let mut census = Census::new(order, &all.hull, cx)?;
    let total = census.total()?;
    let Some(position) = T::signed_from_big(position).filter(|i| !i.is_zero() && *i <= total)
    else {
        return invalid(format!("<i> must lie in [1 .. {total}]"));
    };
    let place = position - T::Signed::one();
    let walks = [None, Some(total)].map(|end| Walk::new(order, end, cx));
    let is_wanted = |block: &Block<T>| block.positions.contains(&place);
    let Block { m, positions } = find_block(walks.into(), &mut census, is_wanted)?;
    let mut left = place - positions.start;
    for (s, _, count) in census.runs(&m.exponents)? {
        if left < count {
            let scope = Scope::new(order, &all, Span::default(), cx)?;
            let run = Run::new(&scope, m, s, &T::magnitude(&count))?;
            let t = run.nth(T::magnitude(&left).saturated())?;
            let [m, _, s] = run.head;
            return Ok([m, s, t]);
        }
        left = left - count;
    }
    unreachable!("the runs add up to the block")
}
