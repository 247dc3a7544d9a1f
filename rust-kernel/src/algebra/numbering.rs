//! The irreducible character with a given number, without those before it.
//!
//! The characters are numbered by their degree `o`, then by `d`, then by the least unit
//! `c` of an orbit of `<t>` modulo `d`. There are `φ(d)/o` orbits, and `n/o` characters
//! for each. So the number is an offset among the residues whose orbits have length `o`.

use super::counts::joined_orders;
use super::divisors::Divisors;
use super::Algebra;
use crate::arith::Int;
use crate::context::Meter;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use std::collections::BTreeMap;

/// The steps charged for a degree and a prime power, beside those of their digits.
const DEGREE_STEPS: u64 = 1024;
const TASK: &str = "a character after this many degrees";

/// Where a character stands in the numbering.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Place {
    /// Its degree.
    pub o: BigUint,
    /// The order at `a` of the linear character that induces it.
    pub d: BigUint,
    /// That character takes `a` to `ζ_d^c`.
    pub c: BigUint,
    /// The number of earlier characters with this `d` and `c`.
    pub offset: BigUint,
}

impl Algebra<'_> {
    /// The place of the character that has so many `before` it, if there is one.
    pub fn place(&self, before: &BigUint) -> Result<Option<Place>> {
        let Some([o, before]) = self.degree(before)? else {
            return Ok(None);
        };
        let (orbits, offset) = before.div_rem(&self.group.parameters().n().over(&o));
        let mut divisors = Divisors::new(self.group.primes(), &o, self.cx);
        let [d, units] = divisors.find(&orbits.times(&o))?;
        let c = self.least_unit(&d, &units.over(&o))?;
        Ok(Some(Place { o, d, c, offset }))
    }

    /// The degree of that character, and the number of earlier ones of that degree. The
    /// degrees may be too many to list, so a bound on them is raised until it suffices.
    fn degree(&self, before: &BigUint) -> Result<Option<[BigUint; 2]>> {
        let n = self.group.parameters().n();
        let greatest = self.order(self.group.primes().iter().map(|prime| prime.m));
        let (mut bits, mut meter) = (1, self.cx.meter(TASK));
        loop {
            let mut rest = before.clone();
            for (o, residues) in self.orbit_lengths(bits, &mut meter)? {
                let characters = residues.over(&o).times(&n.over(&o));
                if rest < characters {
                    return Ok(Some([o, rest]));
                }
                rest -= characters;
            }
            if bits >= greatest.bits() {
                return Ok(None);
            }
            bits += 1 + bits / 4;
        }
    }

    /// The lengths of at most so many `bits` that orbits of `<t>` modulo `m` have, each
    /// with the number of residues in such orbits.
    fn orbit_lengths(&self, bits: u64, meter: &mut Meter) -> Result<BTreeMap<BigUint, BigUint>> {
        let mut lengths = BTreeMap::from([(BigUint::one(), BigUint::one())]);
        for prime in self.group.primes().iter().filter(|prime| prime.m > 0) {
            let mut joined = BTreeMap::<_, BigUint>::new();
            for (o, mut residues) in lengths {
                let orders = joined_orders(prime, &o).take_while(|o| o.bits() <= bits);
                for (e, o) in orders.enumerate() {
                    meter.spend(DEGREE_STEPS + residues.bits() / 16)?;
                    match e {
                        0 => {}
                        1 => residues *= prime.p.less_one(),
                        _ => residues *= &prime.p,
                    }
                    *joined.entry(o).or_default() += &residues;
                }
            }
            lengths = joined;
        }
        Ok(lengths)
    }
}
