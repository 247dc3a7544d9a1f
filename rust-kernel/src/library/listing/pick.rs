//! Picking those choices of the last prime that a pass through a run needs.
//!
//! A pass that takes a sample needs one choice in so many. A pass that wants only a band of
//! `t` needs those that the screen cannot place outside it. Any other pass needs them all.

use super::combine::{Combiner, Level, Search, State};
use super::screen::Node;
use crate::arith::Int;

/// A last level with fewer choices is not worth a screen.
const MANY_CHOICES: usize = 8;

impl<T: Int> Combiner<T> {
    /// The choices of the last `level` that a sample or the screen leaves to this
    /// thread; none if neither is in use.
    #[inline]
    pub(super) fn pick(
        &mut self,
        search: &mut Search<T>,
        level: &Level<T>,
        state: &State<T>,
    ) -> Option<Vec<usize>> {
        let (m, stream) = (search.ring.value(), search.stream.as_mut()?);
        let (pass, choices) = (stream.pass, level.choices.clone());
        let band = pass.band.as_ref().filter(|_| choices.len() >= MANY_CHOICES);
        if band.is_none() && pass.stride == 1 {
            return None;
        } else if stream.refusal.is_some() || (state.nodes.is_some() && !stream.claims()) {
            return Some(Vec::new());
        }
        let Some(band) = band.filter(|_| pass.stride == 1) else {
            return Some(stream.sample(choices));
        };
        let node = Node {
            m,
            shrunk: state.shrunk.unwrap_or(m),
            alone: self
                .alone
                .iter()
                .fold(1, |x: u64, [p, _]| x.saturating_mul(p.saturated())),
            due: level.due & !state.mask,
            count: state.count,
            products: &self.products[state.products.clone()],
        };
        let sums = self.sums[state.sums.clone()].iter().map(|sum| &sum.t);
        let sifted = self
            .screen
            .sift(band, (search.choices, choices.clone()), &node, sums);
        let (picked, below) = sifted.unwrap_or_else(|| (choices.collect(), 0));
        stream.below += below;
        Some(picked)
    }
}
