//! Listing one cell. `Δ` is put together from its Sylow subgroups; the group of
//! units is never formed.

use super::choices::Choices;
use super::combine::{Combiner, Entry, Level, Search};
use super::frame::{Frame, Ground};
use super::runs::Runs;
use super::stream::{Pass, Stream};
use super::sylows::Source;
use crate::arith::{Int, Modulus};
use crate::classify::Minimal;
use crate::interrupt::tick;
use crate::library::base::{Cell, Sieve};
use crate::refusal::Result;
use smallvec::SmallVec;
use std::ops::Range;
use std::sync::atomic::Ordering;

/// Lists cells whose `m` is of type `T`, and keeps its room between them.
#[derive(Debug)]
pub struct Lister<T> {
    frame: Frame<T>,
    choices: Choices<T>,
    levels: Vec<Level<T>>,
    combiner: Combiner<T>,
    runs: Runs<T>,
}

impl<T> Default for Lister<T> {
    fn default() -> Self {
        Self {
            frame: Frame::default(),
            choices: Choices::default(),
            levels: Vec::new(),
            combiner: Combiner::default(),
            runs: Runs::default(),
        }
    }
}

impl<T: Int> Lister<T> {
    /// Lists a cell, for [`Self::runs`] to give.
    pub fn list<O: Int>(&mut self, ground: &Ground<O>, cell: &Cell<O>) -> Result<()> {
        self.runs.clear();
        if let Some(numbers) = self.add_cell(ground, cell, None) {
            let s_of = |number| self.frame.s_of(number);
            search_deferred(&mut self.combiner, ground, &cell.m.value, &|number| {
                s_of(number).cast()
            })?;
            self.runs.sort(&self.combiner, numbers, s_of);
        }
        Ok(())
    }

    /// Each `s` of the cell with its values of `t`, all in increasing order.
    pub fn runs(&self) -> impl Iterator<Item = (&T, impl ExactSizeIterator<Item = &T>)> {
        self.runs.iter(&self.combiner.found)
    }

    /// Visits the values of `t` in a run, in no order and some thousands at a time.
    /// Listers with the same `pass` share them out.
    pub fn stream<O: Int>(
        &mut self,
        ground: &Ground<O>,
        cell: &Cell<O>,
        pass: &Pass,
        visit: &dyn Fn(Vec<O>) -> Result<()>,
    ) -> Result<()> {
        let is_run = cell.s.len() == ground.order.primes.len();
        assert!(is_run, "only a run is streamed");
        let s = ground.order.divisor(&cell.s);
        let mut spill = |combiner: &mut Combiner<T>| {
            search_deferred(combiner, ground, &cell.m.value, &|_| s.clone())?;
            visit(
                combiner
                    .found
                    .drain(..)
                    .map(|entry| entry.t.cast())
                    .collect(),
            )
        };
        let mut stream = Stream::new(&mut spill, pass);
        self.add_cell(ground, cell, Some(&mut stream));
        stream.spill(&mut self.combiner);
        pass.below.fetch_add(stream.below, Ordering::Relaxed);
        stream.refusal.map_or(Ok(()), Err)
    }

    /// Finds the groups for each possible `ν`, and returns how many numbers an `s`
    /// can have; none if there is no such `ν`.
    fn add_cell<O: Int>(
        &mut self,
        ground: &Ground<O>,
        cell: &Cell<O>,
        mut stream: Option<&mut Stream<Combiner<T>>>,
    ) -> Option<u32> {
        self.combiner.found.clear();
        self.combiner.deferred.clear();
        self.combiner.numbers.clear();
        let (forced, optional) = Frame::<T>::bounds_on_nu(ground, cell)?;
        let ring = Modulus::new(cell.m.value.cast());
        let numbers = self.frame.set_up(ground, cell);
        let mut chosen = optional;
        while self.add_nu(&ring, forced | chosen, ground.sieve, stream.as_deref_mut()) && chosen > 0
        {
            chosen = (chosen - 1) & optional;
        }
        Some(numbers)
    }

