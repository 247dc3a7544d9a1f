//! A partial coset table over a cyclic subgroup `<h>`.
//!
//! Each coset `c` has a representative `τ_c`, with `τ_0 = 1`. An entry says
//! `τ_c x = h^λ τ_d`, and `λ` is its *label*. A loop with a label shows a power
//! of `h` to be trivial.

use super::label::Label;

const UNDEFINED: u32 = u32::MAX;

/// The table. Column `2x` is the generator `x`, and column `2x + 1` its inverse.
#[derive(Debug)]
pub struct Table<L> {
    /// The number of columns.
    pub width: usize,
    /// A multiple of the order of `h`, or zero.
    pub order: L,
    /// Counts the deductions and coincidences.
    pub changes: u64,
    /// Counts the entries visited, and the words of long labels.
    pub work: u64,
    entries: Vec<u32>,
    labels: Vec<L>,
    /// `(d, λ)` with `τ_c = h^λ τ_d`; a live coset has itself.
    equals: Vec<(u32, L)>,
    dead: Vec<usize>,
}

impl<L: Label> Table<L> {
    /// The table that holds only the subgroup.
    pub fn new(rank: usize) -> Self {
        let mut table = Self {
            width: 2 * rank,
            order: L::default(),
            changes: 0,
            work: 0,
            entries: Vec::new(),
            labels: Vec::new(),
            equals: Vec::new(),
            dead: Vec::new(),
        };
        table.add_row();
        table
    }

    /// The number of cosets, dead ones included.
    pub fn rows(&self) -> usize {
        self.equals.len()
    }

    /// Whether the coset has not been found equal to an earlier one.
    pub fn is_live(&self, c: usize) -> bool {
        self.equals[c].0 as usize == c
    }

    /// The entry, if it is defined.
    #[inline]
    pub fn get(&self, c: usize, column: usize) -> Option<(usize, &L)> {
        let place = c * self.width + column;
        let d = self.entries[place];
        (d != UNDEFINED).then(|| (d as usize, &self.labels[place]))
    }

    fn add_row(&mut self) -> usize {
        let c = self.rows();
        self.equals.push((c as u32, L::default()));
        self.entries.resize((c + 1) * self.width, UNDEFINED);
        self.labels.resize((c + 1) * self.width, L::default());
        self.work += self.width as u64;
        c
    }

    /// Makes a new coset the value of an undefined entry.
    pub fn define(&mut self, c: usize, column: usize) {
        let d = self.add_row();
        self.join(c, column, d, L::default());
    }

    /// Enters `τ_c x = h^label τ_d` and its inverse, both undefined so far.
    pub fn join(&mut self, c: usize, column: usize, d: usize, label: L) {
        let label = label.reduced(&self.order);
        let (forth, back) = (c * self.width + column, d * self.width + (column ^ 1));
        self.work += 1 + 16 * label.excess();
        self.changes += 1;
        (self.entries[forth], self.entries[back]) = (d as u32, c as u32);
        self.labels[back] = L::default().minus(&label);
        self.labels[forth] = label;
    }

    /// The live coset `d` and the `λ` with `τ_c = h^λ τ_d`.
    fn find(&mut self, c: usize) -> (usize, L) {
        let (mut d, mut label) = (c, L::default());
        while !self.is_live(d) {
            let next = self.equals[d].0 as usize;
            // Path halving; a live coset has the label zero.
            let (above, step) = self.equals[next].clone();
            self.equals[d] = (above, self.equals[d].1.plus(&step));
            label = label.plus(&self.equals[d].1);
            d = above as usize;
            self.work += 1;
        }
        (d, label)
    }

    fn merge(&mut self, c: usize, d: usize, label: &L) {
        let ((c, from), (d, to)) = (self.find(c), self.find(d));
        let label = label.plus(&to).minus(&from);
        if c == d {
            self.order = self.order.common(&label);
            return;
        }
        let (dead, live, label) = if c > d {
            (c, d, label)
        } else {
            (d, c, L::default().minus(&label))
        };
        self.equals[dead] = (live as u32, label.reduced(&self.order));
        self.dead.push(dead);
        self.changes += 1;
    }

    /// Enters `τ_c = h^label τ_d` with all that follows from it.
    #[inline]
    pub fn identify(&mut self, c: usize, d: usize, label: &L) {
        if c == d {
            self.order = self.order.common(label);
            return;
        }
        self.merge(c, d, label);
        let mut next = 0;
        while let Some(&dead) = self.dead.get(next) {
            next += 1;
            self.work += 4 * self.width as u64;
            crate::interrupt::tick(16 * self.width as u64);
            for column in 0..self.width {
                let Some((target, label)) = self.get(dead, column).map(|(d, l)| (d, l.clone()))
                else {
                    continue;
                };
                self.entries[target * self.width + (column ^ 1)] = UNDEFINED;
                let ((c, from), (d, to)) = (self.find(dead), self.find(target));
                let label = label.plus(&to).minus(&from);
                if let Some((other, known)) = self.get(c, column) {
                    self.merge(d, other, &known.minus(&label));
                } else if let Some((other, known)) = self.get(d, column ^ 1) {
                    self.merge(c, other, &known.plus(&label));
                } else {
                    self.join(c, column, d, label);
                }
            }
        }
        self.dead.clear();
    }

    /// Drops the dead cosets, and returns how many live ones came before `cursor`.
    pub fn compact(&mut self, cursor: usize) -> usize {
        let live: Vec<usize> = (0..self.rows()).filter(|c| self.is_live(*c)).collect();
        let mut numbers = vec![UNDEFINED; self.rows()];
        live.iter()
            .zip(0..)
            .for_each(|(c, number)| numbers[*c] = number);
        for (new, old) in live.iter().enumerate() {
            for column in 0..self.width {
                let (to, from) = (new * self.width + column, old * self.width + column);
                let entry = self.entries[from] as usize;
                self.entries[to] = numbers.get(entry).copied().unwrap_or(UNDEFINED);
                self.labels.swap(to, from);
            }
        }
        self.work += self.entries.len() as u64;
        self.entries.truncate(live.len() * self.width);
        self.labels.truncate(live.len() * self.width);
        self.equals = (0..live.len() as u32).map(|c| (c, L::default())).collect();
        live.partition_point(|c| *c < cursor)
    }
}
