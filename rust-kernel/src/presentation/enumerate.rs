//! Todd and Coxeter's enumeration over a cyclic subgroup `<h>`, relator by
//! relator, with a look ahead whenever the table is full.
//!
//! A syllable is traced only once around a closed cycle, so its exponent may be
//! long. The last pass traces every relator at every coset. So with `M` the gcd
//! of the labels of those loops, the group acts on `Z/M × cosets`, and that
//! action is regular: its order is `M` times the index, or infinite if `M = 0`.

use super::label::{Label, Short};
use super::table::Table;
use super::{Presentation, Word};
use crate::arith::Int;
use crate::interrupt::tick;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

/// A look ahead ends at a pass with less than one change for so many cosets.
const QUIET_PASS: u64 = 16;

/// A faithful action: generator `x` takes `(k, c)` to `(k + labels[x][c], images[x][c])`.
#[derive(Debug)]
pub struct Monomial {
    /// The order of `h`, or zero if it is infinite.
    pub order: BigInt,
    /// The number of cosets.
    pub index: usize,
    /// For each generator, its permutation of the cosets.
    pub images: Vec<Vec<usize>>,
    /// For each generator, its labels.
    pub labels: Vec<Vec<BigInt>>,
}

impl Monomial {
    /// Reads a complete table, unless a label was lost.
    fn new<L: Label>(table: &Table<L>) -> Option<Self> {
        let column = |x: usize| {
            (0..table.rows()).map(move |c| table.get(c, 2 * x).expect("the table is complete"))
        };
        let labels = |x: usize| {
            column(x)
                .map(|(_, label)| label.clone().reduced(&table.order).value())
                .collect()
        };
        let generators = || 0..table.width / 2;
        Some(Self {
            order: table.order.value()?,
            index: table.rows(),
            images: generators()
                .map(|x| column(x).map(|(d, _)| d).collect())
                .collect(),
            labels: generators().map(labels).collect::<Option<_>>()?,
        })
    }
}

/// A syllable, ready to be traced.
struct Step {
    column: usize,
    /// The absolute value of the exponent, and that or the largest word.
    exponent: BigInt,
    count: u64,
}

struct Trace(Vec<Step>);

impl Trace {
    fn new(word: &Word) -> Self {
        let step = |(x, e): &(usize, BigInt)| Step {
            column: 2 * x + usize::from(e.is_negative()),
            exponent: e.abs(),
            count: e.magnitude().saturated(),
        };
        Self(word.iter().map(step).collect())
    }
}

/// Where a trace has come to: `τ_start w = h^label τ_coset`.
struct Front<L> {
    coset: usize,
    label: L,
}

impl<L: Label> Front<L> {
    /// Follows `column` for the part of `step` that is not yet `done`, as far as
    /// the table allows. Returns whether it came to the end.
    #[inline]
    fn follow(&mut self, table: &mut Table<L>, column: usize, step: &Step, done: &mut u64) -> bool {
        if step.count == 1 {
            table.work += 1;
            let Some((next, label)) = table.get(self.coset, column) else {
                return false;
            };
            (self.coset, self.label) = (next, self.label.plus(label));
            return true;
        }
        let (start, before, mut taken) = (self.coset, self.label.clone(), 0);
        let mut wanted = step.count - *done;
        while taken < wanted {
            let Some((next, label)) = table.get(self.coset, column) else {
                *done += taken;
                table.work += taken + 1;
                return false;
            };
            (self.coset, self.label) = (next, self.label.plus(label));
            taken += 1;
            if next == start && wanted / 2 > taken {
                let (turns, rest) = (&step.exponent - *done).div_rem(&taken.into());
                self.label = before.plus(&self.label.minus(&before).times(&turns));
                wanted = taken + rest.magnitude().saturated();
                table.work += 8;
            }
        }
        table.work += taken * (1 + self.label.excess());
        *done = 0;
        true
    }
}

/// One attempt.
pub struct Plan<'a> {
    /// The relators, shortest first.
    pub relators: &'a Relators,
    /// The word for `h`, which must have fewer letters than `cosets`.
    pub generator: &'a Word,
    /// The most cosets in the table.
    pub cosets: u64,
    /// The longest gap in a relator that is filled with new cosets. A longer one
    /// waits until the cycles in it have closed.
    pub fill: u64,
}

/// A presentation, ready to be traced.
pub struct Relators {
    rank: usize,
    traces: Vec<Trace>,
}

impl Relators {
    /// Puts the short relators first.
    pub fn new(presentation: &Presentation) -> Self {
        let mut relators: Vec<&Word> = presentation.relators.iter().collect();
        relators.sort_by_cached_key(|relator| relator.letters());
        Self {
            rank: presentation.rank,
            traces: relators.into_iter().map(Trace::new).collect(),
        }
    }
}

