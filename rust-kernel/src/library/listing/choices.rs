//! What each prime can contribute to a group with given `m` and `ν`: its Sylow
//! subgroup of `Δ`, and its parts of `s` and `r`.
//!
//! All residues are modulo `m`. The units that act are 1 outside `m_ν`.

use crate::arith::{Int, Modulus};
use crate::classify::{Epsilon, Local};
use crate::library::base::Sieve;
use smallvec::SmallVec;
use std::ops::Range;

/// The most admissible generators that are written out.
pub const MOST_GENERATORS: u64 = 1 << 10;

/// A prime of `m`.
#[derive(Debug)]
pub struct Component<T> {
    /// The prime.
    pub p: T,
    /// Its position among the primes of the order.
    pub index: usize,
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
    /// The exponent in the order of the action.
    pub o: u32,
    /// Its [`Local::pin`].
    pub pin: u32,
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
    /// Whether it moves only its own component. Its admissible generators are then
    /// all the units that are 1 modulo `m` so shrunk, and modulo no further power of
    /// the prime; so one is kept, and the count is 1.
    pub is_alone: bool,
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

impl<T: Int> Choices<T> {
    /// Forgets everything.
    pub fn clear(&mut self) {
        self.choices.clear();
        self.generators.clear();
        self.pieces.clear();
    }

    /// Adds the pieces of a prime of `r` for every `o` up to `depth`, sorted
    /// by `o` and pin.
    pub fn add_pieces(
        &mut self,
        ring: &Modulus<T>,
        at: &Component<T>,
        depth: u32,
        sieve: &Sieve,
    ) -> Range<usize> {
        let start = self.pieces.len();
        let (is_two, minus) = (at.p.to_word() == Some(2), ring.neg(&at.idempotent));
        for o in 0..=depth {
            // The families come by increasing r, so p^r is kept up.
            let mut power = (0, at.idempotent.clone());
            let local = Local {
                o,
                ..Local::outside_r(is_two, at.m, at.n)
            };
            sieve.families(at.index, &local, |family| {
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
}
