//! Character degrees and the number of conjugacy classes.
//!
//! By Clifford theory, an orbit of length `d` of `<t>` on the characters of `A`
//! lies under `n/d` irreducible characters of degree `d`: its stabilizer is
//! cyclic modulo `A`, so the character extends to it.

use super::Structure;
use crate::arith::Int;
use crate::classify::{Epsilon, Part};
use crate::refusal::Result;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use std::collections::BTreeMap;

/// How many residues lie in orbits of each length.
type Lengths = BTreeMap<BigUint, BigUint>;

impl Structure<'_> {
    /// Each degree with the number of irreducible characters that have it, in
    /// increasing order.
    pub fn character_degrees(&self) -> Result<Vec<[BigUint; 2]>> {
        let mut meter = self.cx.meter("a list of this many character degrees");
        let mut lengths = Lengths::from([(BigUint::one(), BigUint::one())]);
        // A residue's orbit has the least common multiple of its parts' lengths.
        for part in self.group.parts() {
            let (own, mut joined) = (self.lengths_at(part), Lengths::new());
            for (first, count) in &lengths {
                for (second, more) in &own {
                    meter.spend(
                        1024 + 32 * first.cost().max(second.cost()).isqrt() * second.bits(),
                    )?;
                    *joined.entry(first.lcm(second)).or_default() += count.times(more);
                }
            }
            lengths = joined;
        }
        let characters = |(d, count): (BigUint, BigUint)| {
            let number = count.over(&d).times(&self.group.n().over(&d));
            [d, number]
        };
        Ok(lengths.into_iter().map(characters).collect())
    }

    /// The number of irreducible characters.
    pub fn class_count(&self) -> Result<BigUint> {
        Ok(self
            .character_degrees()?
            .into_iter()
            .map(|[_, count]| count)
            .sum())
    }

    /// The lengths modulo `m_p`. The `φ(p^j)` residues of additive order `p^j`
    /// lie in orbits as long as the order of `t` modulo `p^j`, by Lemma 2.1.
    fn lengths_at(&self, Part { p, local }: &Part<BigUint>) -> Lengths {
        // t^base is 1 or, for ε = -1, ±1 modulo p^level and no further.
        let (mut base, mut level) = (BigUint::one(), local.r);
        if local.is_in_nu() {
            let own = self
                .group
                .action()
                .image([(p.clone(), local.m)].into_iter().collect());
            let k = own.exponent_of(p);
            (base, level) = (own.order().over(&p.power(k)), local.m - k);
        }
        let mut lengths = Lengths::from([(BigUint::one(), BigUint::one())]);
        let mut count = p.less_one();
        for j in 1..=local.m {
            let least = u32::from(local.epsilon == Epsilon::Minus && j > 1);
            let length = base.times(&p.power(j.saturating_sub(level).max(least)));
            *lengths.entry(length).or_default() += &count;
            count = count.times(p);
        }
        lengths
    }
}
