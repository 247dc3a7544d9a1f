//! Shortening a presentation by Tietze moves. Length is counted in syllables
//! first, so a long exponent is never spelt out or traded for a longer word.

use super::moves::{elimination, nielsen_moves, reduce_powers, shortened, Nielsen};
use super::{Presentation, Word};

/// The syllables that may be visited, about a second's work, before the
/// presentation is left as it then is.
const EFFORT: u64 = 1 << 25;
/// The most syllables in a word for a generator.
const LONGEST: u64 = 1 << 12;

/// A presentation of the same group, with the ways there and back.
#[derive(Debug)]
pub struct Simplified {
    /// The new presentation.
    pub presentation: Presentation,
    /// Each old generator as a word in the new ones.
    pub images: Vec<Word>,
    /// Each new generator as a word in the old ones, unless that is too long.
    pub preimages: Vec<Option<Word>>,
    effort: u64,
}

/// Syllables, then the digits of their exponents.
fn size(relators: &[Word]) -> (u64, u64) {
    let syllables = || relators.iter().flat_map(|relator| relator.iter());
    (
        syllables().count() as u64,
        syllables().map(|(_, e)| e.bits()).sum(),
    )
}

/// Makes moves for as long as they shorten the presentation.
pub fn simplify(presentation: Presentation) -> Simplified {
    let letters: Vec<Word> = (0..presentation.rank).map(Word::letter).collect();
    let relators = presentation
        .relators
        .into_iter()
        .map(Word::cyclically_reduced)
        .collect();
    let mut state = Simplified {
        presentation: Presentation {
            relators,
            ..presentation
        },
        preimages: letters.iter().cloned().map(Some).collect(),
        images: letters,
        effort: EFFORT,
    };
    // Exponents are reduced last, since that can hide the move that undoes a
    // change of generators.
    loop {
        state
            .presentation
            .relators
            .retain(|relator| !relator.is_empty());
        if !(state.eliminate() || state.change_generator() || state.reduce() || state.shorten()) {
            return state;
        }
    }
}

impl Simplified {
    fn afford(&mut self, syllables: u64) -> bool {
        crate::interrupt::tick(syllables.min(self.effort));
        self.effort
            .checked_sub(syllables)
            .map(|left| self.effort = left)
            .is_some()
    }

    /// The relators with `image` in place of `x`, unless they grow far on the way.
    fn substituted(&mut self, x: usize, image: &Word) -> Option<Vec<Word>> {
        let (relators, before) = (
            &self.presentation.relators,
            size(&self.presentation.relators).0,
        );
        let lengths = relators
            .iter()
            .map(|relator| relator.substituted_length(x, image));
        let after = lengths.fold(0, u64::saturating_add);
        let is_short = after <= 16 * before + 1024
            && self
                .images
                .iter()
                .all(|word| word.substituted_length(x, image) <= LONGEST);
        if !(self.afford(before) && is_short && self.afford(after)) {
            return None;
        }
        let relators = self.presentation.relators.iter();
        Some(
            relators
                .map(|relator| relator.substituted(x, image).cyclically_reduced())
                .collect(),
        )
    }

    fn accept(&mut self, x: usize, image: &Word, relators: Vec<Word>) {
        self.presentation.relators = relators;
        self.images
            .iter_mut()
            .for_each(|word| *word = word.substituted(x, image));
    }

    fn eliminate(&mut self) -> bool {
        let Some((x, image)) = elimination(&self.presentation) else {
            return false;
        };
        let most = 2 * size(&self.presentation.relators).0 + 16;
        let Some(relators) = self
            .substituted(x, &image)
            .filter(|new| size(new).0 <= most)
        else {
            return false;
        };
        self.accept(x, &image, relators);
        self.preimages.remove(x);
        self.presentation.rank -= 1;
        for word in self
            .presentation
            .relators
            .iter_mut()
            .chain(&mut self.images)
        {
            *word = word
                .iter()
                .map(|(y, e)| (y - usize::from(*y > x), e.clone()))
                .collect();
        }
        true
    }

    /// Makes the best of the Nielsen moves, or the first that halves the length.
    fn change_generator(&mut self) -> bool {
        let before = size(&self.presentation.relators);
        let (mut least, mut best) = (before, None);
        for change in nielsen_moves(&self.presentation) {
            if let Some(relators) = self.substituted(change.x, &change.image()) {
                if size(&relators) < least {
                    (least, best) = (size(&relators), Some((change, relators)));
                }
            }
            if 2 * least.0 <= before.0 || self.effort < before.0 {
                break;
            }
        }
        let Some((change, relators)) = best else {
            return false;
        };
        self.accept(change.x, &change.image(), relators);
        self.preimages[change.x] = self.preimage(&change);
        true
    }

    /// The new `x` of a move, in the old generators.
    fn preimage(&self, Nielsen { x, y, left, right }: &Nielsen) -> Option<Word> {
        let (x, y) = (self.preimages[*x].as_ref()?, self.preimages[*y].as_ref()?);
        let factors = [(y, -left), (x, 1.into()), (y, -right)];
        let mut word = Word::default();
        for (base, e) in factors {
            if base.power_length(&e).saturating_add(word.len() as u64) > LONGEST {
                return None;
            }
            word.push_power(base, &e);
        }
        Some(word)
    }

    fn reduce(&mut self) -> bool {
        let before = size(&self.presentation.relators);
        reduce_powers(&mut self.presentation);
        self.afford(before.0) && size(&self.presentation.relators) < before
    }

    /// Shortens each relator by the others.
    fn shorten(&mut self) -> bool {
        let (count, mut is_changed) = (self.presentation.relators.len(), false);
        for (i, j) in (0..count).flat_map(|i| (0..count).map(move |j| (i, j))) {
            let [long, short] = [i, j].map(|k| self.presentation.relators[k].len() as u64);
            if self.effort < 16 {
                break;
            } else if self.afford(16)
                && i != j
                && (2..=long + 1).contains(&short)
                && self.afford(long * short * short.min(8))
            {
                let relators = &mut self.presentation.relators;
                if let Some(word) = shortened(&relators[i], &relators[j]) {
                    (relators[i], is_changed) = (word, true);
                }
            }
        }
        is_changed
    }
}
