//! Combining one choice of each prime into groups, each with its canonical `t`.

use super::choices::{Choice, Choices, MOST_GENERATORS};
use super::screen::Screen;
use super::stream::Stream;
use crate::arith::{Int, Modulus};
use crate::interrupt::tick;
use smallvec::SmallVec;
use std::cmp::Ordering;
use std::ops::Range;

/// The words of groups that a stream hands over at one time.
const SPILL: u64 = 1 << 14;
/// The sums of pieces, in words, that go down to the next level together.
const MOST_SUMS: u64 = 1 << 10;
/// Threads part at the first level with so many nodes.
const MANY_NODES: usize = 1 << 10;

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
    pub(super) products: Vec<T>,
    /// The quotient and remainder of each finished product by the shrunk `m`.
    divided: Vec<(T, T)>,
    /// Sums of pieces, 0 modulo `m_ν`.
    pub(super) sums: Vec<Entry<T>>,
    /// The prime and a generator of each choice that is alone. They are not in the products.
    pub(super) alone: Vec<[T; 2]>,
    pub(super) screen: Screen,
}

impl<T> Default for Combiner<T> {
    fn default() -> Self {
        let (found, deferred, sums) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            found,
            deferred,
            numbers: Vec::new(),
            products: Vec::new(),
            divided: Vec::new(),
            alone: Vec::new(),
            screen: Screen::default(),
            sums,
        }
    }
}

/// What stays the same throughout one search.
pub struct Search<'a, 'b, T: Int> {
    /// The integers modulo `m`.
    pub ring: &'a Modulus<T>,
    /// What the levels point into.
    pub choices: &'a Choices<T>,
    /// None if the groups stay in the combiner.
    pub stream: Option<&'a mut Stream<'b, Combiner<T>>>,
}

/// What the primes so far have chosen.
pub(super) struct State<'a, T> {
    pub(super) mask: u64,
    /// The number of admissible generators; past the bound, one is kept.
    pub(super) count: u64,
    /// `m`, divided by the periods; none while that is `m` itself.
    pub(super) shrunk: Option<&'a T>,
    pub(super) products: Range<usize>,
    pub(super) sums: Range<usize>,
    /// The nodes of this level, at most, until threads have parted.
    pub(super) nodes: Option<usize>,
}

