//! Finding a place in the sorted list by counting what comes before it.

use super::long::Run;
use crate::arith::Int;
use crate::classify::{Minimal, Parameters};
use crate::context::Context;
use crate::library::base::{Cursor, Divisor, Divisors, Order, Span, DIVISOR_STEPS};
use crate::library::counting::Census;
use crate::library::selecting::{Filter, Scope};
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// A test of one `t` costs about as much as listing so many groups.
const TEST_STEPS: u32 = 16;

const TASK: &str = "counting the groups that come earlier in this order";

/// The position of the group with these invariants, from 1.
pub fn rank<T: Int>(order: &Order<T>, [m, n, s, t]: &[T; 4], cx: &Context) -> Result<BigUint> {
    let all = Filter::default();
    let mut census = Census::new(order, &all.hull, cx)?;
    census.meter = cx.meter(TASK);
    let mut before = T::Signed::zero();
    for earlier in Divisors::new(order, &all.hull).take_while(|earlier| earlier < m) {
        census.meter.spend(DIVISOR_STEPS)?;
        before = before + census.block(&Divisor::new(order, earlier).exponents)?;
    }
    let m = Divisor::new(order, m.clone());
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
    census.meter = cx.meter(TASK);
    let mut left = position - T::Signed::one();
    for m in Divisors::new(order, &all.hull) {
        census.meter.spend(DIVISOR_STEPS)?;
        let m = Divisor::new(order, m);
        let count = census.block(&m.exponents)?;
        if left >= count {
            left = left - count;
            continue;
        }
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
    }
    unreachable!("the runs add up to the total")
}
