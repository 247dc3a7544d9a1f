//! Orders, logarithms and generators in groups of units.

use super::{factor, logarithm, Factors, Int, Modulus};
use crate::context::Context;
use crate::refusal::Result;

fn product<T: Int>(factors: &Factors<T>) -> T {
    factors
        .iter()
        .fold(T::one(), |n, (p, e)| n.times(&p.power(*e)))
}

/// The order of `x`, which divides the number with these `factors`.
pub fn order<T: Int>(ring: &Modulus<T>, x: &T, factors: &Factors<T>) -> T {
    if *x == ring.one() {
        return T::one();
    }
    let multiple = product(factors);
    factors.iter().fold(T::one(), |order, (p, e)| {
        let part = ring.pow(x, &multiple.over(&p.power(*e)));
        order.times(&p.power(ring.order_exponent(&part, p)))
    })
}

/// An `e` with `base^e = x`, where the order of `base` divides the number with
/// these `factors`.
pub fn unit_logarithm<T: Int>(
    ring: &Modulus<T>,
    base: &T,
    x: &T,
    factors: &Factors<T>,
    cx: &Context,
) -> Result<Option<T>> {
    let multiple = Modulus::new(product(factors));
    if ring.pow(x, multiple.value()) != ring.one() {
        return Ok(None);
    }
    let mut sum = T::zero();
    for (p, e) in factors {
        let projection = multiple.idempotent(&p.power(*e));
        let [base, x] = [base, x].map(|y| ring.pow(y, &projection));
        let Some(e) = logarithm(ring, &base, &x, p, ring.order_exponent(&base, p), cx)? else {
            return Ok(None);
        };
        sum = multiple.add(&sum, &multiple.mul(&multiple.reduce(&e), &projection));
    }
    Ok(Some(sum))
}

/// The least unit modulo `p^e`, for an odd prime, that generates the quotient of
/// order `index` of the group of units.
pub fn quotient_generator<T: Int>(p: &T, e: u32, index: &T, cx: &Context) -> Result<T> {
    let (ring, size, primes) = (Modulus::new(p.power(e)), p.totient(e), factor(index, cx)?);
    let generates = |g: &T| {
        !g.modulo(p).is_zero()
            && primes
                .iter()
                .all(|(q, _)| !ring.pow(g, &size.over(q)).is_one())
    };
    Ok((1..)
        .map(T::from)
        .find(generates)
        .expect("the group is cyclic"))
}

/// Generators of the units modulo `modulus` that are 1 modulo its divisor
/// `level`, and the order of that group.
pub fn unit_generators<T: Int>(modulus: &T, level: &T, cx: &Context) -> Result<(Vec<T>, T)> {
    let (ring, mut generators, mut size) = (Modulus::new(modulus.clone()), Vec::new(), T::one());
    for (p, e) in factor(modulus, cx)? {
        let (part, k) = (p.power(e), level.valuation(&p, e));
        let own = match (p.to_word(), k) {
            (Some(2), 0 | 1) => vec![part.less_one(), T::from(5)],
            (_, 0) => vec![quotient_generator(&p, e, &p.totient(e), cx)?],
            _ => vec![p.power(k).plus(&T::one())],
        };
        size = size.times(&p.totient(e).over(&p.totient(k)));
        let idempotent = ring.idempotent(&part);
        let moved = own
            .iter()
            .map(|g| g.less_one().modulo(&part))
            .filter(|g| !g.is_zero());
        generators.extend(moved.map(|g| ring.add(&ring.mul(&g, &idempotent), &ring.one())));
    }
    Ok((generators, size))
}

/// The `k` with `p^k` the order of `<x,y>`, for units whose orders are powers of `p`.
pub fn joined_exponent<T: Int>(
    ring: &Modulus<T>,
    x: &T,
    y: &T,
    p: &T,
    cx: &Context,
) -> Result<u32> {
    let [first, second] = [x, y].map(|z| ring.order_exponent(z, p));
    let (large, k, mut small) = if first >= second {
        (x, first, y.clone())
    } else {
        (y, second, x.clone())
    };
    let mut more = 0;
    while logarithm(ring, large, &small, p, k, cx)?.is_none() {
        (small, more) = (ring.pow(&small, p), more + 1);
    }
    Ok(k + more)
}
