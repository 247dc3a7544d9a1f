//! The orbit of every residue under multiplication by a unit, as a table.
//!
//! This takes one product for each residue. Where a representative of each orbit is
//! enough, `lattice` finds those in a time that follows their number.

use super::{gcd, Int, Modulus};
use crate::context::Context;
use crate::refusal::{invalid, Refusal, Result};

/// The bytes for each residue: its number and perhaps a least residue, here and in a
/// reply.
const RESIDUE_BYTES: u64 = 32;

/// The orbits of `<t>` on the residues `start + k step`, numbered from 0 in the order
/// of their least residues.
///
/// ```
/// use metacyclic_kernel::{arith::{Modulus, OrbitTable}, context::Context};
/// let table = OrbitTable::new(&Modulus::new(7u64), &2, &0, &1, &Context::default())?;
/// assert_eq!(table.numbers, [0, 1, 1, 2, 1, 2, 2]);
/// assert_eq!(table.least, [0, 1, 3]);
/// # Ok::<(), metacyclic_kernel::refusal::Refusal>(())
/// ```
#[derive(Debug)]
pub struct OrbitTable {
    /// At `k`, the number of the orbit of `start + k step`.
    pub numbers: Vec<u64>,
    /// For each orbit, the least `k` in it.
    pub least: Vec<u64>,
}

impl OrbitTable {
    /// Walks through the orbits. The `step` must divide the modulus and exceed `start`,
    /// and `t` must be a unit that keeps the progression.
    pub fn new<T: Int>(
        ring: &Modulus<T>,
        t: &T,
        start: &T,
        step: &T,
        cx: &Context,
    ) -> Result<Self> {
        let t = ring.reduce(t);
        let (shift, rest) = ring.mul(start, &t).div_rem(step);
        if !gcd(&t, ring.value()).is_one() || rest != *start {
            return invalid("t must be a unit that keeps the progression");
        }
        let count = ring.value().over(step).saturated();
        if !cx.has_room(count.saturating_mul(RESIDUE_BYTES)) {
            let cause = format!("a list of {count} residues does not fit");
            return Err(Refusal::Limit("memory", cause));
        }
        // Multiplication by t takes k to kt + shift modulo their count, which is a word.
        let places = Modulus::new(count);
        let [t, shift] = [t, shift].map(|x| x.modulo(&T::from(count)).saturated());
        let mut meter = cx.meter("a list of this many residues");
        let (mut numbers, mut least) = (vec![u64::MAX; count as usize], Vec::new());
        for first in 0..count {
            let (mut k, number) = (first, least.len() as u64);
            if numbers[k as usize] == u64::MAX {
                least.push(first);
            }
            while numbers[k as usize] == u64::MAX {
                meter.spend(1)?;
                numbers[k as usize] = number;
                k = places.add(&places.mul(&k, &t), &shift);
            }
        }
        Ok(Self { numbers, least })
    }
}
