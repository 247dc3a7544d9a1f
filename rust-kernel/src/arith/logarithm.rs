//! Discrete logarithms in cyclic groups of units of prime power order.

use super::{Int, Modulus};
use crate::context::Context;
use crate::interrupt::tick;
use crate::refusal::Result;
use std::collections::HashMap;

/// The most baby steps stored.
const TABLE: u64 = 1 << 22;
/// What a visit to the table costs, in steps.
const LOOKUP: u64 = 32;

/// The `e < p^k` with `base^e = x`, where `base` has order `p^k`, or `None` if
/// `x` is no power of `base`. This is Pohlig and Hellman's method, by halves.
///
/// ```
/// use metacyclic_kernel::{arith::{logarithm, Modulus}, context::Context};
/// let found = logarithm(&Modulus::new(17u64), &3, &13, &2, 4, &Context::default());
/// assert_eq!(found, Ok(Some(4)));
/// ```
pub fn logarithm<T: Int>(
    ring: &Modulus<T>,
    base: &T,
    x: &T,
    p: &T,
    k: u32,
    cx: &Context,
) -> Result<Option<T>> {
    if *x == ring.one() {
        return Ok(Some(T::zero()));
    } else if k == 0 {
        return Ok(None);
    } else if x == base {
        return Ok(Some(T::one()));
    } else if k == 1 {
        return prime_logarithm(ring, base, x, p, cx);
    }
    let (low, high) = (p.power(k / 2), p.power(k - k / 2));
    let (small_base, small_x) = (ring.pow(base, &high), ring.pow(x, &high));
    let Some(first) = logarithm(ring, &small_base, &small_x, p, k / 2, cx)? else {
        return Ok(None);
    };
    let rest = ring.mul(x, &ring.pow(base, &p.power(k).minus(&first)));
    let second = logarithm(ring, &ring.pow(base, &low), &rest, p, k - k / 2, cx)?;
    Ok(second.map(|second| first.plus(&second.times(&low))))
}

/// The logarithm to a base of prime order `p`.
fn prime_logarithm<T: Int>(
    ring: &Modulus<T>,
    base: &T,
    x: &T,
    p: &T,
    cx: &Context,
) -> Result<Option<T>> {
    if let Some(small @ ..=32) = p.to_word() {
        let powers = std::iter::successors(Some(ring.one()), |y| Some(ring.mul(y, base)));
        let position = powers.take(small as usize).position(|y| y == *x);
        return Ok(position.map(|e| T::from(e as u64)));
    }
    // Modulo a power of p itself, (1 + c)^e = 1 + ec.
    let own = Modulus::new(ring.value().over(&ring.value().split(p, u32::MAX).1));
    let c = own.less_one(&own.reduce(base));
    if !c.is_zero() {
        let e = own.solve(&c, &own.less_one(&own.reduce(x)));
        return Ok(e.filter(|e| ring.pow(base, e) == *x));
    }
    if ring.pow(x, p) != ring.one() {
        return Ok(None);
    }
    baby_giant(ring, base, x, p.saturated(), cx)
}

/// Shanks's baby steps and giant steps, for a base of order `p`.
fn baby_giant<T: Int>(
    ring: &Modulus<T>,
    base: &T,
    x: &T,
    p: u64,
    cx: &Context,
) -> Result<Option<T>> {
    let cost = LOOKUP + ring.value().cost();
    let babies = (p.isqrt() + 1).min(TABLE / ring.value().bits().div_ceil(64));
    let giants = p.div_ceil(babies);
    let mut meter = cx.meter("a discrete logarithm");
    if p == u64::MAX {
        return Err(meter.refusal(f64::INFINITY));
    }
    meter.spend((babies + giants).saturating_mul(cost))?;
    let mut table = HashMap::with_capacity(babies as usize);
    let mut power = ring.one();
    for baby in 0..babies {
        tick(cost);
        let next = ring.mul(&power, base);
        table.insert(std::mem::replace(&mut power, next), baby);
    }
    let (stride, mut y) = (ring.inverse(&power), x.clone());
    for giant in 0..giants {
        tick(cost);
        if let Some(baby) = table.get(&y) {
            return Ok(Some(T::from(giant * babies + baby)));
        }
        y = ring.mul(&y, &stride);
    }
    Ok(None)
}
