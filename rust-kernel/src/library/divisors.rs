//! The divisors of an order that can be `m`, lazily and in increasing order.

use super::order::{Exponents, Order};
use crate::arith::Int;
use crate::interrupt::tick;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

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

/// An iterator whose memory grows only with the divisors passed.
#[derive(Debug)]
pub struct Divisors<'a, T> {
    order: &'a Order<T>,
    /// A divisor, the position of its largest prime, and that prime's exponent.
    heap: BinaryHeap<Reverse<(T, u32, u32)>>,
}

impl<'a, T: Int> Divisors<'a, T> {
    /// Starts at 1.
    pub fn new(order: &'a Order<T>) -> Self {
        let mut heap = BinaryHeap::with_capacity(16);
        heap.push(Reverse((T::one(), 0, 0)));
        Self { order, heap }
    }

    /// A prime of `m` is in `ν` or divides `n` too.
    fn most(&self, index: usize) -> u32 {
        let prime = &self.order.primes[index];
        prime.e - u32::from(!prime.is_target)
    }
}

impl<T: Int> Iterator for Divisors<'_, T> {
    type Item = T;

    /// Each divisor is pushed once: by its quotient by its largest prime if
    /// that prime is repeated or cannot be exchanged for the one before it,
    /// and otherwise by the divisor that this exchange gives.
    fn next(&mut self) -> Option<T> {
        let Reverse((value, index, e)) = self.heap.pop()?;
        tick(64);
        let (primes, index) = (&self.order.primes, index as usize);
        let is_full = index == primes.len() || e == self.most(index);
        if !is_full {
            self.heap.push(Reverse((
                value.times(&primes[index].p),
                index as u32,
                e + 1,
            )));
        }
        if let Some(next) = (index + 1..primes.len()).find(|next| self.most(*next) > 0) {
            let mut push = |base: &T| {
                self.heap
                    .push(Reverse((base.times(&primes[next].p), next as u32, 1)))
            };
            if e > 0 {
                push(&value.over(&primes[index].p));
            }
            if is_full {
                push(&value);
            }
        }
        Some(value)
    }
}

impl<T: Int> Divisor<T> {
    /// Reads off the exponents of a divisor of the order.
    pub fn new(order: &Order<T>, value: T) -> Self {
        let exponents = order
            .primes
            .iter()
            .map(|prime| value.valuation(&prime.p, prime.e));
        Self {
            exponents: exponents.collect(),
            value,
        }
    }
}
