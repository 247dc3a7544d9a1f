//! A faithful monomial representation of small degree.
//!
//! It is a sum of blocks, each induced from `<a, b^o>`. Their `d` are coprime and have the
//! product `m`, so the kernel meets `<a>` trivially, and is central and cyclic. It has an
//! element of order `p` unless some block tells `b^(n/p)` from every power of `a`.

use crate::arith::{coprime_part, factor, gcd, lcm, order, Int, Modulus};
use crate::classify::Parameters;
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// The representation of degree `o` that is induced from a linear character of
/// `<a, b^o>`. For one root of unity `z` whose order is a multiple of all `d` and `w`,
/// and `z_k` its power of order `k`, that takes `a` to `z_d` and `b^o` to `z_w^e`.
#[derive(Debug)]
pub struct Block {
    /// A divisor of `m` that is prime to `m/d`.
    pub d: BigUint,
    /// The order of `t` modulo `d`.
    pub o: BigUint,
    /// The order of the image of `b^o`.
    pub w: BigUint,
    /// A unit modulo `w` for which `b^n = a^s` holds.
    pub e: BigUint,
}

/// A block whose `w` may still grow.
struct Draft {
    d: BigUint,
    o: BigUint,
    w: BigUint,
    /// `n/o`.
    rest: BigUint,
    /// The order of the image of `a^s`.
    power: BigUint,
    /// The number of powers of `a` whose images are scalar.
    scalars: BigUint,
}

impl Draft {
    /// The block with the least `w` for which `b^n` and `a^s` have one order.
    fn new(x: &Parameters<BigUint>, d: BigUint, o: BigUint) -> Self {
        let (power, rest) = (d.over(&gcd(&d, x.s())), x.n().over(&o));
        Self {
            w: power.times(&rest.over(&coprime_part(&rest, &power))),
            scalars: gcd(&(x.t() + &d - 1u32), &d),
            d,
            o,
            rest,
            power,
        }
    }

    /// Whether the block fails to tell `b^(n/p)` from the central powers of `a`.
    fn is_blind_at(&self, p: &BigUint) -> bool {
        let divides = |y: &BigUint| y.modulo(p).is_zero();
        divides(&self.rest) && (!divides(&self.power) || divides(&self.scalars.over(&self.power)))
    }

    /// The factor by which `w` must grow to tell them apart, where `p` divides no scalar's order.
    fn growth(&self, p: &BigUint) -> BigUint {
        p.power(self.rest.valuation(p, u32::MAX))
    }

    /// Solves `e n / (o w) = s / d` modulo 1 for a unit `e`.
    fn finish(self, x: &Parameters<BigUint>) -> Block {
        let Self { d, o, w, .. } = self;
        let mut e = Modulus::new(d.times(&w))
            .solve(&self.rest.times(&d), &x.s().times(&w))
            .expect("both sides have one order");
        while !gcd(&e, &w).is_one() {
            e += &self.power;
        }
        Block { d, o, w, e }
    }
}

/// The blocks, of which there is at least one. Two primes share a block where that lowers
/// the degree, and `lcm(d, w)` for what they bring together stays within `limit`.
pub fn monomial_blocks(
    x: &Parameters<BigUint>,
    limit: Option<&BigUint>,
    cx: &Context,
) -> Result<Vec<Block>> {
    let is_allowed = |conductor: BigUint| limit.is_none_or(|limit| conductor <= *limit);
    let top = factor(x.n(), cx)?;

    // Each prime power of m joins the first block whose degree its own divides.
    let mut parts = Vec::new();
    for (p, k) in factor(x.m(), cx)? {
        let ring = Modulus::new(p.power(k));
        parts.push((
            ring.value().clone(),
            order(&ring, &ring.reduce(x.t()), &top),
        ));
    }
    parts.sort_by(|(d, o), (other_d, other_o)| other_o.cmp(o).then(d.cmp(other_d)));
    let mut joined: Vec<(BigUint, BigUint)> = Vec::new();
    for (d, o) in parts {
        let host = joined
            .iter_mut()
            .find(|(host_d, host_o)| host_o.modulo(&o).is_zero() && is_allowed(host_d.times(&d)));
        match host {
            Some((host_d, _)) => *host_d *= d,
            None => joined.push((d, o)),
        }
    }
    let mut drafts: Vec<Draft> = joined
        .into_iter()
        .map(|(d, o)| Draft::new(x, d, o))
        .collect();

    // Where the kernel has an element of order p, the first block that needs the least
    // growth takes it, or else a new block of degree 1.
    let linear = || Draft::new(x, BigUint::one(), BigUint::one());
    for (p, _) in &top {
        if !drafts.iter().all(|draft| draft.is_blind_at(p)) {
            continue;
        }
        let can_grow = |y: &Draft| {
            !y.scalars.modulo(p).is_zero() && is_allowed(lcm(&lcm(&y.d, &y.w), &y.growth(p)))
        };
        let candidates = (0..drafts.len()).filter(|k| can_grow(&drafts[*k]));
        let chosen = candidates
            .min_by_key(|k| drafts[*k].growth(p))
            .unwrap_or_else(|| {
                drafts.push(linear());
                drafts.len() - 1
            });
        drafts[chosen].w = drafts[chosen].w.times(&drafts[chosen].growth(p));
    }
    if drafts.is_empty() {
        drafts.push(linear());
    }
    Ok(drafts.into_iter().map(|draft| draft.finish(x)).collect())
}
