//! What each prime can contribute to a group with given `m` and `ν`: its Sylow
//! subgroup of `Δ`, and its parts of `s` and `r`.
//!
//! All residues are modulo `m`. The units that act are 1 outside `m_ν`.

use crate::arith::{Int, Modulus};
use crate::classify::{Epsilon, Local, Sylow};
use crate::interrupt::tick;
use smallvec::SmallVec;
use std::ops::Range;

/// The most admissible generators that are written out.
pub const MOST_GENERATORS: u64 = 1 << 10;

/// A prime of `m`.
#[derive(Debug)]
pub struct Component<T> {
    /// The prime.
    pub p: T,
    /// Its exponent in `m`.
    pub m: u32,
    /// Its exponent in `n`.
    pub n: u32,
    /// 1 modulo `m_p` and 0 modulo the rest.
    pub idempotent: T,
    /// The exponents in `s` that the cell allows.
    pub s: Range<u32>,
    /// What one more in that exponent adds to the number of an `s`.
    pub stride: u32,
}

/// A cyclic group of units on which a prime `p` can draw.
#[derive(Debug)]
pub struct Factor<T> {
    /// The bit of the component that it moves.
    pub mask: u64,
    /// Its units of order `p, p^2, ...`.
    pub roots: SmallVec<[T; 4]>,
}

/// `t` at a prime of `r`, with the `s` that go with it.
#[derive(Debug)]
pub struct Piece<T> {
    /// `ε + r_p` modulo `m_p`, and 0 modulo the rest.
    pub t: T,
    /// The exponents in `s`, less the least that the cell allows.
    pub s: Range<u32>,
    o: u32,
    pin: u32,
}

/// One contribution of a prime.
#[derive(Debug)]
pub struct Choice {
    /// The other components that it moves.
    pub mask: u64,
    /// Its admissible generators; only one if there are too many.
    pub generators: Range<usize>,
    /// How many there really are, or the largest word.
    pub count: u64,
    /// By this power of the prime `m` shrinks in the search for `t_G`.
    pub period: u32,
    /// The pieces that go with it; empty unless the prime divides `r`.
    pub pieces: Range<usize>,
}

/// The choices of all primes, end to end, so that their room is reused.
#[derive(Debug)]
pub struct Choices<T> {
    /// The choices.
    pub choices: Vec<Choice>,
    /// What they point into.
    pub generators: Vec<T>,
    /// Likewise.
    pub pieces: Vec<Piece<T>>,
}

