//! Combining one choice of each prime into groups, each with its canonical `t`.

use super::choices::{Choice, Choices, MOST_GENERATORS};
use crate::arith::{Int, Modulus};
use crate::interrupt::tick;
use std::ops::Range;

/// The choices of one prime.
#[derive(Debug)]
pub struct Level<T> {
    /// The prime.
    pub p: T,
    /// Its choices.
    pub choices: Range<usize>,
    /// What one more in its exponent adds to the number of an `s`.
    pub stride: u32,
    /// The components that must be moved once this prime has chosen.
    pub due: u64,
}

/// One `t`, or the part of it chosen so far, with every `s` that goes with it.
#[derive(Debug, Clone)]
pub struct Entry<T> {
    /// The residue.
    pub t: T,
    /// A stretch of [`Combiner::numbers`].
    pub s: Range<u32>,
}

/// The groups found, and the stacks of the search for them.
#[derive(Debug)]
pub struct Combiner<T> {
    /// Groups with their canonical `t`.
    pub found: Vec<Entry<T>>,
    /// Groups with too many generators to try them all here, with some `t`.
    pub deferred: Vec<Entry<T>>,
    /// Values of `s`, each numbered by its exponents in mixed radix.
    pub numbers: Vec<u32>,
    /// Products of admissible generators, 0 outside `m_ν`.
    products: Vec<T>,
    /// Sums of pieces, 0 modulo `m_ν`.
    sums: Vec<Entry<T>>,
}

impl<T> Default for Combiner<T> {
    fn default() -> Self {
        let (found, deferred, sums) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            found,
            deferred,
            numbers: Vec::new(),
            products: Vec::new(),
            sums,
        }
    }
}

/// What the primes so far have chosen.
struct State<'a, T> {
    mask: u64,
    /// The number of admissible generators; past the bound, one is kept.
    count: u64,
    /// `m`, divided by the periods; none while that is `m` itself.
    shrunk: Option<&'a T>,
    products: Range<usize>,
    sums: Range<usize>,
}

impl<T: Int> Combiner<T> {
    /// Adds the groups for one `ν`, whose idempotent is `start` and whose part
    /// of `s` has the given number.
    pub fn combine(
        &mut self,
        ring: &Modulus<T>,
        choices: &Choices<T>,
        levels: &[Level<T>],
        start: T,
        number: u32,
    ) {
        let first = self.numbers.len() as u32;
        self.numbers.push(number);
        self.products.clear();
        self.products.push(start);
        self.sums.clear();
        self.sums.push(Entry {
            t: T::zero(),
            s: first..first + 1,
        });
        let state = State {
            mask: 0,
            count: 1,
            shrunk: None,
            products: 0..1,
            sums: 0..1,
        };
        self.descend(ring, choices, levels, &state);
    }

    fn descend(
        &mut self,
        ring: &Modulus<T>,
        choices: &Choices<T>,
        levels: &[Level<T>],
        state: &State<T>,
    ) {
        let Some((level, rest)) = levels.split_first() else {
            return self.finish(ring, state);
        };
        tick(level.choices.len() as u64 * state.products.len() as u64 * state.sums.len() as u64);
        let (products, sums) = (self.products.len(), self.sums.len());
        for choice in &choices.choices[level.choices.clone()] {
            let mask = state.mask | choice.mask;
            if level.due & !mask != 0 {
                continue;
            }
            let count = state.count.saturating_mul(choice.count);
            let modulus = state.shrunk.unwrap_or(ring.value());
            let smaller = (choice.period > 0).then(|| modulus.over(&level.p.power(choice.period)));
            let shrunk = smaller.as_ref().or(state.shrunk);
            let next = State {
                mask,
                count,
                shrunk,
                products: self.multiply(
                    ring,
                    &choices.generators[choice.generators.clone()],
                    state,
                    count,
                ),
                sums: self.add_pieces(ring, choices, choice, level.stride, state),
            };
            self.descend(ring, choices, rest, &next);
            self.products.truncate(products);
            self.sums.truncate(sums);
        }
    }

    #[inline]
    fn multiply(
        &mut self,
        ring: &Modulus<T>,
        generators: &[T],
        state: &State<T>,
        count: u64,
    ) -> Range<usize> {
        let (start, mut old, mut generators) =
            (self.products.len(), state.products.clone(), generators);
        if generators[0].is_one() {
            return old;
        } else if count > MOST_GENERATORS {
            (old.end, generators) = (old.start + 1, &generators[..1]);
        }
        self.products.reserve(old.len() * generators.len());
        for index in old {
            for x in generators {
                self.products.push(ring.mul(x, &self.products[index]));
            }
        }
        start..self.products.len()
    }

    #[inline]
    fn add_pieces(
        &mut self,
        ring: &Modulus<T>,
        choices: &Choices<T>,
        choice: &Choice,
        stride: u32,
        state: &State<T>,
    ) -> Range<usize> {
        if choice.pieces.is_empty() {
            return state.sums.clone();
        }
        let start = self.sums.len();
        for index in state.sums.clone() {
            for piece in &choices.pieces[choice.pieces.clone()] {
                let (old, first) = (&self.sums[index], self.numbers.len());
                for position in old.s.clone() {
                    let number = self.numbers[position as usize];
                    self.numbers
                        .extend(piece.s.clone().map(|s| number + s * stride));
                }
                let end =
                    u32::try_from(self.numbers.len()).expect("the size of a cell was checked");
                let t = ring.add(&old.t, &piece.t);
                self.sums.push(Entry {
                    t,
                    s: first as u32..end,
                });
            }
        }
        start..self.sums.len()
    }

    #[inline]
    fn finish(&mut self, ring: &Modulus<T>, state: &State<T>) {
        let (mut products, sums) = (state.products.clone(), &self.sums[state.sums.clone()]);
        if state.count > MOST_GENERATORS {
            let y = &self.products[products.start];
            let whole = |sum: &Entry<T>| Entry {
                t: ring.add(y, &sum.t),
                s: sum.s.clone(),
            };
            return self.deferred.extend(sums.iter().map(whole));
        }
        if let Some(shrunk) = state.shrunk {
            let start = self.products.len();
            for index in products {
                self.products.push(self.products[index].modulo(shrunk));
            }
            products = start..self.products.len();
        }
        let products = &self.products[products];
        let least = |modulus: &T, t: &T| products.iter().map(|y| modulus.add_mod(y, t)).min();
        self.found.extend(sums.iter().map(|sum| {
            let t = match state.shrunk {
                Some(shrunk) => least(shrunk, &sum.t.modulo(shrunk)),
                None => least(ring.value(), &sum.t),
            };
            Entry {
                t: t.expect("a cyclic group has a generator"),
                s: sum.s.clone(),
            }
        }));
    }
}
