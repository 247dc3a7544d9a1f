//! Counting the groups of an order, a block or a run, with nothing listed.
//!
//! The conditions on `Δ` are local at each prime, but for "every prime of `ν`
//! is acted on". Inclusion and exclusion over the set `S` of primes that may be
//! acted on removes that one: the count is the sum over `S` of the product of
//! the primes' weights.

use super::types::{layers, Layer};
use super::weights::{factorizations, weight, Weight};
use crate::arith::Int;
use crate::context::{Context, Meter};
use crate::library::base::{Exponents, Order, Sieve};
use crate::refusal::Result;
use num_traits::{One, Zero};
use std::borrow::Cow;

/// The tables from which the groups that a sieve passes are counted, in any part of an order.
#[derive(Debug)]
pub struct Census<'a, T: Int> {
    order: &'a Order<T>,
    sieve: &'a Sieve,
    /// The steps left for counting.
    pub meter: Meter,
    layers: Vec<Layer>,
    /// By prime, exponent in `m` and type.
    weights: Vec<Vec<Vec<Weight<T::Signed>>>>,
}

impl<'a, T: Int> Census<'a, T> {
    /// Builds the tables.
    pub fn new(order: &'a Order<T>, sieve: &'a Sieve, cx: &Context) -> Result<Self> {
        let mut meter = cx.meter("counting the groups of this order");
        let layers = layers(order, sieve, &mut meter)?;
        let mut census = Self {
            order,
            sieve,
            meter,
            layers,
            weights: Vec::new(),
        };
        for (index, prime) in order.primes.iter().enumerate() {
            let table = (0..=prime.e).map(|e| census.weigh(index, e, None));
            let table = table.collect::<Result<_>>()?;
            census.weights.push(table);
        }
        Ok(census)
    }

    /// The weights of one prime, by type.
    fn weigh(&mut self, index: usize, e: u32, s: Option<u32>) -> Result<Vec<Weight<T::Signed>>> {
        let (prime, types) = (&self.order.primes[index], &self.layers[index].types);
        let counts = factorizations((index, prime), self.sieve, e, s, &mut self.meter)?;
        let can_be_in_nu =
            e > 0 && s.is_none_or(|s| s == e) && self.sieve.passes_outside_r(index, prime, e);
        let weigh = |kind: &Vec<u32>| {
            self.meter
                .spend(((kind.len() + 2) * counts.len()) as u64 * 4 * prime.p.cost())?;
            Ok(weight(prime, kind, e, &counts, can_be_in_nu))
        };
        types.iter().map(weigh).collect()
    }

    /// The number of groups of the order.
    pub fn total(&mut self) -> Result<T::Signed> {
        let sum_of = |table: &Vec<Vec<Weight<T::Signed>>>| {
            let mut sums = table[0].clone();
            for (sum, term) in table[1..].iter().flat_map(|row| row.iter().enumerate()) {
                let Weight { inside, outside } = sums[sum].clone();
                sums[sum] = Weight {
                    inside: inside + &term.inside,
                    outside: outside + &term.outside,
                };
            }
            sums
        };
        let rows = self.weights.iter().map(|table| Cow::Owned(sum_of(table)));
        sum_paths::<T>(&self.layers, rows, &mut self.meter)
    }

    /// The number of groups whose `m` has these exponents.
    pub fn block(&mut self, m: &[u32]) -> Result<T::Signed> {
        let rows = self
            .weights
            .iter()
            .zip(m)
            .map(|(table, e)| Cow::Borrowed(&table[*e as usize][..]));
        sum_paths::<T>(&self.layers, rows, &mut self.meter)
    }

    /// The runs of a block, in order: `s`, its exponents and the number of groups.
    pub fn runs(&mut self, m: &[u32]) -> Result<Vec<(T, Exponents, T::Signed)>> {
        let mut options = Vec::new();
        for (index, e) in m.iter().enumerate() {
            let mut own = Vec::new();
            for s in u32::from(*e > 0)..=*e {
                let row = self.weigh(index, *e, Some(s))?;
                if row
                    .iter()
                    .any(|w| !w.inside.is_zero() || !w.outside.is_zero())
                {
                    own.push((s, row));
                }
            }
            options.push(own);
        }
        let combinations = options
            .iter()
            .fold(1u64, |count, own| count.saturating_mul(own.len() as u64));
        let mut runs = Vec::new();
        for mut number in 0..combinations {
            self.meter.spend(256)?;
            let mut chosen = Vec::new();
            for own in &options {
                chosen.push(&own[(number % own.len() as u64) as usize]);
                number /= own.len() as u64;
            }
            let rows = chosen.iter().map(|(_, row)| Cow::Borrowed(&row[..]));
            let count = sum_paths::<T>(&self.layers, rows, &mut self.meter)?;
            if !count.is_zero() {
                let s: Exponents = chosen.iter().map(|(s, _)| *s).collect();
                runs.push((self.order.divisor(&s), s, count));
            }
        }
        runs.sort_unstable();
        Ok(runs)
    }
}

/// The sum over all paths of the product of their weights, given for each
/// prime by type.
fn sum_paths<'w, T: Int + 'w>(
    layers: &[Layer],
    rows: impl DoubleEndedIterator<Item = Cow<'w, [Weight<T::Signed>]>> + ExactSizeIterator,
    meter: &mut Meter,
) -> Result<T::Signed> {
    let (mut frontier, mut next) = (vec![(0, T::Signed::one())], Vec::new());
    for (layer, row) in layers.iter().zip(rows).rev() {
        meter.spend(frontier.len() as u64 * (8 + T::one().cost()))?;
        for (node, value) in frontier.drain(..) {
            let node = &layer.nodes[node];
            let weight = &row[node.kind];
            if let Some(inside) = node.inside.filter(|_| !weight.inside.is_zero()) {
                next.push((inside, value.clone() * &weight.inside));
            }
            if !weight.outside.is_zero() {
                next.push((node.outside, value * &weight.outside));
            }
        }
        next.sort_unstable_by_key(|(node, _)| *node);
        for (node, mut value) in next.drain(..) {
            if frontier.last().is_some_and(|(last, _)| *last == node) {
                value = value + frontier.pop().expect("there is a last entry").1;
            }
            frontier.push((node, value));
        }
    }
    Ok(frontier
        .pop()
        .map_or_else(T::Signed::zero, |(_, value)| value))
}
