//! Lists of subgroups and of orbits. The caller counts them first.

use super::orbits::{Orbit, Residues};
use super::prime::{for_each_exponents, Lattice, Prime, Solutions};
use crate::arith::{Int, Modulus};
use crate::context::Meter;
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// The steps charged for each entry of a list, which GAP must hold.
const ENTRY_STEPS: u64 = 64;

/// The solutions at one prime for one `d`, with the least of them.
type Choice = (Solutions, BigUint);

impl Lattice<'_> {
    /// `f`, with `part` as its residue at `prime`, where it was zero.
    fn with_part(&self, f: &BigUint, prime: &Prime, part: &BigUint) -> BigUint {
        self.ring.add(
            f,
            &self.ring.mul(&self.ring.reduce(part), &prime.idempotent),
        )
    }

    /// Visits each divisor `e` of `n`, with the choices at each prime.
    fn for_each_e(
        &self,
        meter: &mut Meter,
        mut visit: impl FnMut(&BigUint, Vec<Vec<Choice>>, &mut Meter) -> Result<()>,
    ) -> Result<()> {
        let ranges: Vec<_> = self.primes.iter().map(|prime| 0..=prime.n).collect();
        for_each_exponents(&ranges, |exponents| {
            meter.spend(
                ENTRY_STEPS * self.primes.len() as u64
                    + self.x.n().bits() * self.ring.value().cost(),
            )?;
            let e: BigUint = self
                .primes
                .iter()
                .zip(exponents)
                .map(|(prime, k)| prime.p.power(*k))
                .product();
            let sum = self
                .ring
                .geometric_sum(&self.ring.pow(self.x.t(), &e), &self.x.n().over(&e));
            let choices = self.primes.iter().zip(exponents).map(|(prime, k)| {
                let least = |own: &Solutions| {
                    let ring = Modulus::new(prime.p.power(own.d));
                    ring.solve(&sum, &ring.neg(&ring.reduce(self.x.s())))
                        .expect("the valuations allow it")
                };
                let solutions = prime.solutions(e.modulo(&prime.o).is_zero(), *k, self.x.t());
                solutions
                    .map(|own| {
                        (
                            own,
                            if own.valuation < own.step {
                                least(&own)
                            } else {
                                BigUint::zero()
                            },
                        )
                    })
                    .collect()
            });
            visit(&e, choices.collect(), meter)
        })
    }

    /// The normal subgroups, as rows `[d,e,f,step]`: each residue modulo `d` that
    /// is `f` modulo `step` makes a triple.
    pub fn normal_subgroups(&self) -> Result<Vec<[BigUint; 4]>> {
        let mut list = Vec::new();
        self.for_each_e(
            &mut self.cx.meter("a list of this many subgroups"),
            |e, choices, meter| {
                let mut rows = vec![[BigUint::one(), e.clone(), BigUint::zero(), BigUint::one()]];
                for (prime, choices) in self.primes.iter().zip(choices) {
                    let mut next = Vec::new();
                    for (own, least) in choices.iter().filter(|(own, _)| own.class == own.d) {
                        if let Some(step) = own.fixed_by(prime.central()) {
                            meter.spend(
                                rows.len() as u64 * (ENTRY_STEPS + self.ring.value().cost()),
                            )?;
                            let [d, step] = [own.d, step].map(|k| prime.p.power(k));
                            next.extend(rows.iter().map(|row| {
                                [
                                    &row[0] * &d,
                                    e.clone(),
                                    self.with_part(&row[2], prime, least),
                                    &row[3] * &step,
                                ]
                            }));
                        }
                    }
                    rows = next;
                }
                list.extend(
                    rows.into_iter()
                        .map(|[d, e, f, step]| [d, e, f % &step, step]),
                );
                Ok(())
            },
        )?;
        Ok(list)
    }

    /// One triple of each class of subgroups, then the length of the class.
    pub fn subgroup_classes(&self) -> Result<Vec<[BigUint; 4]>> {
        let mut list = Vec::new();
        self.for_each_e(
            &mut self.cx.meter("a list of this many classes"),
            |e, choices, meter| {
                // d, f, the length of the orbit of t, and that of a.
                let mut rows = vec![[
                    BigUint::one(),
                    BigUint::zero(),
                    BigUint::one(),
                    BigUint::one(),
                ]];
                for (prime, choices) in self
                    .primes
                    .iter()
                    .zip(choices)
                    .filter(|(prime, _)| prime.m > 0)
                {
                    let mut next = Vec::new();
                    for (own, start) in choices {
                        let residues = Residues {
                            start,
                            step: own.step,
                            modulus: own.class,
                        };
                        let [more_d, more_a] = [own.d, own.d - own.class].map(|k| prime.p.power(k));
                        for [d, f, length, by_a] in &rows {
                            for (part, length) in prime.orbits(&residues, length, meter, self.cx)? {
                                next.push([
                                    d * &more_d,
                                    self.with_part(f, prime, &part),
                                    length,
                                    by_a * &more_a,
                                ]);
                            }
                        }
                    }
                    rows = next;
                }
                list.extend(
                    rows.into_iter()
                        .map(|[d, f, length, by_a]| [d.clone(), e.clone(), f % d, length * by_a]),
                );
                Ok(())
            },
        )?;
        Ok(list)
    }

    /// The orbits of `<t>` on the integers modulo `m`, in increasing order of
    /// their representatives.
    pub fn residue_orbits(&self) -> Result<Vec<Orbit>> {
        self.progression_orbits(&BigUint::zero(), &BigUint::one())
    }

    /// The same for those that are `start` modulo `step`. One orbit has `start` as
    /// its representative.
    pub fn progression_orbits(&self, start: &BigUint, step: &BigUint) -> Result<Vec<Orbit>> {
        if !self.x.m().modulo(step).is_zero()
            || (start * self.x.t()).modulo(step) != start.modulo(step)
        {
            return invalid("the step must divide m, and t must keep the progression");
        }
        let mut meter = self.cx.meter("a list of this many classes");
        let mut orbits = vec![(BigUint::zero(), BigUint::one())];
        for prime in self.primes.iter().filter(|prime| prime.m > 0) {
            // The unit in `start` is taken out, and put back into each representative.
            let [v, step] = [start, step].map(|x| x.valuation(&prime.p, prime.m));
            let power = prime.p.power(v);
            let unit = if v < prime.m {
                start / &power
            } else {
                BigUint::one()
            };
            let residues = Residues {
                start: if v < step { power } else { BigUint::zero() },
                step,
                modulus: prime.m,
            };
            let mut next = Vec::new();
            for (j, length) in &orbits {
                let own = prime.orbits(&residues, length, &mut meter, self.cx)?;
                next.extend(
                    own.into_iter()
                        .map(|(part, length)| (self.with_part(j, prime, &(part * &unit)), length)),
                );
            }
            orbits = next;
        }
        orbits.sort_unstable();
        Ok(orbits)
    }
}
