//! Looking for a cyclic subgroup whose cosets can be enumerated.
//!
//! The choice of the word decides everything in a metacyclic group, and little
//! in a large group of another kind. So the first attempt gets the whole
//! allowance, and each later one a smaller share: a round costs about twice the
//! first attempt, however many there are.

use super::enumerate::{Monomial, Plan, Relators};
use super::{Presentation, Word};
use crate::context::Context;

/// The longest gap that a cautious attempt fills.
const CAUTIOUS: u64 = 12;
/// The most work that an attempt may do for each coset that it may hold.
const WORK_PER_COSET: u64 = 1 << 9;
/// The bytes that an entry takes with its label, in the reply and in GAP.
const ENTRY_BYTES: u64 = 64;

/// The action on the cosets of the first of the `candidates` that can be
/// enumerated with its share of the `cosets` and of the `work`.
pub fn search(
    presentation: &Presentation,
    candidates: &[Word],
    cosets: u64,
    work: u64,
    cx: &Context,
) -> Option<Monomial> {
    let mut cosets = cosets.min(u64::from(u32::MAX / 2));
    while !cx.has_room(cosets.saturating_mul(2 * presentation.rank as u64 * ENTRY_BYTES)) {
        cosets /= 2;
    }
    let relators = Relators::new(presentation);
    let syllables: u64 = presentation.relators.iter().map(|r| r.len() as u64).sum();
    let has_long = presentation.relators.iter().any(|r| r.letters() > CAUTIOUS);
    let fills = [u64::MAX, CAUTIOUS]
        .into_iter()
        .take(1 + usize::from(has_long));
    let attempts = candidates
        .iter()
        .flat_map(|word| fills.clone().map(move |fill| (word, fill)));
    (0u64..)
        .zip(attempts)
        .find_map(|(position, (generator, fill))| {
            let share = (4 * position).max(1);
            let cosets = cosets / share;
            let plan = Plan {
                relators: &relators,
                generator,
                cosets,
                fill: fill.min(cosets),
            };
            let work = (work / share).min(cosets.saturating_mul(WORK_PER_COSET + 4 * syllables));
            (generator.letters() < cosets)
                .then(|| plan.run(work))
                .flatten()
        })
}
