//! Counting subgroups, and elements by their orders.
//!
//! Given `e`, each count is a product over the primes. The factor at `p` depends
//! on the exponent of `p` in `e`, and on whether `e` is live at `p`, which the
//! smaller primes decide. So the primes are taken in increasing order, and the
//! choices that leave the same larger primes live are merged.

use super::prime::{Lattice, Prime};
use crate::arith::Int;
use crate::context::Meter;
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};
use std::collections::BTreeMap;

/// The three numbers of subgroups.
#[derive(Debug, PartialEq, Eq)]
pub struct SubgroupCounts {
    /// All of them.
    pub subgroups: BigUint,
    /// The normal ones.
    pub normal: BigUint,
    /// The conjugacy classes.
    pub classes: BigUint,
}

/// What one prime adds: counts by the exponent that decides which larger primes
/// stay live, and by the exponent in the key of the sum.
type Terms = BTreeMap<(u32, u32), BigUint>;

fn powers(prime: &Prime, most: u32) -> Vec<BigUint> {
    std::iter::successors(Some(BigUint::one()), |x| Some(x.times(&prime.p)))
        .take(most as usize + 1)
        .collect()
}

/// The steps of one sum of numbers as long as `x`.
fn sum_cost(x: &BigUint) -> u64 {
    4 + x.bits() / 128
}

