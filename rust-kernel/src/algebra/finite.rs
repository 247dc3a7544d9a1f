//! What a rational component becomes over the field of `q` elements, where `q` is prime
//! to its conductor.

use super::{Algebra, Component};
use crate::arith::{factor, joined_exponent, order, Int, Modulus};
use crate::context::Context;
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use std::collections::HashMap;

/// The bytes of an entry in a table of residues, beside those of its digits.
const ENTRY_BYTES: u64 = 128;
const TASK: &str = "the order of q modulo a prime";

/// The irreducible modules over `GF(q)` whose characters have the same `d` and `w`.
/// Each has the dimension `o f`, and gives the `o × o` matrices over `GF(q^f)`.
#[derive(Debug, Clone)]
pub struct Kind {
    /// The rational component with that `d` and `w`.
    pub component: Component,
    /// The order of `q` modulo `N`. The linear character has its values in `L = GF(q^r)`.
    pub r: BigUint,
    /// The least for which `q^f` lies in `<σ>` modulo `N`, that is, is 1 modulo `w` and a
    /// power of `t` modulo `d`. The induced character has its values in `GF(q^f)`.
    pub f: BigUint,
}

impl Kind {
    /// The number of modules: `[F:Q]/f` for each copy of the component.
    pub fn count(&self) -> BigUint {
        let each = self.component.centre_degree().over(&self.f);
        each.times(&self.component.multiplicity)
    }

    /// The dimension of each over `GF(q)`.
    pub fn dimension(&self) -> BigUint {
        self.component.o.times(&self.f)
    }

    /// `y = r/f`, the order of the intersection of `<q>` and `<σ>` modulo `N`.
    pub fn y(&self) -> BigUint {
        self.r.over(&self.f)
    }

    /// `k = o/y`. A module is the sum of `k` copies of `L`, which `b` permutes.
    pub fn k(&self) -> BigUint {
        self.component.o.over(&self.y())
    }

    /// The unit `τ` modulo `N` that is `t^k` modulo `d` and 1 modulo `w`. It generates
    /// the intersection of `<q>` and `<σ>`, and is 1 if that is trivial.
    pub fn tau(&self) -> BigUint {
        let (component, y) = (&self.component, self.y());
        if y.is_one() {
            return y;
        }
        let ring = Modulus::new(component.conductor.clone());
        ring.pow(&component.sigma, &component.period().over(&y))
    }
}

/// The orders of `q` modulo powers of primes that do not divide it. Each is found once.
pub(super) struct Orders<'a> {
    q: &'a BigUint,
    /// If given, a larger order need not be found.
    limit: Option<u64>,
    known: HashMap<(&'a BigUint, u32), Option<BigUint>>,
    cx: &'a Context,
}

impl<'a> Orders<'a> {
    /// With a `limit`, no `p - 1` is factored.
    pub fn new(q: &'a BigUint, limit: Option<u64>, cx: &'a Context) -> Self {
        let known = HashMap::new();
        Self {
            q,
            limit,
            known,
            cx,
        }
    }

    /// The order of `q` modulo `p^e`, for `e > 0`; none just when it passes the limit.
    pub fn modulo(&mut self, p: &'a BigUint, e: u32) -> Result<Option<&BigUint>> {
        if !self.known.contains_key(&(p, e)) {
            let found = match e {
                1 => self.modulo_prime(p)?,
                _ => self.modulo(p, 1)?.cloned().map(|own| self.lift(own, p, e)),
            };
            let found = found.filter(|order| self.is_within(order));
            self.known.insert((p, e), found);
        }
        Ok(self.known[&(p, e)].as_ref())
    }

    fn is_within(&self, order: &BigUint) -> bool {
        let is_within = |limit| order.to_word().is_some_and(|order| order <= limit);
        self.limit.is_none_or(is_within)
    }

    fn modulo_prime(&self, p: &BigUint) -> Result<Option<BigUint>> {
        let ring = Modulus::new(p.clone());
        let q = ring.reduce(self.q);
        match self.limit.map(|limit| limit.min(p.saturated())) {
            Some(limit) => Ok(order_up_to(&ring, &q, limit, self.cx)?.map(BigUint::from)),
            None => Ok(Some(order(&ring, &q, &factor(&p.less_one(), self.cx)?))),
        }
    }

    /// The order modulo `p^e`, which is the `order` modulo `p` times a power of `p`; or a
    /// divisor of it that passes the limit.
    fn lift(&self, mut order: BigUint, p: &BigUint, e: u32) -> BigUint {
        let ring = Modulus::new(p.power(e));
        let mut power = ring.pow(&ring.reduce(self.q), &order);
        while !power.is_one() {
            order = order.times(p);
            if !self.is_within(&order) {
                break;
            }
            power = ring.pow(&power, p);
        }
        order
    }
}

/// The order of the unit `x`, by Shanks's baby steps and giant steps. If there is no
/// answer, the order passes the `limit`.
fn order_up_to(
    ring: &Modulus<BigUint>,
    x: &BigUint,
    limit: u64,
    cx: &Context,
) -> Result<Option<u64>> {
    let (stride, modulus) = (limit.isqrt() + 1, ring.value());
    if !cx.has_room(stride.saturating_mul(ENTRY_BYTES + modulus.bits() / 8)) {
        let cause = format!("{TASK} is out of reach");
        return Err(Refusal::Limit("memory", cause));
    }
    let (mut table, mut power, mut meter) = (HashMap::new(), ring.one(), cx.meter(TASK));
    for baby in 0..stride {
        meter.spend(modulus.cost())?;
        let next = ring.mul(&power, x);
        if next.is_one() {
            return Ok(Some(baby + 1));
        }
        table.insert(std::mem::replace(&mut power, next), baby);
    }
    // The order passes the stride, so each stride holds at most one of its multiples.
    let step = power.clone();
    for giant in 2..=stride {
        meter.spend(modulus.cost())?;
        power = ring.mul(&power, &step);
        if let Some(baby) = table.get(&power) {
            return Ok(Some(giant * stride - baby));
        }
    }
    Ok(None)
}

impl Algebra<'_> {
    /// The modules that come from a `component`, modulo whose conductor `q` has the order `r`.
    pub(super) fn kind(&self, component: Component, q: &BigUint, r: BigUint) -> Result<Kind> {
        let ring = Modulus::new(component.conductor.clone());
        let f = self.index_in_join(&ring, [q, &r], [&component.sigma, &component.period()])?;
        Ok(Kind { component, r, f })
    }

    /// The index of `<σ>` in `<q,σ>`, for units that come with their orders. It differs
    /// from `r` only at the primes that divide both orders, which must be the group's.
    pub(super) fn index_in_join(
        &self,
        ring: &Modulus<BigUint>,
        [q, r]: [&BigUint; 2],
        [sigma, period]: [&BigUint; 2],
    ) -> Result<BigUint> {
        let (shared, mut f) = (r.gcd(period), r.clone());
        if shared.is_one() {
            return Ok(f);
        }
        let exponent = r.times(&period.over(&shared));
        let primes = self.group.primes().iter().map(|prime| &prime.p);
        for l in primes.filter(|l| shared.is_multiple_of(l)) {
            let cofactor = exponent.split(l, u32::MAX).1;
            let [x, y] = [q, sigma].map(|x| ring.pow(&ring.reduce(x), &cofactor));
            let own = joined_exponent(ring, &x, &y, l, self.cx)? - period.valuation(l, u32::MAX);
            f = f.split(l, u32::MAX).1.times(&l.power(own));
        }
        Ok(f)
    }
}