impl<T: Int> Combiner<T> {
    /// Adds the groups for one `ν`, whose idempotent is `start` and whose part
    /// of `s` has the given number.
    pub fn combine(&mut self, search: &mut Search<T>, levels: &[Level<T>], start: T, number: u32) {
        // A run has one value of s, which all its entries share.
        if search.stream.is_some() {
            self.numbers.clear();
        }
        let first = self.numbers.len() as u32;
        self.numbers.push(number);
        self.alone.clear();
        self.screen.clear();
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
            nodes: search.stream.is_some().then_some(1),
        };
        if !levels.is_empty() || search.stream.as_mut().is_none_or(|stream| stream.claims()) {
            self.descend(search, levels, &state);
        }
    }

    fn descend(&mut self, search: &mut Search<T>, levels: &[Level<T>], state: &State<T>) {
        let Search { ring, choices, .. } = *search;
        let Some((level, rest)) = levels.split_first() else {
            self.finish(ring, state);
            if let Some(stream) = &mut search.stream {
                let held = (self.found.len() + self.deferred.len()) as u64;
                if held * ring.value().cost().isqrt() >= SPILL {
                    stream.spill(self);
                }
            }
            return;
        };
        if search.stream.is_some()
            && state.sums.len() as u64 > (MOST_SUMS / ring.value().cost()).max(1)
        {
            let middle = state.sums.start + state.sums.len() / 2;
            for sums in [state.sums.start..middle, middle..state.sums.end] {
                let products = state.products.clone();
                self.descend(
                    search,
                    levels,
                    &State {
                        sums,
                        products,
                        ..*state
                    },
                );
            }
            return;
        }
        tick(level.choices.len() as u64 * state.products.len() as u64 * state.sums.len() as u64);
        let nodes = state.nodes.map(|nodes| nodes * level.choices.len());
        let nodes = nodes.filter(|nodes| *nodes < MANY_NODES && !rest.is_empty());
        let is_parting = state.nodes.is_some() && nodes.is_none();
        let mut last = None;
        if let Some(picked) = rest
            .is_empty()
            .then(|| self.pick(search, level, state))
            .flatten()
        {
            for choice in picked.into_iter().map(|index| &choices.choices[index]) {
                if level.due & !(state.mask | choice.mask) == 0 {
                    self.choose(search, levels, state, (choice, None), &mut last);
                }
            }
            return;
        }
        for choice in &choices.choices[level.choices.clone()] {
            if level.due & !(state.mask | choice.mask) != 0 {
                continue;
            } else if let Some(stream) = &mut search.stream {
                if stream.refusal.is_some() || (is_parting && !stream.claims()) {
                    continue;
                }
            }
            self.choose(search, levels, state, (choice, nodes), &mut last);
        }
    }

    /// Descends by one choice of the first of the `levels`, to a level with so many nodes.
    #[inline(always)]
    fn choose(
        &mut self,
        search: &mut Search<T>,
        levels: &[Level<T>],
        state: &State<T>,
        (choice, nodes): (&Choice, Option<usize>),
        last: &mut Option<(u32, T)>,
    ) {
        let (Search { ring, choices, .. }, level) = (&*search, &levels[0]);
        let (products, sums) = (self.products.len(), self.sums.len());
        let count = state.count.saturating_mul(choice.count);
        let shrunk = match choice.period {
            0 => state.shrunk,
            period => {
                let modulus = state.shrunk.unwrap_or(ring.value());
                Some(shrink(modulus, &level.p, period, last))
            }
        };
        let mut generators = &choices.generators[choice.generators.clone()];
        if choice.is_alone {
            self.alone.push([level.p.clone(), generators[0].clone()]);
            generators = &[];
        }
        let next = State {
            mask: state.mask | choice.mask,
            count,
            shrunk,
            products: self.multiply(ring, generators, state, count),
            sums: self.add_pieces(search, choice, level.stride, state),
            nodes,
        };
        self.descend(search, &levels[1..], &next);
        if choice.is_alone {
            self.alone.pop();
        }
        self.products.truncate(products);
        self.sums.truncate(sums);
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
        if generators.first().is_none_or(T::is_one) {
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
        search: &Search<T>,
        choice: &Choice,
        stride: u32,
        state: &State<T>,
    ) -> Range<usize> {
        if choice.pieces.is_empty() {
            return state.sums.clone();
        }
        let start = self.sums.len();
        for index in state.sums.clone() {
            for piece in &search.choices.pieces[choice.pieces.clone()] {
                let old = &self.sums[index];
                let (t, mut s) = (search.ring.add(&old.t, &piece.t), old.s.clone());
                if piece.s != (0..1) {
                    let first = self.numbers.len() as u32;
                    for position in s {
                        let number = self.numbers[position as usize];
                        self.numbers
                            .extend(piece.s.clone().map(|s| number + s * stride));
                    }
                    s = first..u32::try_from(self.numbers.len()).expect("a cell is small");
                }
                self.sums.push(Entry { t, s });
            }
        }
        start..self.sums.len()
    }

    #[inline]
    fn finish(&mut self, ring: &Modulus<T>, state: &State<T>) {
        let (products, sums) = (
            &self.products[state.products.clone()],
            &self.sums[state.sums.clone()],
        );
        if state.count > MOST_GENERATORS {
            let y = self
                .alone
                .iter()
                .fold(products[0].clone(), |y, [_, x]| ring.mul(&y, x));
            let whole = |sum: &Entry<T>| Entry {
                t: ring.add(&y, &sum.t),
                s: sum.s.clone(),
            };
            return self.deferred.extend(sums.iter().map(whole));
        }
        let Some(shrunk) = state.shrunk else {
            let least = |sum: &Entry<T>| products.iter().map(|y| ring.add(y, &sum.t)).min();
            let found = sums.iter().filter_map(|sum| {
                Some(Entry {
                    t: least(sum)?,
                    s: sum.s.clone(),
                })
            });
            return self.found.extend(found);
        };
        let divide = |x: &T| match x < shrunk {
            true => (T::zero(), x.clone()),
            false => x.div_rem(shrunk),
        };
        self.divided.clear();
        self.divided.extend(products.iter().map(divide));
        for sum in sums {
            let ((whole, shift), mut least) = (divide(&sum.t), ring.value().clone());
            for (quotient, residue) in &self.divided {
                let t = shrunk.add_mod(residue, &shift);
                if t >= least {
                    continue;
                } else if self.alone.is_empty() {
                    least = t;
                } else {
                    // The steps from t to the sum. A lap of m is a multiple of each prime.
                    let steps = quotient.plus(&whole).plus(&T::from(u64::from(t < shift)));
                    least = least.min(avoid(t, &steps, shrunk, &self.alone));
                }
            }
            self.found.push(Entry {
                t: least,
                s: sum.s.clone(),
            });
        }
    }
}

/// `modulus / p^period`, from the `last` such quotient. The periods of neighbouring
/// choices are close, so this seldom divides by more than a word.
#[inline]
fn shrink<'a, T: Int>(modulus: &T, p: &T, period: u32, last: &'a mut Option<(u32, T)>) -> &'a T {
    let (known, quotient) = last.get_or_insert_with(|| (0, modulus.clone()));
    match period.cmp(known) {
        Ordering::Less => *quotient = quotient.times(&p.power(*known - period)),
        Ordering::Greater => *quotient = quotient.over(&p.power(period - *known)),
        Ordering::Equal => {}
    }
    *known = period;
    quotient
}

/// The least `t + k * step` for which none of the primes in `alone` divides `steps - k`.
#[inline]
fn avoid<T: Int>(mut t: T, steps: &T, step: &T, alone: &[[T; 2]]) -> T {
    let rests = alone
        .iter()
        .map(|[p, _]| [p.saturated(), steps.modulo(p).saturated()]);
    let rests: SmallVec<[[u64; 2]; 4]> = rests.collect();
    let mut k = 0;
    while rests.iter().any(|[p, rest]| k % p == *rest) {
        (t, k) = (t.plus(step), k + 1);
    }
    t
}
