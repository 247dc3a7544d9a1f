//! The complemented chief factors, from which the generating tuples are counted.

use super::prime::primes_of;
use crate::arith::Int;
use crate::classify::Parameters;
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// A factor of a chief series that has a complement.
#[derive(Debug)]
pub struct ChiefFactor {
    /// Its order, a prime.
    pub p: BigUint,
    /// The number of its complements, in the quotient by its lower term.
    pub complements: BigUint,
}

/// Those of a chief series through `<a>`. By W. Gaschütz, Illinois J. Math. 3 (1959), the
/// share of the `k`-tuples that generate the group is the product of the
/// `1 - complements / p^k`.
///
/// Only the top factor at `p` of `G/<a>` and of `<a>` can have a complement. The first has
/// one. The second has `p` if `b` moves it. Otherwise its complements are the `f` modulo
/// `p` with `s + fn = 0`.
pub fn complemented_factors(x: &Parameters<BigUint>, cx: &Context) -> Result<Vec<ChiefFactor>> {
    let mut factors = Vec::new();
    for p in primes_of(x, cx)? {
        let [in_m, in_n, in_s] = [x.m(), x.n(), x.s()].map(|y| y.modulo(&p).is_zero());
        let mut add = |complements: &BigUint| {
            factors.push(ChiefFactor {
                p: p.clone(),
                complements: complements.clone(),
            });
        };
        if in_n {
            add(&BigUint::one());
        }
        if in_m && (!x.t().modulo(&p).is_one() || (in_n && in_s)) {
            add(&p);
        } else if in_m && !in_n {
            add(&BigUint::one());
        }
    }
    Ok(factors)
}
