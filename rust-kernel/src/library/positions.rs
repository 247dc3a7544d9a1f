//! Finding a place in the sorted list by counting what comes before it.

use super::cell::{check_cell, Cell, Cursor};
use super::census::Census;
use super::divisors::{Divisor, Divisors, DIVISOR_STEPS};
use super::lister::Lister;
use super::order::{Order, Units};
use crate::arith::Int;
use crate::classify::{Minimal, Parameters};
use crate::context::Context;
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// A test of one `t` costs about as much as listing so many groups.
const TEST_STEPS: u32 = 16;

const TASK: &str = "counting the groups that come earlier in this order";

/// The position of the group with these invariants, from 1.
pub fn rank<T: Int>(order: &Order<T>, [m, n, s, t]: &[T; 4], cx: &Context) -> Result<BigUint> {
    let mut census = Census::new(order, cx)?;
    census.meter = cx.meter(TASK);
    let mut before = T::Signed::zero();
    for earlier in Divisors::new(order).take_while(|earlier| earlier < m) {
        census.meter.spend(DIVISOR_STEPS)?;
        before = before + census.block(&Divisor::new(order, earlier).exponents)?;
    }
    let m = Divisor::new(order, m.clone());
    for (value, exponents, count) in census.runs(&m.exponents)? {
        if value == *s && t.to_big() * TEST_STEPS < T::magnitude(&count) {
            let earlier = count_below([&m.value, n, s], t.saturated(), cx)?;
            return Ok(T::magnitude(&before) + earlier + 1u32);
        } else if value == *s {
            check_cell(order, &T::magnitude(&count), cx)?;
            let (units, mut lister) = (Units::new(order)?, Lister::<T>::default());
            lister.list(
                order,
                &units,
                &Cell {
                    m,
                    s: Some(exponents),
                },
                cx,
            )?;
            let (_, mut ts) = lister.runs().next().expect("the run is not empty");
            let position = ts
                .position(|other| other == t)
                .expect("invariants are listed");
            return Ok(T::magnitude(&before) + position + 1u32);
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

/// The run that holds the group at `position`, from 1, and how many groups
/// of that run come before it.
pub fn locate<T: Int>(
    order: &Order<T>,
    position: &BigUint,
    cx: &Context,
) -> Result<(Cursor<T>, BigUint)> {
    let mut census = Census::new(order, cx)?;
    let total = census.total()?;
    let Some(position) = T::signed_from_big(position).filter(|i| !i.is_zero() && *i <= total)
    else {
        return invalid(format!("<i> must lie in [1 .. {total}]"));
    };
    census.meter = cx.meter(TASK);
    let mut left = position - T::Signed::one();
    for m in Divisors::new(order) {
        census.meter.spend(DIVISOR_STEPS)?;
        let m = Divisor::new(order, m);
        let count = census.block(&m.exponents)?;
        if left >= count {
            left = left - count;
            continue;
        }
        for (s, _, count) in census.runs(&m.exponents)? {
            if left < count {
                return Ok((Cursor { m: m.value, s }, T::magnitude(&left)));
            }
            left = left - count;
        }
    }
    unreachable!("the runs add up to the total")
}
