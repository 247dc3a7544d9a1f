//! A faithful permutation action of small degree.

use crate::arith::{factor, Int, Modulus};
use crate::classify::Parameters;
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// The action on the cosets `K a^k b^i` of `K = <a^modulus, b^layers a^shift>`,
/// for `k < modulus` and `i < layers`.
#[derive(Debug)]
pub struct Orbit {
    /// 1 or a prime power that divides `m`.
    pub modulus: BigUint,
    /// A prime power that divides `n`.
    pub layers: BigUint,
    /// Such that `K` meets `<a>` in `<a^modulus>` only.
    pub shift: BigUint,
}

/// One orbit for each prime of `m`, on which `a_p` is faithful, with as few
/// layers as can be. What acts trivially on them all is central, and a cycle of
/// length `n_p` takes care of its `p`-part.
pub fn orbits(x: &Parameters<BigUint>, cx: &Context) -> Result<Vec<Orbit>> {
    let mut orbits = Vec::new();
    for (p, e) in factor(x.m(), cx)? {
        let own = Modulus::new(p.power(e));
        let (mut layers, mut t) = (BigUint::one(), own.reduce(x.t()));
        let mut meter = cx.meter("a permutation action of this degree");
        let shift = loop {
            meter.spend(4 * x.n().bits() * own.value().cost())?;
            let sum = own.geometric_sum(&t, &x.n().over(&layers));
            if let Some(shift) = own.solve(&sum, &own.neg(&own.reduce(x.s()))) {
                break shift;
            }
            (layers, t) = (layers * &p, own.pow(&t, &p));
        };
        orbits.push(Orbit {
            modulus: own.value().clone(),
            layers,
            shift,
        });
    }
    let ring = Modulus::new(x.m().clone());
    for (p, e) in factor(x.n(), cx)? {
        let layers = p.power(e);
        let is_central = ring.pow(x.t(), &x.n().over(&p)) == ring.one();
        if is_central && orbits.iter().all(|orbit| orbit.layers != layers) {
            orbits.push(Orbit {
                modulus: BigUint::one(),
                layers,
                shift: BigUint::zero(),
            });
        }
    }
    Ok(orbits)
}
