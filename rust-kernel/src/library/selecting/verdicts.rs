//! Testing once for all the groups of a cell that have the same character degrees.
//!
//! The degrees depend on the orders of `t` modulo the prime powers that divide `m`, and
//! not on `s`. Those orders follow from the orders modulo each `m_p`, and `t` modulo 4.

use crate::arith::Int;
use crate::library::base::{Divisor, Order};
use crate::refusal::Result;
use num_integer::gcd;
use std::collections::hash_map::{Entry, HashMap};

/// The largest `m_p` whose orders are kept.
const MOST_RESIDUES: u64 = 1 << 14;

/// The outcomes of one test in one cell.
#[derive(Debug)]
pub struct Verdicts {
    /// Each `m_p`, with the order of each residue, or 0 until it is met. Where there
    /// is no such table, the residue itself tells groups apart.
    parts: Vec<(u64, Vec<u16>)>,
    known: HashMap<u64, bool>,
}

impl Verdicts {
    /// For a cell of so many `groups`; none if `m` is no word.
    pub fn new<T: Int>(order: &Order<T>, m: &Divisor<T>, groups: usize) -> Option<Self> {
        m.value.to_word()?;
        let powers = order
            .primes
            .iter()
            .zip(&m.exponents)
            .filter(|(_, e)| **e > 0);
        let parts = powers.map(|(prime, e)| {
            let part = prime.p.power(*e).saturated();
            let is_kept = (5..=MOST_RESIDUES.min(4 * groups as u64)).contains(&part);
            (part, vec![0; if is_kept { part as usize } else { 0 }])
        });
        Some(Self {
            parts: parts.collect(),
            known: HashMap::with_capacity(groups / 2),
        })
    }

    /// The verdict on `t`, from the `test` if it is the first of its kind.
    #[inline]
    pub fn of(&mut self, t: u64, test: impl FnOnce() -> Result<bool>) -> Result<bool> {
        // A number below each m_p makes one below m.
        let key = self.parts.iter_mut().fold(0, |key, (part, orders)| {
            let digit = match (orders.is_empty(), *part % 2) {
                (true, _) => t % *part,
                (_, 0) => 2 * order_of(t % *part, orders) + t % 4 / 2,
                _ => order_of(t % *part, orders),
            };
            key * *part + digit
        });
        Ok(match self.known.entry(key) {
            Entry::Occupied(entry) => *entry.get(),
            Entry::Vacant(entry) => *entry.insert(test()?),
        })
    }
}

/// The order of a unit modulo the length of `orders`, where those of its powers are noted.
#[inline]
fn order_of(unit: u64, orders: &mut [u16]) -> u64 {
    if orders[unit as usize] == 0 {
        let modulus = orders.len() as u64;
        let powers = std::iter::successors(Some(unit), |x| (*x != 1).then(|| x * unit % modulus));
        let order = powers.clone().count();
        for (k, power) in (1..).zip(powers) {
            orders[power as usize] = (order / gcd(k, order)) as u16;
        }
    }
    orders[unit as usize].into()
}
