//! Listing one cell in sorted order. `Δ` is put together from its Sylow
//! subgroups; the group of units is never formed.

use super::cell::Cell;
use super::choices::{Choices, Component, Factor, Source};
use super::combine::{Combiner, Entry, Level};
use super::order::{Order, Units};
use super::runs::Runs;
use crate::arith::{Int, Modulus};
use crate::classify::{Minimal, Parameters};
use crate::context::Context;
use crate::interrupt::tick;
use crate::refusal::Result;
use smallvec::SmallVec;
use std::ops::Range;

/// A prime of `n` that can act on a prime of `m`, or divides `m` itself.
#[derive(Debug)]
struct Actor<T> {
    p: T,
    /// The position of its own component, if it divides `m`.
    own: Option<usize>,
    /// A stretch of [`Lister::factors`].
    factors: Range<usize>,
}

/// Lists cells whose `m` is of type `T`, and keeps its room between them.
#[derive(Debug)]
pub struct Lister<T> {
    components: Vec<Component<T>>,
    /// By decreasing prime, so that 2, which can move every component, is last.
    actors: Vec<Actor<T>>,
    factors: Vec<Factor<T>>,
    choices: Choices<T>,
    levels: Vec<Level<T>>,
    combiner: Combiner<T>,
    runs: Runs<T>,
}

impl<T> Default for Lister<T> {
    fn default() -> Self {
        Self {
            components: Vec::new(),
            actors: Vec::new(),
            factors: Vec::new(),
            choices: Choices::default(),
            levels: Vec::new(),
            combiner: Combiner::default(),
            runs: Runs::default(),
        }
    }
}

impl<T: Int> Lister<T> {
    /// Lists a cell, for [`Self::runs`] to give.
    pub fn list<O: Int>(
        &mut self,
        order: &Order<O>,
        units: &Units<O>,
        cell: &Cell<O>,
        cx: &Context,
    ) -> Result<()> {
        self.runs.clear();
        self.combiner.found.clear();
        self.combiner.numbers.clear();
        let Some((forced, optional)) = Self::bounds_on_nu(order, cell) else {
            return Ok(());
        };
        let ring = Modulus::new(cell.m.value.cast());
        let numbers = self.set_up(order, units, cell);
        let mut chosen = optional;
        loop {
            self.add_nu(&ring, forced | chosen);
            if chosen == 0 {
                break;
            }
            chosen = (chosen - 1) & optional;
        }
        if !self.combiner.deferred.is_empty() {
            self.search_deferred(order, &cell.m.value, cx)?;
        }
        self.runs.sort(&self.combiner, numbers, |number| {
            s_of(&self.components, number)
        });
        Ok(())
    }

    /// Each `s` of the cell with its values of `t`, all in increasing order.
    pub fn runs(&self) -> impl Iterator<Item = (&T, impl ExactSizeIterator<Item = &T>)> {
        self.runs.iter(&self.combiner.found)
    }

    /// The components that must be in `ν` and the others that may be, as
    /// masks; none if that shows the cell to be empty.
    fn bounds_on_nu<O: Int>(order: &Order<O>, cell: &Cell<O>) -> Option<(u64, u64)> {
        let m = &cell.m.exponents;
        let mut is_reached: SmallVec<[bool; 16]> = SmallVec::from_elem(false, m.len());
        let (mut forced, mut optional, mut position) = (0, 0, 0);
        for (index, prime) in order.primes.iter().enumerate() {
            if m[index] < prime.e {
                prime
                    .targets
                    .iter()
                    .for_each(|target| is_reached[target.index] = true);
            }
            if m[index] > 0 {
                let may = is_reached[index] && cell.s.as_ref().is_none_or(|s| s[index] == m[index]);
                match (may, m[index] == prime.e) {
                    (true, true) => forced |= 1 << position,
                    (true, false) => optional |= 1 << position,
                    (false, true) => return None,
                    (false, false) => {}
                }
                position += 1;
            }
        }
        Some((forced, optional))
    }

