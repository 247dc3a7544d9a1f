//! The parts of the sorted list that are made at one time, and places in it.

use super::divisors::Divisor;
use super::order::Exponents;
use crate::arith::Int;

/// A block, or one run of it: what is listed at one time.
#[derive(Debug, Clone)]
pub struct Cell<T> {
    /// The common `m`.
    pub m: Divisor<T>,
    /// The exponents of the common `s`; empty for a block. In an `Option`, the optimiser
    /// would read their length ahead of the test for `None`, which valgrind reports.
    pub s: Exponents,
}

impl<T> Cell<T> {
    /// The whole block of `m`.
    pub fn block(m: Divisor<T>) -> Self {
        let s = Exponents::new();
        Self { m, s }
    }
}

/// A place in the list: before the first group whose `[m,s,t]` is not less.
pub type Cursor<T> = [T; 3];

/// The groups between two places.
#[derive(Debug, Clone)]
pub struct Span<T> {
    /// The first place.
    pub from: Cursor<T>,
    /// The second; none for the end of the order.
    pub to: Option<Cursor<T>>,
}

impl<T: Int> Default for Span<T> {
    /// The whole order.
    fn default() -> Self {
        Self {
            from: [T::zero(), T::zero(), T::zero()],
            to: None,
        }
    }
}

impl<T: Int> Span<T> {
    /// Whether it starts or ends within the block of `m`.
    pub fn cuts(&self, m: &T) -> bool {
        self.from[0] == *m || self.to.as_ref().is_some_and(|to| to[0] == *m)
    }

    /// Whether the group with this `[m,s,t]` comes at or after its end.
    pub fn ends_by(&self, place: [&T; 3]) -> bool {
        self.to.as_ref().is_some_and(|to| to.each_ref() <= place)
    }

    /// Whether it holds the group with this `[m,s,t]`.
    pub fn holds(&self, place: [&T; 3]) -> bool {
        self.from.each_ref() <= place && !self.ends_by(place)
    }
}
