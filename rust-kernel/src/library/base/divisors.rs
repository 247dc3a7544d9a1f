//! The divisors of an order that can be `m`, lazily and in increasing order.

use super::order::{Exponents, Order, Prime};
use super::sieve::Sieve;
use crate::arith::Int;
use crate::interrupt::tick;
use smallvec::SmallVec;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// The steps charged for passing a divisor, which stays on a heap.
pub const DIVISOR_STEPS: u64 = 256;

/// A divisor with its exponents.
#[derive(Debug, Clone)]
pub struct Divisor<T> {
    /// The divisor.
    pub value: T,
    /// Its exponents.
    pub exponents: Exponents,
}

/// An iterator whose memory grows only with the divisors passed. It takes from each
/// prime's *ladder*, whose rungs lead from one power that can divide `m` to the next.
#[derive(Debug)]
pub struct Divisors<T> {
    rungs: SmallVec<[T; 24]>,
    /// Stretches of `rungs`, sorted by their first.
    ladders: SmallVec<[Range<u32>; 8]>,
    /// A divisor, the last ladder that it took from, and the next rung of that.
    heap: BinaryHeap<Reverse<(T, u32, u32)>>,
}

impl<T: Int> Divisors<T> {
    /// Starts at the least `m` that the sieve may pass.
    pub fn new(order: &Order<T>, sieve: &Sieve) -> Self {
        Self::with(order, |index, prime, e| {
            sieve.passes_exponent(index, prime, e)
        })
    }

    /// The values of `n` that go with those of `m`.
    pub fn cofactors(order: &Order<T>, sieve: &Sieve) -> Self {
        Self::with(order, |index, prime, e| {
            sieve.passes_exponent(index, prime, prime.e - e)
        })
    }

    fn with(order: &Order<T>, passes: impl Fn(usize, &Prime<T>, u32) -> bool) -> Self {
        let (mut rungs, mut ladders) = (SmallVec::<[T; 24]>::new(), SmallVec::new());
        let mut least = Some(T::one());
        for (index, prime) in order.primes.iter().enumerate() {
            let mut exponents = (0..=prime.e).filter(|e| passes(index, prime, *e));
            let (start, first) = (rungs.len() as u32, exponents.next());
            least = least.zip(first).map(|(m, e)| m.times(&prime.p.power(e)));
            exponents.fold(first.unwrap_or(0), |last, e| {
                rungs.push(prime.p.power(e - last));
                e
            });
            ladders.extend(Some(start..rungs.len() as u32).filter(|ladder| !ladder.is_empty()));
        }
        ladders.sort_unstable_by_key(|ladder: &Range<u32>| &rungs[ladder.start as usize]);
        let mut heap = BinaryHeap::with_capacity(16);
        let start = ladders.first().map_or(0, |ladder| ladder.start);
        heap.extend(least.map(|m| Reverse((m, 0, start))));
        Self {
            rungs,
            ladders,
            heap,
        }
    }
}

impl<T: Int> Iterator for Divisors<T> {
    type Item = T;

    /// Each divisor is pushed once. One that ends with the first rung of a ladder
    /// comes from the divisor that has instead a rung of the ladder before, if that
    /// is no larger. Any other comes from the divisor without its last rung.
    fn next(&mut self) -> Option<T> {
        let Reverse((value, index, rung)) = self.heap.pop()?;
        tick(64);
        let Some(ladder) = self.ladders.get(index as usize) else {
            return Some(value);
        };
        let own = (rung < ladder.end).then(|| &self.rungs[rung as usize]);
        self.heap
            .extend(own.map(|own| Reverse((value.times(own), index, rung + 1))));
        if let Some(next) = self.ladders.get(index as usize + 1) {
            let first = &self.rungs[next.start as usize];
            let mut push = |base: &T| {
                self.heap
                    .push(Reverse((base.times(first), index + 1, next.start + 1)))
            };
            let last = (rung > ladder.start).then(|| &self.rungs[rung as usize - 1]);
            if let Some(last) = last.filter(|last| *last < first) {
                push(&value.over(last));
            }
            if own.is_none_or(|own| own > first) {
                push(&value);
            }
        }
        Some(value)
    }
}

impl<T: Int> Divisor<T> {
    /// Reads off the exponents of a divisor of the order.
    pub fn new(order: &Order<T>, value: T) -> Self {
        let exponents = order.exponents(&value);
        Self { value, exponents }
    }
}
