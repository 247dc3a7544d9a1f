//! Finding a place in the sorted list by counting the groups on one side of it.

use super::long::Run;
use super::walks::{find_block, Block, Walk, TASK};
use crate::arith::Int;
use crate::classify::{Minimal, Parameters};
use crate::context::Context;
use crate::library::base::{Cursor, Order, Span};
use crate::library::counting::Census;
use crate::library::selecting::{Filter, Scope};
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};
use std::collections::VecDeque;

/// A test of one `t` costs about as much as listing so many groups.
const TEST_STEPS: u32 = 16;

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
