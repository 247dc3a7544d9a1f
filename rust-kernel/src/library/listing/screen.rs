//! Telling on which side of a band a group's `t` lies, without finding that `t`.
//!
//! The canonical `t` is the least of the residues `xy + c`, over the generators `x` of
//! the last prime and the products `y` of the others. As a fraction of the modulus, in
//! units of `2^-64`, each takes one wrapping multiplication. That falls short by less
//! than the *slack*, so only a group near the band needs exact arithmetic.
//!
//! With the slack added, an *estimate* is at least the fraction. One that wraps round is
//! less than the slack, and decides nothing.

use super::choices::{Choices, MOST_GENERATORS};
use crate::arith::Int;
use crate::interrupt::tick;
use std::ops::Range;

/// For a longer `m`, the slack would leave little to decide.
const MOST_BITS: u64 = 56;
/// The most that the primes which are alone may multiply to.
const MOST_ALONE: u64 = 64;

/// What the primes before the last have chosen.
pub struct Node<'a, T> {
    /// `m`.
    pub m: &'a T,
    /// `m`, divided by the periods.
    pub shrunk: &'a T,
    /// The product of the primes that are alone. They may add any multiple of `shrunk`
    /// by a number prime to them.
    pub alone: u64,
    /// The components that the last prime must move.
    pub due: u64,
    /// The number of admissible generators.
    pub count: u64,
    /// Those generators.
    pub products: &'a [T],
}

/// A choice of the last prime, with one of its pieces.
#[derive(Debug, Clone, Copy)]
struct Leaf {
    /// The piece, as a fraction.
    shift: u64,
    /// The least estimate so far.
    least: u64,
    /// The next generator to try.
    next: u32,
    /// Where the generators end.
    end: u32,
    choice: u32,
}

/// The last prime's choices, and the room to sift them in.
#[derive(Debug, Default)]
pub struct Screen {
    /// The modulus and the due components for which the leaves were made.
    key: Option<[u64; 2]>,
    leaves: Vec<Leaf>,
    /// The most generators of a leaf; the largest word if a choice has a period.
    most: u64,
    /// The fractions of the products, by fours; the last is repeated to fill up.
    products: Vec<[u64; 4]>,
    /// The leaves that still have generators to try.
    open: Vec<Leaf>,
    /// The choice of each group that was not found below the band.
    left: Vec<u32>,
}

impl Screen {
    /// Forgets the last prime's choices, which have changed.
    pub fn clear(&mut self) {
        self.key = None;
    }

    /// Sifts the groups that the choices in `level` make with the `node` and its `sums`.
    /// Returns the choices that need exact arithmetic, and the groups of the others
    /// that lie below the `band`; the rest lie above it. None if it cannot serve.
    pub fn sift<'a, T: Int + 'a>(
        &mut self,
        band: &Range<u64>,
        (all, level): (&Choices<T>, Range<usize>),
        node: &Node<T>,
        sums: impl ExactSizeIterator<Item = &'a T>,
    ) -> Option<(Vec<usize>, u64)> {
        if node.m.bits() > MOST_BITS || node.alone > MOST_ALONE {
            return None;
        }
        let (shrunk, slack) = (node.shrunk.saturated(), 2 * node.m.saturated() + 8);
        let modulus = shrunk * node.alone;
        let reciprocal = u128::MAX / u128::from(modulus);
        // The fractional part of x / modulus, short by less than two units.
        let fraction = |x: u64| (reciprocal.wrapping_mul(x.into()) >> 64) as u64;
        if self.key.replace([modulus, node.due]) != Some([modulus, node.due]) {
            self.make_leaves(all, level, node.due, fraction);
        }
        if node.count.saturating_mul(self.most) > MOST_GENERATORS {
            return None;
        }
        let bound = |t| if t < modulus { fraction(t) } else { u64::MAX };
        let (low, high) = (bound(band.start), bound(band.end).saturating_add(slack + 2));
        let four = |ys: &[T]| [0, 1, 2, 3].map(|i| fraction(ys[i.min(ys.len() - 1)].saturated()));
        self.products.clear();
        self.products.extend(node.products.chunks(4).map(four));
        let (width, mut undecided) = (sums.len(), Vec::new());
        self.left.clear();
        for sum in sums {
            let units = (0..node.alone).filter(|j| num_integer::gcd(*j, node.alone) == 1);
            let shifts = units.map(|j| fraction(sum.saturated() + j * shrunk).wrapping_add(slack));
            self.open.clone_from(&self.leaves);
            while !self.open.is_empty() {
                for shift in shifts.clone() {
                    self.try_next(&all.generators, shift, slack..low);
                }
                self.open.retain_mut(|leaf| {
                    leaf.next += 1;
                    if leaf.next == leaf.end {
                        self.left.push(leaf.choice);
                        undecided.extend((leaf.least <= high).then_some(leaf.choice as usize));
                    }
                    leaf.next < leaf.end
                });
            }
        }
        undecided.sort_unstable();
        undecided.dedup();
        let groups_of = |index: &usize| all.choices[*index].pieces.len().max(1);
        let decided = self.leaves.len() - undecided.iter().map(groups_of).sum::<usize>();
        let is_decided = |choice: &&u32| undecided.binary_search(&(**choice as usize)).is_err();
        let above = self.left.iter().filter(is_decided).count();
        Some((undecided, (decided * width - above) as u64))
    }

    fn make_leaves<T: Int>(
        &mut self,
        all: &Choices<T>,
        level: Range<usize>,
        due: u64,
        fraction: impl Fn(u64) -> u64,
    ) {
        self.leaves.clear();
        self.most = 1;
        for index in level.filter(|index| due & !all.choices[*index].mask == 0) {
            let choice = &all.choices[index];
            self.most = self.most.max(if choice.period == 0 {
                choice.count
            } else {
                u64::MAX
            });
            let pieces = all.pieces[choice.pieces.clone()].iter();
            let shifts = pieces.map(|piece| fraction(piece.t.saturated()));
            let shifts = shifts.chain(choice.pieces.is_empty().then_some(0));
            self.leaves.extend(shifts.map(|shift| Leaf {
                shift,
                least: u64::MAX,
                next: choice.generators.start as u32,
                end: choice.generators.end as u32,
                choice: index as u32,
            }));
        }
    }

    /// Tries each open leaf's next generator, and drops those with an estimate `below`.
    /// No branch depends on an estimate, since none could be predicted.
    #[inline]
    fn try_next<T: Int>(&mut self, generators: &[T], shift: u64, below: Range<u64>) {
        let width = below.end.saturating_sub(below.start);
        for ys in &self.products {
            let (open, mut kept) = (&mut self.open[..], 0usize);
            tick(open.len() as u64);
            for index in 0..open.len() {
                let mut leaf = open[index];
                let (x, c) = (
                    generators[leaf.next as usize].saturated(),
                    leaf.shift.wrapping_add(shift),
                );
                let [p, q, r, s] = ys.map(|y| y.wrapping_mul(x).wrapping_add(c));
                let least = p.min(q).min(r.min(s));
                leaf.least = leaf.least.min(least);
                open[kept] = leaf;
                kept = kept.wrapping_add(usize::from(least.wrapping_sub(below.start) >= width));
            }
            self.open.truncate(kept);
        }
    }
}
