//! Making the choices of one prime: its cyclic subgroups of units. They can be as
//! many as the groups of a run, so they are not all held at once.

use super::choices::{Choice, Choices, Component, Factor, MOST_GENERATORS};
use crate::arith::{Int, Modulus};
use crate::classify::Sylow;
use crate::interrupt::tick;
use smallvec::SmallVec;
use std::ops::Range;

/// The words of generators at which a prime's choices so far are used and dropped.
const SHEAF: u64 = 1 << 13;

/// One prime's view of a cell.
pub struct Source<'a, T: Int> {
    /// The integers modulo `m`.
    pub ring: &'a Modulus<T>,
    /// The prime.
    pub p: &'a T,
    /// The groups on other components.
    pub factors: &'a [Factor<T>],
    /// Its own component, if it is in `ν`.
    pub own: Option<&'a Component<T>>,
    /// Its pieces, if it divides `r`.
    pub pieces: Range<usize>,
}

impl<T: Int> Choices<T> {
    /// Hands every choice of one prime to `take`, a *sheaf* at a time, until that
    /// returns false. Returns whether it never did.
    pub fn for_sheaves(&mut self, source: &Source<T>, take: &mut Take<T>) -> bool {
        let mut sheaf = Sheaf {
            starts: (self.choices.len(), self.generators.len()),
            most: (SHEAF / source.ring.value().cost().isqrt()) as usize,
            is_wanted: true,
            all: self,
            source,
            take,
        };
        sheaf.add_choices();
        sheaf.hand_over();
        sheaf.is_wanted
    }
}

/// What uses a stretch of choices, and says whether to go on.
pub type Take<'a, T> = dyn FnMut(&mut Choices<T>, Range<usize>) -> bool + 'a;

/// The choices of one prime that are not yet handed over.
struct Sheaf<'a, T: Int> {
    all: &'a mut Choices<T>,
    source: &'a Source<'a, T>,
    take: &'a mut Take<'a, T>,
    /// Where they and their generators start.
    starts: (usize, usize),
    /// The generators at which they are handed over.
    most: usize,
    is_wanted: bool,
}