impl Lattice<'_> {
    /// The exponent of `prime` past which it changes no prime's state.
    fn depth(&self, prime: &Prime) -> u32 {
        let depths = self
            .primes
            .iter()
            .map(|other| other.o.valuation(&prime.p, prime.n));
        depths.max().unwrap_or(0)
    }

    /// The sum over all choices of the product of their terms, by key.
    fn sum(
        &self,
        task: &'static str,
        terms: impl Fn(&Prime, bool, &mut Meter) -> Result<Terms>,
    ) -> Result<BTreeMap<BigUint, BigUint>> {
        let mut meter = self.cx.meter(task);
        // A state has a bit for each prime at which e is not live.
        let mut states = BTreeMap::from([((BigUint::zero(), BigUint::one()), BigUint::one())]);
        for (index, prime) in (0..).zip(&self.primes) {
            let needs: Vec<u32> = self
                .primes
                .iter()
                .map(|other| other.o.valuation(&prime.p, prime.n))
                .collect();
            let lost = |e: u32| {
                (0u32..)
                    .zip(&needs)
                    .filter(|(_, need)| **need > e)
                    .map(|(bit, _)| BigUint::one() << bit)
                    .sum::<BigUint>()
            };
            let mut choices = [Vec::new(), Vec::new()];
            for is_live in [true, false]
                .into_iter()
                .take(2 - usize::from(prime.o.is_one()))
            {
                let own = terms(prime, is_live, &mut meter)?.into_iter();
                choices[usize::from(is_live)] = own
                    .map(|((e, k), count)| (lost(e), prime.p.power(k), count))
                    .collect();
            }
            let mut next = BTreeMap::<_, BigUint>::new();
            for ((mut dead, key), value) in states {
                let own = &choices[usize::from(!dead.bit(index))];
                dead.set_bit(index, false);
                meter.spend(own.len() as u64 * (256 + value.cost()))?;
                for (lost, factor, count) in own {
                    *next.entry((&dead | lost, key.times(factor))).or_default() +=
                        value.times(count);
                }
                if next.len() % 4096 < own.len()
                    && !self.cx.has_room(next.len() as u64 * (256 + value.bits()))
                {
                    return Err(Refusal::Limit(
                        "memory",
                        format!("{task} does not fit in memory"),
                    ));
                }
            }
            states = next;
        }
        Ok(states
            .into_iter()
            .map(|((_, key), count)| (key, count))
            .collect())
    }

    fn total(&self, terms: impl Fn(&Prime, bool, &mut Meter) -> Result<Terms>) -> Result<BigUint> {
        Ok(self
            .sum("counting the subgroups", terms)?
            .into_values()
            .sum())
    }

    /// The triples, each counted `p^weight` times, or not at all.
    fn count_triples(
        &self,
        weight: impl Fn(&Prime, super::prime::Solutions) -> Option<u32>,
    ) -> Result<BigUint> {
        self.total(|prime, is_live, meter| {
            let (powers, depth, mut terms) =
                (powers(prime, prime.m), self.depth(prime), Terms::new());
            for e in 0..=prime.n {
                meter.spend(u64::from(prime.m + 1) * sum_cost(&powers[prime.m as usize]))?;
                let exponents = prime
                    .solutions(is_live, e, self.x.t())
                    .filter_map(|own| weight(prime, own));
                *terms.entry((e.min(depth), 0)).or_default() +=
                    exponents.map(|k| &powers[k as usize]).sum::<BigUint>();
            }
            Ok(terms)
        })
    }

    /// The number of normal subgroups: `a` and `b` must fix `f`.
    pub fn normal_count(&self) -> Result<BigUint> {
        self.count_triples(|prime, own| {
            own.fixed_by(prime.central())
                .filter(|_| own.class == own.d)
                .map(|k| own.d - k)
        })
    }

    /// The number of classes of subgroups, by Burnside's lemma: the mean, over the
    /// powers `t^c` with `c | n`, of the classes of `f` that they fix. Unless both `e`
    /// and `c` are live at a prime, that is one for each `d`.
    pub fn class_count(&self) -> Result<BigUint> {
        let sum = self.total(|prime, is_live, meter| {
            let (powers, depth, mut terms) =
                (powers(prime, prime.m), self.depth(prime), Terms::new());
            // From here on all c are alike.
            let last = (depth..prime.n)
                .find(|c| prime.fixed(*c) == prime.m)
                .unwrap_or(prime.n);
            for c in 0..=last {
                let mut sums = vec![BigUint::zero(); depth as usize + 1];
                for e in 0..=prime.n {
                    meter.spend(u64::from(prime.m + 1) * sum_cost(&powers[prime.m as usize]))?;
                    let sum = &mut sums[e.min(c).min(depth) as usize];
                    for own in prime.solutions(is_live, e, self.x.t()) {
                        if let Some(k) = own.fixed_by(prime.fixed(c)) {
                            *sum += &powers[(own.class - k) as usize];
                        }
                    }
                }
                let weight = if c == last {
                    prime.p.power(prime.n - c)
                } else {
                    prime.p.totient(prime.n - c)
                };
                for (e, sum) in (0..).zip(sums) {
                    *terms.entry((e, 0)).or_default() += sum.times(&weight);
                }
            }
            Ok(terms)
        })?;
        Ok(sum.over(self.x.n()))
    }

    /// All three numbers.
    pub fn subgroup_counts(&self) -> Result<SubgroupCounts> {
        Ok(SubgroupCounts {
            subgroups: self.count_triples(|_, own| Some(own.d - own.step))?,
            normal: self.normal_count()?,
            classes: self.class_count()?,
        })
    }

    /// The number of elements of each order.
    ///
    /// The `(n/e)`-th power of `b^e a^j` is `a^(s + j S(t^e | n/e))`. As `j` varies,
    /// that exponent runs evenly through a class modulo `g = gcd(m, S)`, and `φ(n/e)`
    /// cosets of `<a>` are like this one.
    pub fn order_statistics(&self) -> Result<BTreeMap<BigUint, BigUint>> {
        self.sum(
            "a list of this many element orders",
            |prime, is_live, meter| {
                let (depth, mut terms) = (self.depth(prime), Terms::new());
                let powers = powers(prime, prime.m + prime.n);
                let totient = |k: u32| {
                    &powers[k as usize]
                        - k.checked_sub(1)
                            .map_or(&BigUint::ZERO, |k| &powers[k as usize])
                };
                for e in 0..=prime.n {
                    let (g, top) = (prime.sum(is_live, e, self.x.t()), prime.n - e);
                    let valuations = if prime.s < g {
                        prime.s..=prime.s
                    } else {
                        g..=prime.m
                    };
                    for c in valuations {
                        meter.spend(64 + 16 * sum_cost(&powers[(prime.m + top) as usize]))?;
                        let in_coset = if c < g {
                            powers[prime.m as usize].clone()
                        } else {
                            totient(prime.m - c).times(&powers[g as usize])
                        };
                        *terms.entry((e.min(depth), top + prime.m - c)).or_default() +=
                            in_coset.times(&totient(top));
                    }
                }
                Ok(terms)
            },
        )
    }
}