impl Plan<'_> {
    /// The action on the cosets, unless it takes too much room, or visits more
    /// entries than `work`. Labels are kept only once a plain run has succeeded.
    pub fn run(&self, work: u64) -> Option<Monomial> {
        assert!(self.generator.letters() < self.cosets, "h can be spelt out");
        self.complete(&mut Table::<()>::new(self.relators.rank), work)?;
        let work = work.saturating_mul(4).max(1 << 24);
        self.labelled::<Short>(work)
            .or_else(|| self.labelled::<BigInt>(work))
    }

    fn labelled<L: Label>(&self, work: u64) -> Option<Monomial> {
        let mut table = Table::<L>::new(self.relators.rank);
        self.complete(&mut table, work)?;
        Monomial::new(&table)
    }

    /// Completes the table, unless that takes too much room or `work`.
    fn complete<L: Label>(&self, table: &mut Table<L>, work: u64) -> Option<()> {
        let (mut cursor, mut marks) = (0, self.no_marks());
        self.scan(
            table,
            0,
            &Trace::new(self.generator),
            &L::one(),
            self.cosets,
        )
        .then_some(())?;
        while cursor < table.rows() {
            let has_room =
                self.scan_all(table, cursor, self.fill, &mut marks) && self.fill_row(table, cursor);
            if table.work > work {
                return None;
            } else if has_room {
                cursor += 1;
                continue;
            }
            let before = table.rows();
            cursor = self.look_ahead(table, cursor, work, QUIET_PASS)?;
            marks = self.no_marks();
            if 8 * table.rows() > 7 * before {
                return None;
            }
        }
        self.look_ahead(table, 0, work, u64::MAX).map(drop)
    }

    /// Traces every relator everywhere, with no new coset, until a pass makes
    /// less than one change for `quiet` cosets. Returns the new number of `cursor`.
    fn look_ahead<L: Label>(
        &self,
        table: &mut Table<L>,
        mut cursor: usize,
        work: u64,
        quiet: u64,
    ) -> Option<usize> {
        // Chains of deductions run either way, so the passes take turns.
        for pass in 0.. {
            let (changes, rows, mut marks) = (table.changes, table.rows(), self.no_marks());
            for c in (0..rows).map(|c| if pass % 2 == 0 { c } else { rows - 1 - c }) {
                self.scan_all(table, c, 0, &mut marks);
                (table.work <= work).then_some(())?;
            }
            cursor = table.compact(cursor);
            if (table.changes - changes).saturating_mul(quiet) < rows as u64 {
                break;
            }
        }
        Some(cursor)
    }

    /// For each relator that is one syllable, the cosets where it need not be
    /// traced again: once serves for a whole cycle or chain.
    fn no_marks(&self) -> Vec<Vec<bool>> {
        vec![Vec::new(); self.relators.traces.len()]
    }

    fn scan_all<L: Label>(
        &self,
        table: &mut Table<L>,
        c: usize,
        fill: u64,
        marks: &mut [Vec<bool>],
    ) -> bool {
        let before = table.work;
        for (relator, marks) in self.relators.traces.iter().zip(marks) {
            if !table.is_live(c) || marks.get(c) == Some(&true) {
                continue;
            } else if !self.scan(table, c, relator, &L::default(), fill) {
                return false;
            }
            if let [Step {
                column, count: 8.., ..
            }] = relator.0[..]
            {
                marks.resize(table.rows(), false);
                let mut next = table.is_live(c).then_some(c);
                while let Some(d) = next.filter(|d| !marks[*d]) {
                    marks[d] = true;
                    next = table.get(d, column).map(|(d, _)| d);
                }
            }
        }
        table.work += 1;
        tick(table.work - before);
        true
    }

    fn fill_row<L: Label>(&self, table: &mut Table<L>, c: usize) -> bool {
        for column in 0..table.width {
            if table.is_live(c) && table.get(c, column).is_none() {
                if table.rows() as u64 >= self.cosets {
                    return false;
                }
                table.define(c, column);
            }
        }
        true
    }

    /// Traces `τ_c w = h^label τ_c` from both ends, and closes a gap of up to
    /// `fill` letters with new cosets. Returns false if there is no room for them.
    fn scan<L: Label>(
        &self,
        table: &mut Table<L>,
        c: usize,
        Trace(steps): &Trace,
        label: &L,
        fill: u64,
    ) -> bool {
        let mut front = Front {
            coset: c,
            label: L::default(),
        };
        let mut back = Front {
            coset: c,
            label: label.clone(),
        };
        // The steps in `first..end` are open. `done` counts the letters traced in the
        // first and in the last of them; once those are one step, the first counts both.
        let (mut first, mut end, mut done, mut is_filling) = (0, steps.len(), [0, 0], false);
        loop {
            while first < end {
                if first + 1 == end {
                    done = [done[0] + done[1], 0];
                }
                if !front.follow(table, steps[first].column, &steps[first], &mut done[0]) {
                    break;
                }
                first += 1;
            }
            while first < end {
                let (step, side) = (&steps[end - 1], usize::from(first + 1 < end));
                if !back.follow(table, step.column ^ 1, step, &mut done[side]) {
                    break;
                }
                end -= 1;
            }
            let label = back.label.minus(&front.label);
            if first == end {
                table.identify(front.coset, back.coset, &label);
                return true;
            } else if first + 1 == end && steps[first].count - done[0] == 1 {
                table.join(front.coset, steps[first].column, back.coset, label);
                return true;
            }
            if !is_filling {
                let add = |sum: u64, step: &Step| sum.saturating_add(step.count);
                let gap = || steps[first..end].iter().fold(0, add) - done[0] - done[1];
                if (end - first) as u64 > fill || gap() > fill {
                    return true;
                }
                is_filling = true;
            }
            if table.rows() as u64 >= self.cosets {
                return false;
            }
            table.define(front.coset, steps[first].column);
        }
    }
}