impl<T> Default for Choices<T> {
    fn default() -> Self {
        Self {
            choices: Vec::new(),
            generators: Vec::new(),
            pieces: Vec::new(),
        }
    }
}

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
    /// Forgets everything.
    pub fn clear(&mut self) {
        self.choices.clear();
        self.generators.clear();
        self.pieces.clear();
    }

    /// Adds the pieces of a prime of `r` for every `o` up to `depth`, sorted
    /// by `o` and pin.
    pub fn add_pieces(&mut self, ring: &Modulus<T>, at: &Component<T>, depth: u32) -> Range<usize> {
        let start = self.pieces.len();
        let (is_two, minus) = (at.p.to_word() == Some(2), ring.neg(&at.idempotent));
        for o in 0..=depth {
            // The families come by increasing r, so p^r is kept up.
            let mut power = (0, at.idempotent.clone());
            Local::families(is_two, at.m, at.n, o, |family| {
                let s = at.s.start.max(*family.s.start())..at.s.end.min(family.s.end() + 1);
                if s.is_empty() {
                    return;
                }
                if power.0 < family.r {
                    let factor = ring.reduce(&at.p.power(family.r - power.0));
                    power = (family.r, ring.mul(&power.1, &factor));
                }
                let t = match family.epsilon {
                    Epsilon::Plus => ring.add(&power.1, &at.idempotent),
                    Epsilon::Minus => ring.add(&power.1, &minus),
                };
                let s = s.start - at.s.start..s.end - at.s.start;
                self.pieces.push(Piece {
                    t,
                    s,
                    o,
                    pin: family.pin,
                });
            });
        }
        if depth > 0 {
            self.pieces[start..].sort_unstable_by_key(|piece| (piece.o, piece.pin));
        }
        start..self.pieces.len()
    }

    /// Adds every choice of one prime.
    ///
    /// A cyclic subgroup of order `p^k` has exactly one generator that is the
    /// standard root of that order in the first factor where it reaches it.
    pub fn add_choices(&mut self, source: &Source<T>) -> Range<usize> {
        let start = self.choices.len();
        let Source {
            ring,
            p,
            factors,
            own,
            ..
        } = *source;
        self.add_subgroup(source, &ring.one(), 0, 0, 0);
        let depth = factors
            .iter()
            .map(|factor| factor.roots.len() as u32)
            .max()
            .unwrap_or(0);
        let own_depth = own.map_or(0, |own| own.n.min(own.m - 1));
        // 1 + p^(e-k) has order p^k modulo p^e.
        let own_root = |k: u32| {
            let own = own.expect("only a prime of ν acts on itself");
            ring.add(&ring.mul(&p.power(own.m - k), &own.idempotent), &ring.one())
        };
        for k in 1..=depth.max(own_depth) {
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
                        free.push((0, own_root(k.min(own_depth)), k.min(own_depth)));
                    }
                    self.add_products(source, &free, root, factor.mask, k, 0);
                }
            }
            if k <= own_depth {
                // Here the generators are periodic: see `Search::new`.
                let j = depth.min(k - 1).max(1);
                free.clear();
                free.extend((0..factors.len()).filter_map(|index| reach(index, k - 1)));
                self.add_products(source, &free, &own_root(k), 0, j, k - j);
            }
        }
        start..self.choices.len()
    }

    /// Adds the subgroups that `x` generates times any powers of the `free`
    /// roots, each given with its mask and the exponent of its order.
    fn add_products(
        &mut self,
        source: &Source<T>,
        free: &[(u64, T, u32)],
        x: &T,
        mask: u64,
        k: u32,
        period: u32,
    ) {
        let Some(((bit, root, level), rest)) = free.split_first() else {
            return self.add_subgroup(source, x, mask, k, period);
        };
        self.add_products(source, rest, x, mask, k, period);
        let mut x = x.clone();
        for _ in 1..source.p.power(*level).saturated() {
            x = source.ring.mul(&x, root);
            self.add_products(source, rest, &x, mask | bit, k, period);
        }
    }

    /// Adds `<x>`, once for each way to tie it to `t` at the prime itself.
    fn add_subgroup(&mut self, source: &Source<T>, x: &T, mask: u64, k: u32, period: u32) {
        let Source { ring, p, .. } = *source;
        let sylow = |k, pin, generator: &T| Sylow {
            p: p.clone(),
            k,
            pin,
            generator: generator.clone(),
        };
        if source.pieces.is_empty() {
            return self.add_choice(ring, &sylow(k, 0, x), mask, period, 0..0);
        }
        let all = &self.pieces[source.pieces.clone()];
        let mut start = source.pieces.start + all.partition_point(|piece| piece.o < k);
        let end = source.pieces.start + all.partition_point(|piece| piece.o <= k);
        while start < end {
            let pin = self.pieces[start].pin;
            let stop = start + self.pieces[start..end].partition_point(|piece| piece.pin == pin);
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
        let (start, count) = (self.generators.len(), sylow.count().saturated());
        if count == 1 || count > MOST_GENERATORS {
            tick(4);
            self.generators.push(sylow.generator.clone());
        } else {
            sylow.walk(ring, &ring.one(), |x| self.generators.push(x.clone()));
        }
        let generators = start..self.generators.len();
        self.choices.push(Choice {
            mask,
            generators,
            count,
            period,
            pieces,
        });
    }
}
