//! The triples at one prime `p`. All numbers of type `u32` are exponents of `p`.
//!
//! Let `o` be the order of `t` modulo `p`. An `e` is *live* at `p` if `o | e`.
//! Otherwise `t^e - 1` is a unit there, and both `s` and `S(t^e | n/e)` are zero.
//! For a live `e`, Lemma 2.1 gives their valuations from the exponent of `p` in `e`.

use crate::arith::{factor, order, Factors, Int, Modulus};
use crate::classify::Parameters;
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_traits::One;
use std::ops::RangeInclusive;

/// A prime of the order.
#[derive(Debug)]
pub struct Prime {
    pub p: BigUint,
    pub m: u32,
    pub n: u32,
    /// At most `m`.
    pub s: u32,
    pub o: BigUint,
    /// 1 modulo `m_p` and 0 modulo the rest of `m`.
    pub idempotent: BigUint,
    /// The valuations of `t^o - 1` and of `t^(op) - 1`, at most `m`.
    first: [u32; 2],
}

/// The solutions `f` for one exponent `d`: a class modulo `p^step`.
#[derive(Debug, Clone, Copy)]
pub struct Solutions {
    pub d: u32,
    pub step: u32,
    /// The valuation that they share; `step` if 0 is among them.
    pub valuation: u32,
    /// Conjugation by `a` leaves `f` modulo `p^class`.
    pub class: u32,
}

/// A group, ready for questions about its subgroups.
#[derive(Debug)]
pub struct Lattice<'a> {
    pub(super) x: &'a Parameters<BigUint>,
    pub(super) ring: Modulus<BigUint>,
    /// In increasing order.
    pub(super) primes: Vec<Prime>,
    pub(super) cx: &'a Context,
}

impl<'a> Lattice<'a> {
    /// Factors the order.
    pub fn new(x: &'a Parameters<BigUint>, cx: &'a Context) -> Result<Self> {
        let (ring, top) = (Modulus::new(x.m().clone()), factor(x.n(), cx)?);
        let all = joined_primes(&factor(x.m(), cx)?, &top);
        let prime = |p: BigUint| {
            let [m, n] = [x.m(), x.n()].map(|y| y.valuation(&p, u32::MAX));
            let (own, field) = (Modulus::new(p.power(m)), Modulus::new(p.power(m.min(1))));
            // The order of t modulo p divides both n and p - 1.
            let shared = |(q, e): &(BigUint, u32)| (q.clone(), p.less_one().valuation(q, *e));
            let factors = top.iter().map(shared).filter(|(_, e)| *e > 0).collect();
            let o = order(&field, &field.reduce(x.t()), &factors);
            let first = [o.clone(), &o * &p].map(|e| {
                own.less_one(&own.pow(&own.reduce(x.t()), &e))
                    .valuation(&p, m)
            });
            Prime {
                s: x.s().valuation(&p, m),
                idempotent: ring.idempotent(own.value()),
                p,
                m,
                n,
                o,
                first,
            }
        };
        let primes = all.into_iter().map(prime).collect();
        Ok(Self {
            x,
            ring,
            primes,
            cx,
        })
    }

    pub(crate) fn parameters(&self) -> &Parameters<BigUint> {
        self.x
    }

    pub(crate) fn primes(&self) -> &[Prime] {
        &self.primes
    }
}

/// The primes of the order, in increasing order.
pub fn primes_of(x: &Parameters<BigUint>, cx: &Context) -> Result<Vec<BigUint>> {
    Ok(joined_primes(&factor(x.m(), cx)?, &factor(x.n(), cx)?))
}

fn joined_primes(first: &Factors<BigUint>, second: &Factors<BigUint>) -> Vec<BigUint> {
    let mut all: Vec<BigUint> = first.iter().chain(second).map(|(p, _)| p.clone()).collect();
    all.sort();
    all.dedup();
    all
}

/// Visits each choice of one exponent from every range.
pub fn for_each_exponents(
    ranges: &[RangeInclusive<u32>],
    mut visit: impl FnMut(&[u32]) -> Result<()>,
) -> Result<()> {
    let mut exponents: Vec<u32> = ranges.iter().map(|range| *range.start()).collect();
    loop {
        visit(&exponents)?;
        let Some(next) = (0..ranges.len()).find(|i| exponents[*i] < *ranges[*i].end()) else {
            return Ok(());
        };
        (0..next).for_each(|i| exponents[i] = *ranges[i].start());
        exponents[next] += 1;
    }
}

impl Prime {
    /// The valuation of `t^e - 1`, for a live `e` with this exponent.
    pub fn fixed(&self, e: u32) -> u32 {
        match e {
            0 => self.first[0],
            _ => self.m.min(self.first[1] + e - 1),
        }
    }

    /// That of `t - 1`.
    pub fn central(&self) -> u32 {
        if self.o.is_one() {
            self.first[0]
        } else {
            0
        }
    }

    /// That of `S(t^e | n/e)`, at most `m`. Only where `t = -1` modulo 4 is it more
    /// than that of `n/e`.
    pub fn sum(&self, is_live: bool, e: u32, t: &BigUint) -> u32 {
        if !is_live {
            self.m
        } else if e == 0 && self.n > 0 && self.p.to_word() == Some(2) {
            self.m
                .min((t + 1u32).valuation(&self.p, self.m) + self.n - 1)
        } else {
            self.m.min(self.n - e)
        }
    }

    /// The solutions for each `d` that has any.
    pub fn solutions(&self, is_live: bool, e: u32, t: &BigUint) -> impl Iterator<Item = Solutions> {
        let (sum, s) = (self.sum(is_live, e, t), self.s);
        let fixed = if is_live { self.fixed(e) } else { 0 };
        (0..=if sum <= s { self.m } else { s }).map(move |d| {
            let step = d.saturating_sub(sum);
            Solutions {
                d,
                step,
                valuation: if s < d { s - sum } else { step },
                class: d.min(fixed),
            }
        })
    }

    /// The order of `t` modulo `p^k`.
    pub fn order_modulo(&self, k: u32) -> BigUint {
        match k {
            0 => BigUint::one(),
            _ if k <= self.first[0] => self.o.clone(),
            _ => &self.o * self.p.power(1 + k.saturating_sub(self.first[1])),
        }
    }
}

impl Solutions {
    /// The classes of solutions that a unit fixes, if it is 1 modulo `p^level` and
    /// no further: those of one residue modulo `p` to this exponent, or none.
    pub fn fixed_by(&self, level: u32) -> Option<u32> {
        let needed = self.class.saturating_sub(level);
        (self.valuation >= needed.min(self.step)).then_some(needed.max(self.step))
    }
}
