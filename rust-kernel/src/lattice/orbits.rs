//! The orbits of `<t>` on a class of residues, in a time that follows their number.
//!
//! The primes are taken in turn. Once a representative is chosen at some of them,
//! what still acts is its stabilizer `<t^length>`. At the next prime the residues
//! of one valuation are a cyclic group of units, or two for `p = 2`, and the
//! orbits are the cosets of a subgroup whose order is known.

use super::prime::Prime;
use crate::arith::{quotient_generator, Int, Modulus};
use crate::context::{Context, Meter};
use crate::refusal::Result;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The steps charged for each orbit, which GAP must hold.
const ORBIT_STEPS: u64 = 64;

/// The residues modulo `p^modulus` that are `start` modulo `p^step`.
#[derive(Debug, Clone)]
pub struct Residues {
    pub start: BigUint,
    pub step: u32,
    pub modulus: u32,
}

/// A representative, with the length of its orbit at all the primes so far.
pub type Orbit = (BigUint, BigUint);

impl Prime {
    /// The orbits of `<t^length>` on `residues`, which it keeps.
    pub fn orbits(
        &self,
        residues: &Residues,
        length: &BigUint,
        meter: &mut Meter,
        cx: &Context,
    ) -> Result<Vec<Orbit>> {
        let Residues {
            start,
            step,
            modulus,
        } = residues;
        // Each piece is a residue times the units modulo p^k that are 1 modulo p^level.
        let pieces: Vec<(BigUint, u32, u32)> = if start.is_zero() {
            (*step..=*modulus)
                .map(|v| (self.p.power(v), 0, modulus - v))
                .collect()
        } else {
            let v = start.valuation(&self.p, *step);
            vec![(start.clone(), step - v, modulus - v)]
        };
        let (ring, mut orbits) = (Modulus::new(self.p.power(*modulus)), Vec::new());
        for (base, level, k) in pieces {
            let base = ring.reduce(&base);
            if self.p.to_word() == Some(2) && level < 2 && k >= 2 {
                let longer = length.lcm(&self.order_modulo(2));
                for sign in [base.clone(), ring.neg(&base)]
                    .into_iter()
                    .take(1 + usize::from(longer == *length))
                {
                    orbits.extend(self.cosets(&ring, sign, [2, k], &longer, meter, cx)?);
                }
            } else {
                orbits.extend(self.cosets(&ring, base, [level, k], length, meter, cx)?);
            }
        }
        Ok(orbits)
    }

    /// The orbits on one piece whose group of units is cyclic.
    fn cosets(
        &self,
        ring: &Modulus<BigUint>,
        base: BigUint,
        [level, k]: [u32; 2],
        length: &BigUint,
        meter: &mut Meter,
        cx: &Context,
    ) -> Result<Vec<Orbit>> {
        let longer = length.lcm(&self.order_modulo(k));
        let count = self
            .p
            .totient(k)
            .over(&self.p.totient(level))
            .over(&longer.over(length));
        meter.spend(
            count
                .saturated()
                .saturating_mul(ORBIT_STEPS + ring.value().cost()),
        )?;
        let generator = match level {
            _ if count.is_one() => BigUint::one(),
            0 => quotient_generator(&self.p, k, &count, cx)?,
            _ => self.p.power(level) + 1u32,
        };
        let generator = ring.reduce(&generator);
        let powers = std::iter::successors(Some(base), |x| Some(ring.mul(x, &generator)));
        Ok(powers
            .take(count.saturated() as usize)
            .map(|x| (x, longer.clone()))
            .collect())
    }
}