impl<T: Int> Sheaf<'_, T> {
    fn hand_over(&mut self) {
        let choices = self.starts.0..self.all.choices.len();
        self.is_wanted = self.is_wanted && (choices.is_empty() || (self.take)(self.all, choices));
        self.all.choices.truncate(self.starts.0);
        self.all.generators.truncate(self.starts.1);
    }

    /// Adds every choice.
    ///
    /// A cyclic subgroup of order `p^k` has exactly one generator that is the
    /// standard root of that order in the first factor where it reaches it.
    fn add_choices(&mut self) {
        let Source {
            ring,
            p,
            factors,
            own,
            ..
        } = *self.source;
        self.add_subgroup(&ring.one(), 0, 0, 0);
        let depth = factors
            .iter()
            .map(|factor| factor.roots.len() as u32)
            .max()
            .unwrap_or(0);
        let own_depth = own.map_or(0, |own| own.n.min(own.m - 1));
        // 1 + m/p^k has order p^k, and moves only the prime's own component.
        let (mut quotient, mut own_root) = (ring.value().clone(), ring.one());
        for k in 1..=depth.max(own_depth) {
            if k <= own_depth {
                quotient = quotient.over(p);
                own_root = quotient.plus(&T::one());
            }
            let mut free: SmallVec<[(u64, T, u32); 4]> = SmallVec::new();
            let reach = |index: usize, most: u32| {
                let level = most.min(factors[index].roots.len() as u32);
                (level > 0).then(|| {
                    (
                        factors[index].mask,
                        factors[index].roots[level as usize - 1].clone(),
                        level,
                    )
                })
            };
            for (pivot, factor) in factors.iter().enumerate() {
                if let Some(root) = factor.roots.get(k as usize - 1) {
                    free.clear();
                    free.extend((0..pivot).filter_map(|index| reach(index, k - 1)));
                    free.extend((pivot + 1..factors.len()).filter_map(|index| reach(index, k)));
                    if own_depth > 0 {
                        free.push((0, own_root.clone(), k.min(own_depth)));
                    }
                    self.add_products(&free, root, factor.mask, k, 0);
                }
            }
            if k <= own_depth {
                // Here the generators are periodic: see `Search::new`.
                let j = depth.min(k - 1).max(1);
                free.clear();
                free.extend((0..factors.len()).filter_map(|index| reach(index, k - 1)));
                self.add_products(&free, &own_root, 0, j, k - j);
            }
        }
    }

    /// Adds the subgroups that `x` generates times any powers of the `free`
    /// roots, each given with its mask and the exponent of its order.
    fn add_products(&mut self, free: &[(u64, T, u32)], x: &T, mask: u64, k: u32, period: u32) {
        let Some(((bit, root, level), rest)) = free.split_first() else {
            return self.add_subgroup(x, mask, k, period);
        };
        self.add_products(rest, x, mask, k, period);
        let (mut x, source) = (x.clone(), self.source);
        for _ in 1..source.p.power(*level).saturated() {
            if !self.is_wanted {
                return;
            }
            x = source.ring.mul(&x, root);
            self.add_products(rest, &x, mask | bit, k, period);
        }
    }

    /// Adds `<x>`, of order `p^(k + period)`, once for each way to tie it to `t` at the
    /// prime itself.
    fn add_subgroup(&mut self, x: &T, mask: u64, k: u32, period: u32) {
        let source = self.source;
        let Source { ring, p, .. } = *source;
        let sylow = |k, pin, generator: &T| Sylow {
            p: p.clone(),
            k,
            pin,
            generator: generator.clone(),
        };
        // The two generators of a group of order 3 are quicker tried than reckoned.
        if mask == 0 && k > 0 && (k + period > 1 || p.saturated() > 3) {
            let start = self.all.generators.len();
            self.all.generators.push(x.clone());
            let generators = start..start + 1;
            return self.push(Choice {
                mask,
                generators,
                count: 1,
                period: k + period,
                is_alone: true,
                pieces: 0..0,
            });
        } else if source.pieces.is_empty() {
            return self.add_choice(ring, &sylow(k, 0, x), mask, period, 0..0);
        }
        let all = &self.all.pieces[source.pieces.clone()];
        let mut start = source.pieces.start + all.partition_point(|piece| piece.o < k);
        let end = source.pieces.start + all.partition_point(|piece| piece.o <= k);
        while start < end {
            let pin = self.all.pieces[start].pin;
            let stop =
                start + self.all.pieces[start..end].partition_point(|piece| piece.pin == pin);
            // One twist x^y for each unit y modulo p^pin.
            sylow(pin, 0, x).walk(ring, &ring.one(), |twisted| {
                self.add_choice(ring, &sylow(k, pin, twisted), mask, 0, start..stop);
            });
            start = stop;
        }
    }

    fn add_choice(
        &mut self,
        ring: &Modulus<T>,
        sylow: &Sylow<T>,
        mask: u64,
        period: u32,
        pieces: Range<usize>,
    ) {
        let (start, count) = (self.all.generators.len(), sylow.count().saturated());
        if count == 1 || count > MOST_GENERATORS {
            tick(4);
            self.all.generators.push(sylow.generator.clone());
        } else {
            sylow.walk(ring, &ring.one(), |x| self.all.generators.push(x.clone()));
        }
        let generators = start..self.all.generators.len();
        self.push(Choice {
            mask,
            generators,
            count,
            period,
            is_alone: false,
            pieces,
        });
    }

    fn push(&mut self, choice: Choice) {
        self.all.choices.push(choice);
        if self.all.generators.len() - self.starts.1 >= self.most {
            self.hand_over();
        }
    }
}
