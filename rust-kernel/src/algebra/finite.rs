//! The components over the field of `q` elements, where `q` is prime to the order.

use super::Algebra;
use crate::arith::{factor, joined_exponent, order, Int, Modulus};
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use std::collections::{BTreeMap, HashMap};

impl Algebra<'_> {
    /// Sorted rows: the size of the matrices, the degree of their field, and how many.
    ///
    /// With `f` least such that `q^f` lies in `<σ>` modulo `N`, a rational component
    /// gives `[F:Q]/f` rings of `o × o` matrices over the field of `q^f` elements.
    pub fn over_field(&self, q: &BigUint) -> Result<Vec<[BigUint; 3]>> {
        let primes = || self.group.primes().iter().map(|prime| &prime.p);
        if primes().any(|p| q.is_multiple_of(p)) {
            return invalid("q shares a prime with the order, so the algebra is not semisimple");
        }
        let mut orders = HashMap::new();
        let mut rows = BTreeMap::<_, BigUint>::new();
        for component in self.components()? {
            let mut f = BigUint::one();
            for p in primes() {
                let e = component.conductor.valuation(p, u32::MAX);
                if e > 0 && !orders.contains_key(&(p, e)) {
                    let ring = Modulus::new(p.power(e));
                    let mut factors = factor(&p.less_one(), self.cx)?;
                    factors.push((p.clone(), e - 1));
                    orders.insert((p, e), order(&ring, &ring.reduce(q), &factors));
                }
                f = orders.get(&(p, e)).map_or(f.clone(), |own| f.lcm(own));
            }
            let (ring, period) = (
                Modulus::new(component.conductor.clone()),
                component.period(),
            );
            let shared = f.gcd(&period);
            for l in primes().filter(|l| shared.is_multiple_of(l)) {
                let cofactor = component.totient.split(l, u32::MAX).1;
                let [x, y] = [q, &component.sigma].map(|x| ring.pow(&ring.reduce(x), &cofactor));
                let own =
                    joined_exponent(&ring, &x, &y, l, self.cx)? - period.valuation(l, u32::MAX);
                f = f.split(l, u32::MAX).1.times(&l.power(own));
            }
            let count = component
                .centre_degree()
                .over(&f)
                .times(&component.multiplicity);
            *rows.entry((component.o, f)).or_default() += count;
        }
        Ok(rows
            .into_iter()
            .map(|((o, f), count)| [o, f, count])
            .collect())
    }
}