    /// Adds the groups in which exactly the components of `nu` are acted on, and
    /// returns whether to go on.
    fn add_nu(
        &mut self,
        ring: &Modulus<T>,
        nu: u64,
        sieve: &Sieve,
        stream: Option<&mut Stream<Combiner<T>>>,
    ) -> bool {
        tick(256);
        self.choices.clear();
        self.levels.clear();
        let Frame {
            components,
            actors,
            factors,
        } = &mut self.frame;
        let is_in_nu = |position: usize| nu >> position & 1 == 1;
        // All the pieces come first: one prime without any ends the matter.
        let mut views: SmallVec<[(usize, Range<usize>); 8]> = SmallVec::new();
        for actor in actors.iter() {
            // The factors that act within ν go to the front.
            let (factors, mut live) = (&mut factors[actor.factors.clone()], 0);
            for index in 0..factors.len() {
                if factors[index].mask & nu != 0 {
                    factors.swap(live, index);
                    live += 1;
                }
            }
            let mut pieces = 0..0;
            if let Some(own) = actor.own.filter(|own| !is_in_nu(*own)) {
                let depth = factors[..live]
                    .iter()
                    .map(|factor| factor.roots.len())
                    .max();
                pieces = self.choices.add_pieces(
                    ring,
                    &components[own],
                    depth.unwrap_or(0) as u32,
                    sieve,
                );
                if pieces.is_empty() {
                    return true;
                }
            }
            views.push((live, pieces));
        }
        let mut sources: SmallVec<[Source<T>; 8]> = SmallVec::new();
        for (actor, (live, pieces)) in actors.iter().zip(views) {
            let factors = &factors[actor.factors.start..actor.factors.start + live];
            let component = actor.own.map(|own| &components[own]);
            if component.is_some() || live > 0 {
                let own = component.filter(|_| pieces.is_empty());
                sources.push(Source {
                    ring,
                    p: &actor.p,
                    factors,
                    own,
                    pieces,
                });
                self.levels.push(Level {
                    p: actor.p.clone(),
                    choices: 0..0,
                    stride: component.map_or(0, |component| component.stride),
                    due: factors.iter().fold(0, |mask, factor| mask | factor.mask),
                });
            }
        }
        // A component is due at the last level that reaches it.
        let mut later = 0;
        for level in self.levels.iter_mut().rev() {
            (level.due, later) = (level.due & !later, later | level.due);
        }
        let (mut start, mut number) = (T::zero(), 0);
        for (_, component) in components
            .iter()
            .enumerate()
            .filter(|(position, _)| is_in_nu(*position))
        {
            start = ring.add(&start, &component.idempotent);
            number += (component.m - component.s.start) * component.stride;
        }
        let mut stream = stream;
        let mut combine = |choices: &Choices<T>, levels: &[Level<T>]| {
            let mut search = Search {
                ring,
                choices,
                stream: stream.as_deref_mut(),
            };
            self.combiner
                .combine(&mut search, levels, start.clone(), number);
            stream
                .as_ref()
                .is_none_or(|stream| stream.refusal.is_none())
        };
        fill_levels(&mut self.choices, &sources, &mut self.levels, &mut combine)
    }
}

/// Calls `combine` for each way to give the last levels a sheaf from their `sources`,
/// until it returns false.
fn fill_levels<T: Int>(
    choices: &mut Choices<T>,
    sources: &[Source<T>],
    levels: &mut [Level<T>],
    combine: &mut impl FnMut(&Choices<T>, &[Level<T>]) -> bool,
) -> bool {
    let Some((source, rest)) = sources.split_first() else {
        return combine(choices, levels);
    };
    choices.for_sheaves(source, &mut |choices, sheaf| {
        levels[levels.len() - sources.len()].choices = sheaf;
        fill_levels(choices, rest, levels, combine)
    })
}

/// Gives the groups with many generators their canonical `t`, by the
/// general search. Those out of reach go first, so that a refusal is prompt.
fn search_deferred<T: Int, O: Int>(
    combiner: &mut Combiner<T>,
    &Ground { order, cx, .. }: &Ground<O>,
    m: &O,
    s_of: &dyn Fn(u32) -> O,
) -> Result<()> {
    if combiner.deferred.is_empty() {
        return Ok(());
    }
    let primes: Vec<O> = order.primes.iter().map(|prime| prime.p.clone()).collect();
    let n = order.value.over(m);
    for is_late in [false, true] {
        for Entry { t, s } in &combiner.deferred {
            let (mut group, value) = (Minimal::default(), s_of(combiner.numbers[s.start as usize]));
            group.fill([m, &n, &value, &t.cast()], &primes, cx)?;
            let search = group.search();
            if search.is_in_reach(cx) == is_late {
                let (t, s) = (search.least(cx)?.cast(), s.clone());
                combiner.found.push(Entry { t, s });
            }
        }
    }
    combiner.deferred.clear();
    Ok(())
}
