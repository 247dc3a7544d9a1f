//! One name for each field that is a centre.
//!
//! The field that `σ` fixes in `Q(ζ_N)` has a conductor `f`, and is the field that `σ`
//! fixes in `Q(ζ_f)`. So it is known by `f` and the group `<σ>` modulo `f`, of which one
//! generator is chosen.

use super::{Algebra, Component};
use crate::arith::{logarithm, Int, Modulus};
use crate::interrupt::tick;
use crate::lattice::Prime;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

/// A group of at most this order is listed, and its least generator chosen.
const LISTED: u64 = 1 << 12;
/// A logarithm is taken only in a group whose prime has at most so many bits.
const LOGARITHM_BITS: u64 = 32;

/// The subfield of `Q(ζ_f)` that one unit fixes.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Centre {
    /// The least `f` that serves.
    pub conductor: BigUint,
    /// The unit, which is 1 for the whole of `Q(ζ_f)`.
    pub generator: BigUint,
}

/// A power `p^e` of a prime of `N`. Modulo it, `σ` is `t^k` if it is *moved*, or else 1.
struct Part<'a> {
    prime: &'a Prime,
    e: u32,
    is_moved: bool,
}

impl Part<'_> {
    /// The order of `σ` modulo this part.
    fn order(&self, k: &BigUint) -> BigUint {
        if !self.is_moved || self.e == 0 {
            return BigUint::one();
        }
        let o = self.prime.order_modulo(self.e);
        o.over(&o.gcd(k))
    }

    fn ring(&self) -> Modulus<BigUint> {
        Modulus::new(self.prime.p.power(self.e))
    }

    /// A generator, that depends on `<y>` alone, of the group `<y>` of order `l^a > 1`.
    fn standard(&self, y: &BigUint, l: &BigUint, a: u32) -> BigUint {
        let (p, ring) = (&self.prime.p, self.ring());
        if p == l {
            // The group is that of `1 + p^v`, or for `y = -1` modulo 4 that of `-1 - 2^v`.
            let is_negative = p.is_even() && y.bit(1);
            let signed = |z: &BigUint| if is_negative { ring.neg(z) } else { z.clone() };
            let v = signed(y).less_one().valuation(p, self.e);
            return signed(&ring.reduce(&(p.power(v) + 1u32)));
        }
        let is_generator = |z: &BigUint| ring.order_exponent(z, l) == a;
        let exponent = p.totient(self.e).over(&l.power(a));
        let mut powers = (2u32..).map(|g| ring.pow(&g.into(), &exponent));
        powers.find(is_generator).expect("a primitive root serves")
    }
}

impl Algebra<'_> {
    /// The centre of a rational component. Equal centres of one group have equal names.
    /// So have those of different groups, unless a prime of over 32 bits divides the
    /// order of `σ` modulo two primes: to compare those is a discrete logarithm.
    pub fn centre(&self, component: &Component) -> Result<Centre> {
        let (parts, period) = self.conductor(component);
        let conductor: BigUint = parts.iter().map(|x| x.prime.p.power(x.e)).product();
        let (ring, mut generator) = (Modulus::new(conductor.clone()), BigUint::one());
        if period > LISTED.into() {
            let primes = self.group.primes().iter().map(|prime| &prime.p);
            for l in primes.filter(|l| period.is_multiple_of(l)) {
                let own = self.sylow_generator(&ring, &parts, &component.k, l)?;
                generator = ring.mul(&generator, &own);
            }
        } else if !period.is_one() {
            generator = least_generator(&ring, &ring.reduce(&component.sigma), period.saturated());
        }
        Ok(Centre {
            conductor,
            generator,
        })
    }

    /// The parts of `f`, and the order of `σ` modulo `f`. A prime is taken out of `N`
    /// while the field that `σ` fixes keeps its degree.
    fn conductor(&self, component: &Component) -> (Vec<Part<'_>>, BigUint) {
        let Component { d, w, k, .. } = component;
        let part = |prime| {
            let Prime { p, .. }: &Prime = prime;
            let [d, w] = [d, w].map(|x| x.valuation(p, u32::MAX));
            let (e, is_moved) = (d.max(w), d > w);
            Part { prime, e, is_moved }
        };
        let mut parts: Vec<_> = self.group.primes().iter().map(part).collect();
        let mut period = component.period();
        for i in 0..parts.len() {
            while parts[i].e > 0 {
                tick(parts.len() as u64 * component.conductor.cost());
                let (p, e) = (&parts[i].prime.p, parts[i].e);
                let lost = if e == 1 { p.less_one() } else { p.clone() };
                parts[i].e -= 1;
                let orders = parts.iter().map(|part| part.order(k));
                let lower = orders.fold(BigUint::one(), |all, order| all.lcm(&order));
                if lower.times(&lost) != period {
                    parts[i].e = e;
                    break;
                }
                period = lower;
            }
        }
        (parts, period)
    }

    /// The generator of the Sylow `l`-subgroup of `<σ>` that is standard modulo the first
    /// part on which that subgroup is faithful.
    fn sylow_generator(
        &self,
        ring: &Modulus<BigUint>,
        parts: &[Part],
        k: &BigUint,
        l: &BigUint,
    ) -> Result<BigUint> {
        let exponent = |part: &Part| part.order(k).valuation(l, u32::MAX);
        let moved: Vec<_> = parts.iter().filter(|part| exponent(part) > 0).collect();
        let faithful = moved.iter().rev().max_by_key(|part| exponent(part));
        let first = faithful.expect("l divides the order of σ");
        let (own, a) = (first.ring(), exponent(first));
        let support = Modulus::new(moved.iter().map(|x| x.prime.p.power(x.e)).product());

        // This power of `t` generates the subgroup, and does not depend on `k`.
        let x = self.group.parameters();
        let mut y = support.pow(&support.reduce(x.t()), &x.n().split(l, u32::MAX).1);
        y = support.pow(&y, &l.power(support.order_exponent(&y, l) - a));
        let standard = first.standard(&own.reduce(&y), l, a);
        if moved.len() == 1 {
            y = standard;
        } else if l.bits() <= LOGARITHM_BITS {
            let power = logarithm(&own, &own.reduce(&y), &standard, l, a, self.cx)?;
            y = support.pow(&y, &power.expect("both generate one group"));
        }
        let change = ring.mul(&y.less_one(), &ring.idempotent(support.value()));
        Ok(ring.add(&change, &ring.one()))
    }
}

/// The least generator of the group that `unit`, of this `order`, generates.
fn least_generator(ring: &Modulus<BigUint>, unit: &BigUint, order: u64) -> BigUint {
    let (mut least, mut power) = (unit.clone(), unit.clone());
    for exponent in 2..order {
        tick(ring.value().cost());
        power = ring.mul(&power, unit);
        if power < least && exponent.gcd(&order) == 1 {
            least.clone_from(&power);
        }
    }
    least
}
