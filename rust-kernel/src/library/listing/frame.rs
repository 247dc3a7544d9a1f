//! The primes of a cell: those of `m`, and those that can act on them.

use super::choices::{Component, Factor};
use crate::arith::Int;
use crate::context::Context;
use crate::library::base::{Cell, Order, Sieve, Units};
use smallvec::SmallVec;
use std::ops::Range;

/// What all the cells of one listing share.
#[derive(Debug)]
pub struct Ground<'a, T> {
    /// The order.
    pub order: &'a Order<T>,
    /// Its units.
    pub units: Units<T>,
    /// Passes the groups that are listed.
    pub sieve: &'a Sieve,
    /// The limits.
    pub cx: &'a Context,
}

/// A prime of `n` that can act on a prime of `m`, or divides `m` itself.
#[derive(Debug)]
pub struct Actor<T> {
    /// The prime.
    pub p: T,
    /// The position of its own component, if it divides `m`.
    pub own: Option<usize>,
    /// A stretch of [`Frame::factors`].
    pub factors: Range<usize>,
}

/// The primes of one cell, whose `m` is of type `T`.
#[derive(Debug)]
pub struct Frame<T> {
    /// The primes of `m`.
    pub components: Vec<Component<T>>,
    /// By decreasing prime, so that 2, which can move every component, is last.
    pub actors: Vec<Actor<T>>,
    /// What the actors point into.
    pub factors: Vec<Factor<T>>,
}

impl<T> Default for Frame<T> {
    fn default() -> Self {
        Self {
            components: Vec::new(),
            actors: Vec::new(),
            factors: Vec::new(),
        }
    }
}

impl<T: Int> Frame<T> {
    /// The components that must be in `ν` and the others that may be, as
    /// masks; none if that shows the cell to be empty.
    pub fn bounds_on_nu<O: Int>(
        Ground { order, sieve, .. }: &Ground<O>,
        cell: &Cell<O>,
    ) -> Option<(u64, u64)> {
        let m = &cell.m.exponents;
        let mut is_reached: SmallVec<[bool; 16]> = SmallVec::from_elem(false, m.len());
        let (mut forced, mut optional, mut position) = (0, 0, 0);
        for (index, prime) in order.primes.iter().enumerate() {
            if m[index] < prime.e {
                prime
                    .targets
                    .iter()
                    .for_each(|target| is_reached[target.index] = true);
            }
            if m[index] > 0 {
                let may = is_reached[index]
                    && cell.s.get(index).is_none_or(|s| *s == m[index])
                    && sieve.passes_outside_r(index, prime, m[index]);
                match (may, m[index] == prime.e) {
                    (true, true) => forced |= 1 << position,
                    (true, false) => optional |= 1 << position,
                    (false, true) => return None,
                    (false, false) => {}
                }
                position += 1;
            }
        }
        Some((forced, optional))
    }

    /// Fills the components and the actors, and returns how many numbers an `s` can have.
    pub fn set_up<O: Int>(
        &mut self,
        Ground { order, units, .. }: &Ground<O>,
        cell: &Cell<O>,
    ) -> u32 {
        let m = &cell.m.exponents;
        let reduce = |x: &O| x.modulo(&cell.m.value).cast::<T>();
        let position = |index: usize| m[..index].iter().filter(|e| **e > 0).count();
        self.components.clear();
        self.actors.clear();
        self.factors.clear();
        let mut stride = 1;
        for (index, prime) in order.primes.iter().enumerate() {
            let (e, n, start) = (m[index], prime.e - m[index], self.factors.len());
            if e > 0 {
                let s = match cell.s.get(index) {
                    Some(&s) => s..s + 1,
                    None if n == 0 => e..e + 1,
                    None => 1..e + 1,
                };
                let (idempotent, width) = (reduce(&units.idempotents[index]), s.end - s.start);
                self.components.push(Component {
                    p: prime.p.cast(),
                    index,
                    m: e,
                    n,
                    idempotent,
                    s,
                    stride,
                });
                stride *= width;
            }
            if n > 0 {
                for (target, roots) in units
                    .roots(order, index)
                    .filter(|(target, _)| m[target.index] > 0)
                {
                    let roots = roots.iter().rev().take(n as usize).map(reduce).collect();
                    self.factors.push(Factor {
                        mask: 1 << position(target.index),
                        roots,
                    });
                }
                let (own, factors) = ((e > 0).then(|| position(index)), start..self.factors.len());
                if own.is_some() || !factors.is_empty() {
                    self.actors.push(Actor {
                        p: prime.p.cast(),
                        own,
                        factors,
                    });
                }
            }
        }
        self.actors.reverse();
        stride
    }

    /// The `s` with this number.
    pub fn s_of(&self, number: u32) -> T {
        let power = |at: &Component<T>| {
            at.p.power(at.s.start + number / at.stride % (at.s.end - at.s.start))
        };
        self.components
            .iter()
            .map(power)
            .reduce(|s, part| s.times(&part))
            .unwrap_or_else(T::one)
    }
}
