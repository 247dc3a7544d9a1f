//! Single subgroups, as triples. Nothing here needs the primes of the order.

use crate::arith::{gcd, Int, Modulus};
use crate::classify::Parameters;
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_traits::Zero;

/// The subgroup `<a^d, b^e a^f>`, which meets `<a>` in `<a^d>`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Triple {
    /// A divisor of `m`.
    pub d: BigUint,
    /// A divisor of `n`.
    pub e: BigUint,
    /// Less than `d`, with `s + f S(t^e | n/e) = 0` modulo `d`.
    pub f: BigUint,
}

impl Triple {
    /// The index of the subgroup.
    pub fn index(&self) -> BigUint {
        self.d.times(&self.e)
    }
}

/// The integers that are `start` modulo `step`.
#[derive(Debug, Clone)]
pub struct Progression {
    /// Less than `step`.
    pub start: BigUint,
    /// Positive.
    pub step: BigUint,
}

impl Progression {
    /// The `k` with `offset + k slope = 0` in the `ring`, if there are any.
    pub(super) fn zeros(
        ring: &Modulus<BigUint>,
        offset: &BigUint,
        slope: &BigUint,
    ) -> Option<Self> {
        let start = ring.solve(slope, &ring.neg(&ring.reduce(offset)))?;
        let step = ring.value().over(&gcd(ring.value(), slope));
        Some(Self { start, step })
    }

    /// The term with number `k`, from 0.
    pub(super) fn term(&self, k: &BigUint) -> BigUint {
        &self.start + k.times(&self.step)
    }

    /// The terms whose numbers lie in another progression.
    pub(super) fn terms(&self, numbers: &Self) -> Self {
        Self {
            start: self.term(&numbers.start),
            step: self.step.times(&numbers.step),
        }
    }
}

/// What the elements of the coset `b^e <a>` share, modulo a divisor of `m`. Each `d`
/// that a method gets must divide that.
#[derive(Debug)]
pub(super) struct Coset<'a> {
    s: &'a BigUint,
    /// `t^e`, the power to which they conjugate `a`.
    pub twist: BigUint,
    /// `S(t^e | n/e)`, so that `(b^e a^f)^(n/e) = a^(s + f sum)`.
    pub sum: BigUint,
}

impl<'a> Coset<'a> {
    /// The coset for a divisor `e` of `n`.
    pub fn new(x: &'a Parameters<BigUint>, ring: &Modulus<BigUint>, e: &BigUint) -> Self {
        let twist = ring.pow(&ring.reduce(x.t()), e);
        Self {
            s: x.s(),
            sum: ring.geometric_sum(&twist, &x.n().over(e)),
            twist,
        }
    }

    /// The `f` that make a triple with `d`, if there are any.
    pub fn solutions(&self, d: &BigUint) -> Option<Progression> {
        Progression::zeros(&Modulus::new(d.clone()), self.s, &self.sum)
    }

    /// `gcd(d, t^e - 1)`. Conjugation by `a` leaves `f` modulo this, so the classes of
    /// the subgroups with `d` and `e` are the orbits of `<t>` on those residues.
    pub fn class_modulus(&self, d: &BigUint) -> BigUint {
        gcd(&(&self.twist + d - 1u32), d)
    }
}

/// Refuses `d` and `e` unless they divide `m` and `n`.
pub(super) fn check_divisors(x: &Parameters<BigUint>, d: &BigUint, e: &BigUint) -> Result<()> {
    let divides = |k: &BigUint, multiple: &BigUint| !k.is_zero() && multiple.modulo(k).is_zero();
    if divides(d, x.m()) && divides(e, x.n()) {
        return Ok(());
    }
    invalid("d must divide m, and e must divide n")
}