    /// Fills the components and the actors, and returns how many numbers an `s` can have.
    fn set_up<O: Int>(&mut self, order: &Order<O>, units: &Units<O>, cell: &Cell<O>) -> u32 {
        let m = &cell.m.exponents;
        let reduce = |x: &O| x.modulo(&cell.m.value).cast::<T>();
        let position = |index: usize| m[..index].iter().filter(|e| **e > 0).count();
        self.components.clear();
        self.actors.clear();
        self.factors.clear();
        let mut stride = 1;
        for (index, prime) in order.primes.iter().enumerate() {
            let (e, n, start) = (m[index], prime.e - m[index], self.factors.len());
            if e > 0 {
                let s = match &cell.s {
                    Some(s) => s[index]..s[index] + 1,
                    None if n == 0 => e..e + 1,
                    None => 1..e + 1,
                };
                let (idempotent, width) = (reduce(&units.idempotents[index]), s.end - s.start);
                self.components.push(Component {
                    p: prime.p.cast(),
                    m: e,
                    n,
                    idempotent,
                    s,
                    stride,
                });
                stride *= width;
            }
            if n > 0 {
                for (target, roots) in units
                    .roots(order, index)
                    .filter(|(target, _)| m[target.index] > 0)
                {
                    let roots = roots.iter().rev().take(n as usize).map(reduce).collect();
                    self.factors.push(Factor {
                        mask: 1 << position(target.index),
                        roots,
                    });
                }
                let (own, factors) = ((e > 0).then(|| position(index)), start..self.factors.len());
                if own.is_some() || !factors.is_empty() {
                    self.actors.push(Actor {
                        p: prime.p.cast(),
                        own,
                        factors,
                    });
                }
            }
        }
        self.actors.reverse();
        stride
    }

    /// Adds the groups in which exactly the components of `nu` are acted on.
    fn add_nu(&mut self, ring: &Modulus<T>, nu: u64) {
        tick(256);
        self.choices.clear();
        self.levels.clear();
        let is_in_nu = |position: usize| nu >> position & 1 == 1;
        // All the pieces come first: one prime without any ends the matter.
        let mut views: SmallVec<[(usize, Range<usize>); 8]> = SmallVec::new();
        for actor in &self.actors {
            // The factors that act within ν go to the front.
            let (factors, mut live) = (&mut self.factors[actor.factors.clone()], 0);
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
                pieces =
                    self.choices
                        .add_pieces(ring, &self.components[own], depth.unwrap_or(0) as u32);
                if pieces.is_empty() {
                    return;
                }
            }
            views.push((live, pieces));
        }
        for (actor, (live, pieces)) in self.actors.iter().zip(views) {
            let factors = &self.factors[actor.factors.start..actor.factors.start + live];
            let component = actor.own.map(|own| &self.components[own]);
            if component.is_some() || live > 0 {
                let own = component.filter(|_| pieces.is_empty());
                let choices = self.choices.add_choices(&Source {
                    ring,
                    p: &actor.p,
                    factors,
                    own,
                    pieces,
                });
                let reach = factors.iter().fold(0, |mask, factor| mask | factor.mask);
                let stride = component.map_or(0, |component| component.stride);
                self.levels.push(Level {
                    p: actor.p.clone(),
                    choices,
                    stride,
                    due: reach,
                });
            }
        }
        // A component is due at the last level that reaches it.
        let mut later = 0;
        for level in self.levels.iter_mut().rev() {
            (level.due, later) = (level.due & !later, later | level.due);
        }
        let (mut start, mut number) = (T::zero(), 0);
        for (_, component) in self
            .components
            .iter()
            .enumerate()
            .filter(|(position, _)| is_in_nu(*position))
        {
            start = ring.add(&start, &component.idempotent);
            number += (component.m - component.s.start) * component.stride;
        }
        self.combiner
            .combine(ring, &self.choices, &self.levels, start, number);
    }

    /// Gives the groups with many generators their canonical `t`, by the
    /// general search. Those out of reach go first, so that a refusal is prompt.
    fn search_deferred<O: Int>(&mut self, order: &Order<O>, m: &O, cx: &Context) -> Result<()> {
        let primes = order.primes.iter().map(|prime| prime.p.to_big()).collect();
        let (cx, n) = (
            Context {
                primes,
                ..cx.clone()
            },
            order.value.over(m),
        );
        let deferred = std::mem::take(&mut self.combiner.deferred);
        let mut later = Vec::new();
        for Entry { t, s } in deferred {
            let value = s_of(&self.components, self.combiner.numbers[s.start as usize]);
            let group = Minimal::new(
                &Parameters::new(m.clone(), n.clone(), value.cast(), t.cast())?,
                &cx,
            )?;
            if group.search().is_in_reach(&cx) {
                later.push((group, s));
            } else {
                self.combiner.found.push(Entry {
                    t: group.search().least(&cx)?.cast(),
                    s,
                });
            }
        }
        for (group, s) in later {
            self.combiner.found.push(Entry {
                t: group.search().least(&cx)?.cast(),
                s,
            });
        }
        Ok(())
    }
}

/// The `s` with this number.
fn s_of<T: Int>(components: &[Component<T>], number: u32) -> T {
    let power = |at: &Component<T>| {
        at.p.power(at.s.start + number / at.stride % (at.s.end - at.s.start))
    };
    components
        .iter()
        .map(power)
        .reduce(|s, part| s.times(&part))
        .unwrap_or_else(T::one)
}
