//! Changes that may shorten a presentation. Each leaves the group as it is.

use super::{Presentation, Syllable, Word};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// How many neighbours are tried on each side of a generator.
const NEIGHBOURS: usize = 3;

/// The automorphism `x -> y^left x y^right` of the free group.
#[derive(Debug)]
pub struct Nielsen {
    /// The generator that changes.
    pub x: usize,
    /// The one that multiplies it.
    pub y: usize,
    /// The exponent before `x`.
    pub left: BigInt,
    /// The exponent after `x`.
    pub right: BigInt,
}

impl Nielsen {
    /// The image of `x`.
    pub fn image(&self) -> Word {
        let syllables = [
            (self.y, self.left.clone()),
            (self.x, BigInt::one()),
            (self.y, self.right.clone()),
        ];
        syllables.into_iter().collect()
    }
}

/// The moves that cancel the most frequent neighbours of each generator.
pub fn nielsen_moves(presentation: &Presentation) -> Vec<Nielsen> {
    let mut counts = vec![BTreeMap::<Syllable, u64>::new(); 2 * presentation.rank];
    for relator in presentation.relators.iter().filter(|r| r.len() > 1) {
        for ((x, e), (y, f)) in relator.iter().zip(relator.iter().cycle().skip(1)) {
            // A neighbour of an inverse is the inverse neighbour on the other side.
            let after = (*y, if e.is_positive() { f.clone() } else { -f });
            *counts[2 * x + usize::from(e.is_positive())]
                .entry(after)
                .or_default() += 1;
            let before = (*x, if f.is_positive() { e.clone() } else { -e });
            *counts[2 * y + usize::from(f.is_negative())]
                .entry(before)
                .or_default() += 1;
        }
    }
    let mut moves = Vec::new();
    for (place, neighbours) in counts.into_iter().enumerate() {
        let mut neighbours: Vec<(Syllable, u64)> = neighbours.into_iter().collect();
        neighbours.sort_by_key(|((_, e), count)| (Reverse(*count), e.bits()));
        for ((y, e), count) in neighbours.into_iter().take(NEIGHBOURS) {
            let sides = match place % 2 {
                0 => vec![[-e, BigInt::zero()]],
                _ => vec![[BigInt::zero(), -&e], [e.clone(), -e]],
            };
            let x = place / 2;
            moves.extend(
                sides
                    .into_iter()
                    .map(|[left, right]| (count, Nielsen { x, y, left, right })),
            );
        }
    }
    moves.sort_by_key(|(count, _)| Reverse(*count));
    moves.into_iter().map(|(_, change)| change).collect()
}

/// The generator that a relator gives as a word in the others, with that word:
/// the one that is expected to leave the relators shortest.
pub fn elimination(presentation: &Presentation) -> Option<(usize, Word)> {
    // For each generator, its syllables and its letters.
    let mut uses = vec![(0u64, 0u64); presentation.rank];
    for (x, e) in presentation.relators.iter().flat_map(|r| r.iter()) {
        let letters = u64::try_from(e.magnitude()).unwrap_or(u64::MAX);
        uses[*x] = (uses[*x].0 + 1, uses[*x].1.saturating_add(letters));
    }
    let (mut best, mut seen) = (None, vec![0u32; presentation.rank]);
    for relator in &presentation.relators {
        relator.iter().for_each(|(x, _)| seen[*x] += 1);
        for (position, (x, e)) in relator.iter().enumerate() {
            if seen[*x] == 1 && e.magnitude().is_one() {
                let growth = (relator.len() as u64)
                    .saturating_sub(2)
                    .saturating_mul(uses[*x].1 - 1);
                let cost = (growth, relator.len(), uses[*x].0);
                if best.as_ref().is_none_or(|(least, _, _)| cost < *least) {
                    best = Some((cost, relator, position));
                }
            }
        }
        relator.iter().for_each(|(x, _)| seen[*x] = 0);
    }
    let (_, relator, position) = best?;
    let (rest, (x, e)): (Word, _) = (
        relator.rotated(position).skip(1).collect(),
        &relator[position],
    );
    Some((
        *x,
        if e.is_positive() {
            rest.inverse()
        } else {
            rest
        },
    ))
}

/// Merges the relators that are powers of one generator, and shortens all
/// other exponents by them.
pub fn reduce_powers(presentation: &mut Presentation) {
    let mut orders = vec![BigInt::zero(); presentation.rank];
    loop {
        presentation.relators.retain(|relator| {
            if let [(x, e)] = &relator[..] {
                orders[*x] = orders[*x].gcd(e);
            }
            relator.len() > 1
        });
        let is_long = |(x, e): &Syllable| !orders[*x].is_zero() && e.abs() * 2 > orders[*x];
        let shortest = |syllable: &Syllable| {
            let (x, e) = syllable;
            if !is_long(syllable) {
                return syllable.clone();
            }
            let least = e.mod_floor(&orders[*x]);
            (
                *x,
                if &least * 2 > orders[*x] {
                    least - &orders[*x]
                } else {
                    least
                },
            )
        };
        let mut is_changed = false;
        for relator in presentation
            .relators
            .iter_mut()
            .filter(|r| r.iter().any(is_long))
        {
            *relator = relator
                .iter()
                .map(shortest)
                .collect::<Word>()
                .cyclically_reduced();
            is_changed = true;
        }
        if !is_changed {
            break;
        }
    }
    let powers = orders
        .into_iter()
        .enumerate()
        .filter(|(_, order)| !order.is_zero());
    presentation
        .relators
        .extend(powers.map(|power| Word::from_iter([power])));
}

/// A product of conjugates of `long` and of `short` or its inverse that has
/// fewer syllables than `long`.
pub fn shortened(long: &Word, short: &Word) -> Option<Word> {
    for other in [short.clone(), short.inverse()] {
        let at = |word: &Word, position: usize| position % word.len();
        for (i, j) in (0..long.len()).flat_map(|i| (0..other.len()).map(move |j| (i, j))) {
            let pair = |k: usize| (&long[at(long, i + k)], &other[at(&other, j + k)]);
            let common = (0..other.len().min(long.len()))
                .take_while(|k| pair(*k).0 == pair(*k).1)
                .count();
            // Each end of the common part may merge two more syllables.
            if common > 0 && 2 * common + 2 > other.len() {
                let inverse = other.rotated(j).collect::<Word>().inverse();
                let product: Word = inverse.iter().cloned().chain(long.rotated(i)).collect();
                let product = product.cyclically_reduced();
                if product.len() < long.len() {
                    return Some(product);
                }
            }
        }
    }
    None
}
