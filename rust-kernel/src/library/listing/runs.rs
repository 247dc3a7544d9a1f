//! Putting the groups of a cell in order: a sort by `t`, which many groups
//! share, and then one pass that deals them to their values of `s`.

use super::combine::{Combiner, Entry};
use crate::arith::Int;
use crate::interrupt::tick;
use std::ops::Range;

/// The order of a cell's groups.
#[derive(Debug)]
pub struct Runs<T> {
    /// Each `s`, its number and its stretch of `sorted`.
    runs: Vec<(T, u32, Range<u32>)>,
    /// Positions among the entries, run by run.
    sorted: Vec<u32>,
    /// What [`sort_by_t`] makes.
    keys: Vec<u64>,
    /// For each number of an `s`, first its groups, then where its run goes on.
    tally: Vec<u32>,
}

impl<T> Default for Runs<T> {
    fn default() -> Self {
        Self {
            runs: Vec::new(),
            sorted: Vec::new(),
            keys: Vec::new(),
            tally: Vec::new(),
        }
    }
}

impl<T: Int> Runs<T> {
    /// Becomes the order of an empty cell.
    pub fn clear(&mut self) {
        self.runs.clear();
    }

    /// Each `s` with its values of `t`, given the entries that were sorted.
    pub fn iter<'a>(
        &'a self,
        found: &'a [Entry<T>],
    ) -> impl Iterator<Item = (&'a T, impl ExactSizeIterator<Item = &'a T>)> {
        self.runs.iter().map(move |(s, _, run)| {
            let positions = self.sorted[run.start as usize..run.end as usize].iter();
            (
                s,
                positions.map(move |position| &found[*position as usize].t),
            )
        })
    }

    /// Sorts what `combiner` found, whose values of `s` have numbers below `numbers`.
    pub fn sort(&mut self, combiner: &Combiner<T>, numbers: u32, s_of: impl Fn(u32) -> T) {
        let Combiner {
            found,
            numbers: all,
            ..
        } = combiner;
        let mask = sort_by_t(found, &mut self.keys);
        let numbers_of = |entry: &Entry<T>| &all[entry.s.start as usize..entry.s.end as usize];
        self.tally.clear();
        self.tally.resize(numbers as usize, 0);
        for number in found.iter().flat_map(numbers_of) {
            self.tally[*number as usize] += 1;
        }
        for number in (0..numbers).filter(|number| self.tally[*number as usize] > 0) {
            self.runs.push((s_of(number), number, 0..0));
        }
        self.runs.sort_unstable_by(|x, y| x.0.cmp(&y.0));
        let mut end = 0;
        for (_, number, run) in &mut self.runs {
            let start = end;
            end += std::mem::replace(&mut self.tally[*number as usize], start);
            *run = start..end;
        }
        self.sorted.clear();
        self.sorted.resize(end as usize, 0);
        for keys in self.keys.chunks(1 << 12) {
            tick(4 * keys.len() as u64);
            for position in keys.iter().map(|key| (key & mask) as u32) {
                for number in numbers_of(&found[position as usize]) {
                    let slot = &mut self.tally[*number as usize];
                    self.sorted[*slot as usize] = position;
                    *slot += 1;
                }
            }
        }
    }
}

/// Fills `keys` with a word for each entry, in order of `t`, and returns the
/// mask that leaves of a key the entry's position. The rest of the word is the
/// top of `t`, so the sort seldom has to look at an entry.
fn sort_by_t<T: Int>(found: &[Entry<T>], keys: &mut Vec<u64>) -> u64 {
    let shift = (found.len() as u64).bits();
    let mask = (1 << shift) - 1;
    let longest = found.iter().map(|entry| entry.t.bits()).max().unwrap_or(0);
    let dropped = (longest.min(64) + shift).saturating_sub(64);
    let top = |t: &T| {
        if longest <= 64 {
            t.saturated()
        } else {
            floating(t)
        }
    };
    let key = |(position, entry): (u64, &Entry<T>)| top(&entry.t) >> dropped << shift | position;
    keys.clear();
    keys.extend((0..).zip(found).map(key));
    sort_in_pieces(keys);
    if dropped > 0 {
        let t_of = |key: &u64| &found[(key & mask) as usize].t;
        for ties in keys.chunk_by_mut(|x, y| x >> shift == y >> shift) {
            ties.sort_unstable_by(|x, y| {
                tick(4);
                t_of(x).cmp(t_of(y))
            });
        }
    }
    mask
}

/// A word that never falls as `t` grows: its length, and then the top of its last limb.
fn floating<T: Int>(t: &T) -> u64 {
    const LENGTH_BITS: u32 = 20;
    let limb = t.limbs().last().unwrap_or(0);
    match t.bits() {
        bits if bits >> LENGTH_BITS > 0 => u64::MAX,
        bits => bits << (64 - LENGTH_BITS) | limb.wrapping_shl(limb.leading_zeros()) >> LENGTH_BITS,
    }
}

/// Sorts, with a chance to interrupt between pieces of bounded length.
fn sort_in_pieces(keys: &mut [u64]) {
    tick(keys.len() as u64);
    if keys.len() <= 1 << 22 {
        return keys.sort_unstable();
    }
    let (low, _, high) = keys.select_nth_unstable(keys.len() / 2);
    sort_in_pieces(low);
    sort_in_pieces(high);
}
