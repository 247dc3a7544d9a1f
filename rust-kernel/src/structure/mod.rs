//! The structure of a group from its minimal factorization, with no loop over
//! elements.
//!
//! Throughout, `G = A_ν ⋊ (B_ν × ∏ A_p B_p)` by Lemma 3.1,
//! where `A = <a>`, `B = <b>` and the product is over the primes outside `ν`.

mod automorphisms;
mod basic;
mod characters;
mod description;
mod split;

use crate::arith::{Int, Modulus};
use crate::classify::{Minimal, Parameters};
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;

/// A group whose structure can be asked for.
#[derive(Debug)]
pub struct Structure<'a> {
    group: Minimal<BigUint>,
    /// The integers modulo `m`.
    ring: Modulus<BigUint>,
    /// A `t` of the minimal factorization.
    t: BigUint,
    cx: &'a Context,
}

impl<'a> Structure<'a> {
    /// Finds a minimal factorization; the canonical `t` is not needed.
    pub fn new(x: &Parameters<BigUint>, cx: &'a Context) -> Result<Self> {
        let group = Minimal::new(x, cx)?;
        let (ring, t) = (Modulus::new(group.m().clone()), group.search().any());
        Ok(Self { group, ring, t, cx })
    }

    /// The minimal factorization.
    pub fn minimal(&self) -> &Minimal<BigUint> {
        &self.group
    }

    /// The order.
    pub fn size(&self) -> BigUint {
        self.group.m().times(self.group.n())
    }
}
