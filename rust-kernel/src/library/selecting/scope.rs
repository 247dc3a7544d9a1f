//! Listing the matches of a cell, in the narrowest integers that hold its `m`.

use super::filter::{Filter, Tests};
use super::verdicts::Verdicts;
use crate::arith::Int;
use crate::context::Context;
use crate::library::base::{Cell, Divisor, Divisors, Order, Span, Units};
use crate::library::listing::{Ground, Lister, Pass};
use crate::refusal::Result;

/// What takes the groups as they are listed, on the thread that lists them.
pub trait Sink: Clone + Send + Sync {
    /// Takes the groups `[m,n,s,t]` of one run, by increasing `t`. There is one at least.
    fn run<'a, O: Int, T: Int + 'a>(
        &mut self,
        m: &O,
        n: &O,
        s: &T,
        ts: impl ExactSizeIterator<Item = &'a T>,
    );
}

/// Some matches.
#[derive(Debug, Clone)]
pub struct Matches<S> {
    /// Their number.
    pub count: u64,
    /// What took them; none if they were only counted.
    pub sink: Option<S>,
}

impl<S: Sink> Matches<S> {
    /// None as yet, and a copy of the `blank` sink to take them.
    pub fn new(blank: Option<&S>) -> Self {
        Self {
            count: 0,
            sink: blank.cloned(),
        }
    }

    /// Takes a run, which may be empty.
    #[inline]
    pub fn add<'a, O: Int, T: Int + 'a>(
        &mut self,
        [m, n]: [&O; 2],
        s: &T,
        ts: impl ExactSizeIterator<Item = &'a T>,
    ) {
        self.count += ts.len() as u64;
        if let Some(sink) = self.sink.as_mut().filter(|_| ts.len() > 0) {
            sink.run(m, n, s, ts);
        }
    }
}

/// The room that one thread keeps from cell to cell.
pub type Listers<T> = (Lister<u64>, Lister<T>);

/// The groups of an order that are wanted.
#[derive(Debug)]
pub struct Scope<'a, T: Int> {
    /// The order, and the hull of the filter.
    pub ground: Ground<'a, T>,
    /// Which groups match.
    pub filter: &'a Filter<'a, T>,
    /// Where they lie.
    pub span: Span<T>,
}

impl<'a, O: Int> Scope<'a, O> {
    /// Prepares to list the matches in `span`.
    pub fn new(
        order: &'a Order<O>,
        filter: &'a Filter<O>,
        span: Span<O>,
        cx: &'a Context,
    ) -> Result<Self> {
        let ground = Ground {
            order,
            units: Units::new(order)?,
            sieve: &filter.hull,
            cx,
        };
        Ok(Self {
            ground,
            filter,
            span,
        })
    }

    /// Lists a cell that is small enough to be held.
    pub fn list(
        &self,
        (words, others): &mut Listers<O>,
        cell: &Cell<O>,
        out: &mut Matches<impl Sink>,
    ) -> Result<()> {
        match cell.m.value.to_word() {
            Some(_) => self.list_in(words, cell, out),
            None => self.list_in(others, cell, out),
        }
    }

    /// Lists an order that is small enough to be held.
    pub fn list_all(&self, listers: &mut Listers<O>, out: &mut Matches<impl Sink>) -> Result<()> {
        let Ground { order, sieve, .. } = self.ground;
        Divisors::new(order, sieve).try_for_each(|m| {
            let m = Divisor::new(order, m);
            self.list(listers, &Cell::block(m), out)
        })
    }

    fn list_in<T: Int>(
        &self,
        lister: &mut Lister<T>,
        cell: &Cell<O>,
        out: &mut Matches<impl Sink>,
    ) -> Result<()> {
        lister.list(&self.ground, cell)?;
        let (Ground { order, cx, .. }, filter) = (&self.ground, self.filter);
        let (m, n) = (&cell.m.value, &order.value.over(&cell.m.value));
        if !filter.has_tests() && !self.span.cuts(m) {
            lister.runs().for_each(|(s, ts)| out.add([m, n], s, ts));
            return Ok(());
        }
        let groups = || lister.runs().map(|(_, ts)| ts.len()).sum();
        let mut verdicts = filter
            .has(Tests::OfDegrees)
            .then(|| Verdicts::new(order, &cell.m, groups()))
            .flatten();
        let mut accepts = |x: [&O; 4]| match &mut verdicts {
            None => filter.accepts(Tests::All, x, cx),
            Some(verdicts) => Ok(verdicts
                .of(x[3].saturated(), || filter.accepts(Tests::OfDegrees, x, cx))?
                && filter.accepts(Tests::Others, x, cx)?),
        };
        let mut kept = Vec::new();
        for (s, ts) in lister.runs() {
            let s = &s.cast();
            kept.clear();
            for t in ts.map(Int::cast) {
                if self.span.holds([m, s, &t]) && accepts([m, n, s, &t])? {
                    kept.push(t);
                }
            }
            out.add([m, n], s, kept.iter());
        }
        Ok(())
    }

    /// [`Lister::stream`], with each `t` in the type of the order.
    pub fn stream(
        &self,
        cell: &Cell<O>,
        pass: &Pass,
        visit: &dyn Fn(Vec<O>) -> Result<()>,
    ) -> Result<()> {
        match cell.m.value.to_word() {
            Some(_) => Lister::<u64>::default().stream(&self.ground, cell, pass, visit),
            None => Lister::<O>::default().stream(&self.ground, cell, pass, visit),
        }
    }
}
