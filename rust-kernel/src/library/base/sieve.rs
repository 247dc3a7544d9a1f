//! Conditions that each prime meets or fails by itself. Counting and listing
//! pass over what fails, so neither ever looks at such a group.

use super::order::Prime;
use crate::arith::Int;
use crate::classify::{first, Family, Local};
use crate::interrupt::tick;
use crate::structure::Measure;
use smallvec::SmallVec;

/// The least and the greatest value of a measure, for each prime of an order.
#[derive(Debug, Clone)]
struct Bound {
    measure: Measure,
    ranges: SmallVec<[[u32; 2]; 8]>,
}

/// Bounds that all hold, one for a measure at most. The default passes every group.
#[derive(Debug, Clone, Default)]
pub struct Sieve(Vec<Bound>);

impl Sieve {
    /// Passes the groups whose measure lies in the range of each prime.
    pub fn new(measure: Measure, ranges: impl Iterator<Item = [u32; 2]>) -> Self {
        let ranges = ranges.collect();
        Self(vec![Bound { measure, ranges }])
    }

    /// Whether it has no bound.
    pub fn is_open(&self) -> bool {
        self.0.is_empty()
    }

    /// Passes what both pass.
    pub fn and(mut self, other: &Self) -> Self {
        for theirs in &other.0 {
            match self
                .0
                .iter_mut()
                .find(|ours| ours.measure == theirs.measure)
            {
                None => self.0.push(theirs.clone()),
                Some(ours) => {
                    for (x, y) in ours.ranges.iter_mut().zip(&theirs.ranges) {
                        *x = [x[0].max(y[0]), x[1].min(y[1])];
                    }
                }
            }
        }
        self
    }

    /// Passes at least what either passes.
    pub fn or(mut self, other: &Self) -> Self {
        self.0.retain_mut(|ours| {
            let theirs = other.0.iter().find(|theirs| theirs.measure == ours.measure);
            for (x, y) in ours
                .ranges
                .iter_mut()
                .zip(theirs.iter().flat_map(|bound| &bound.ranges))
            {
                *x = [x[0].min(y[0]), x[1].max(y[1])];
            }
            theirs.is_some()
        });
        self
    }

    #[inline]
    fn bounds(&self, index: usize) -> impl Iterator<Item = (Measure, [u32; 2])> + '_ {
        self.0
            .iter()
            .map(move |bound| (bound.measure, bound.ranges[index]))
    }

    #[inline]
    fn passes(&self, index: usize, local: &Local) -> bool {
        self.bounds(index)
            .all(|(measure, [least, most])| (least..=most).contains(&measure.of(local)))
    }

    /// Whether the prime at `index` can have the exponent `e` in `m` and not
    /// divide `r`. No measure depends on how such a prime acts.
    #[inline]
    pub fn passes_outside_r<T>(&self, index: usize, prime: &Prime<T>, e: u32) -> bool {
        (e == 0 || prime.is_target)
            && self.passes(index, &Local::outside_r(prime.is_two, e, prime.e - e))
    }

    /// Whether the prime can be in `ν`.
    pub fn passes_nu<T>(&self, index: usize, prime: &Prime<T>) -> bool {
        (1..=prime.e).any(|e| self.passes_outside_r(index, prime, e))
    }

    /// Whether the prime may have the exponent `e` in `m`.
    #[inline]
    pub fn passes_exponent<T: Int>(&self, index: usize, prime: &Prime<T>, e: u32) -> bool {
        let has_family = |o| {
            let (at, mut is_found) = (Local::outside_r(prime.is_two, e, prime.e - e), false);
            self.families(index, &Local { o, ..at }, |_| is_found = true);
            tick(4 * u64::from(e));
            is_found
        };
        self.passes_outside_r(index, prime, e)
            || (0 < e
                && e < prime.e
                && (self.is_open() || (0..=prime.depth().min(prime.e - e)).any(has_family)))
    }

    /// [`Local::families`], cut down to what passes.
    #[inline]
    pub fn families(&self, index: usize, at: &Local, mut visit: impl FnMut(Family)) {
        let (mut at, mut is_whole) = (*at, true);
        for (measure, [least, most]) in self.bounds(index) {
            match measure {
                Measure::M | Measure::Overlap if !(least..=most).contains(&measure.of(&at)) => {
                    return
                }
                // A smaller r would make G' too large, whatever the sign.
                Measure::Derived if at.m.saturating_sub(1) > most => at.r = at.m - most,
                _ => {}
            }
            // No class at a prime of r is above its exponent in m.
            is_whole &= measure == Measure::Class && least == 0 && most >= at.m;
        }
        at.families(|family| match is_whole {
            true => visit(family),
            false => self.narrow(index, &at, &family, &mut visit),
        });
    }

    /// Visits the stretches of a family that pass. Along a family the exponent
    /// falls, splitting is the same but at the two ends, and no other measure
    /// but `s` itself changes.
    fn narrow(&self, index: usize, at: &Local, family: &Family, visit: &mut impl FnMut(Family)) {
        let Family { r, epsilon, .. } = *family;
        let local = |s| Local {
            s,
            r,
            epsilon,
            ..*at
        };
        let (mut low, mut high, mut rim) = (*family.s.start(), family.s.end() + 1, 0);
        for (measure, [least, most]) in self.bounds(index) {
            match measure {
                Measure::S => (low, high) = (low.max(least), high.min(most.saturating_add(1))),
                Measure::Exponent if low < high => {
                    low = first(low, high, |s| measure.of(&local(s)) <= most);
                    high = first(low, high, |s| measure.of(&local(s)) < least);
                }
                Measure::Unsplit => rim = 1,
                _ => {}
            }
        }
        for end in [(low + rim).min(high), high.saturating_sub(rim), high] {
            if low < end && self.passes(index, &local(low)) {
                visit(Family {
                    s: low..=end - 1,
                    ..*family
                });
            }
            low = low.max(end);
        }
    }
}
