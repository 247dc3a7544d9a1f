//! The table of marks, for classes of subgroups in a given order.
//!
//! A conjugate of `K = [d',e',f']` lies in `U = [d,e,f]` only if `d | d'` and `e | e'`.
//! It does exactly if that conjugate of `W = K<a^d>` is the one subgroup of `U` with this
//! `d` and `e'`. So the mark of `K` on the cosets of `U` is `|N(W)| / |U|` if the two are
//! conjugate, and otherwise 0.

use super::classes::{Class, Classes};
use super::triple::Progression;
use crate::arith::{gcd, Int, Modulus};
use crate::context::{Context, Meter};
use crate::refusal::{invalid, Refusal, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// The bytes of a position in a list that grows.
const POSITION_BYTES: u64 = 16;

/// The marks of one class `U` that come from one class `W`.
#[derive(Debug)]
pub struct Run<'a> {
    /// The positions of the classes `K`, in increasing order.
    pub classes: &'a [usize],
    /// The mark that each of them has.
    pub mark: BigUint,
}

/// A table of marks, whose rows are made on demand. Positions count from 0.
#[derive(Debug)]
pub struct Marks<'a> {
    classes: Classes<'a>,
    /// For each class `W`, the classes `K` with its `e` for which `K<a^d>` is in `W`.
    below: Vec<Vec<usize>>,
    /// For each `e`, the positions of its multiples `e'`, with `S(t^e | e'/e)`.
    sums: Vec<Vec<(usize, BigUint)>>,
    meter: Meter,
}

/// For each of the `numbers`, the positions of those that it has this `relation` to.
fn related(numbers: &[&BigUint], relation: impl Fn(&BigUint, &BigUint) -> bool) -> Vec<Vec<usize>> {
    let places = |y| {
        (0..numbers.len())
            .filter(|k| relation(y, numbers[*k]))
            .collect()
    };
    numbers.iter().map(|y| places(y)).collect()
}

fn divides(x: &BigUint, y: &BigUint) -> bool {
    match (x.to_word(), y.to_word()) {
        (Some(x), Some(y)) => y % x == 0,
        _ => x <= y && y.modulo(x).is_zero(),
    }
}

impl<'a> Marks<'a> {
    /// Prepares the table for all the `classes` of a group.
    pub fn new(classes: Classes<'a>, cx: &Context) -> Result<Self> {
        let mut meter = cx.meter("a table of this many marks");
        let divisors = related(&classes.ds, |d, c| divides(c, d));
        let count: u64 = classes
            .at
            .iter()
            .map(|at| divisors[at.0].len() as u64)
            .sum();
        meter.spend(count)?;
        if !cx.has_room(count * POSITION_BYTES) {
            let cause = format!(
                "a list of {count} marks or more needs more memory than this session can get"
            );
            return Err(Refusal::Limit("memory", cause));
        }
        let mut below = vec![Vec::new(); classes.list.len()];
        for (k, (class, (d, e))) in classes.list.iter().zip(&classes.at).enumerate() {
            for divisor in &divisors[*d] {
                below[classes.find(*divisor, *e, || class.triple.f.clone())?].push(k);
            }
        }
        let (ring, es) = (Modulus::new(classes.x.m().clone()), &classes.es);
        let sums = related(es, divides).into_iter().enumerate().map(|(i, js)| {
            let twist = &classes.cosets[i].twist;
            let sum = |j: usize| (j, ring.geometric_sum(twist, &es[j].over(es[i])));
            js.into_iter().map(sum).collect()
        });
        Ok(Self {
            sums: sums.collect(),
            classes,
            below,
            meter,
        })
    }

    /// The classes `W` for the class at `k`: its subgroups with the same `d`.
    fn same_d(&mut self, k: usize) -> Result<Vec<usize>> {
        let ((d, e), f) = (self.classes.at[k], &self.classes.list[k].triple.f);
        self.meter.spend(self.sums[e].len() as u64)?;
        let find = |(j, sum): &(usize, BigUint)| self.classes.find(d, *j, || f.times(sum));
        self.sums[e].iter().map(find).collect()
    }

    /// The number of marks other than 0 in the row of the class at `k`.
    pub fn count(&mut self, k: usize) -> Result<u64> {
        let lengths = self.same_d(k)?.into_iter().map(|w| self.below[w].len());
        Ok(lengths.sum::<usize>() as u64)
    }

    /// Those marks. No class is in two of the runs.
    pub fn row(&mut self, k: usize) -> Result<Vec<Run<'_>>> {
        let (index, mut runs) = (self.classes.list[k].triple.index(), Vec::new());
        for w in self.same_d(k)? {
            self.meter.spend(self.below[w].len() as u64)?;
            runs.push(Run {
                classes: &self.below[w],
                mark: index.over(&self.classes.list[w].length),
            });
        }
        Ok(runs)
    }

    /// The position of the normaliser of the class at `k`. With `h = gcd(d, t^e - 1)`, it
    /// is `[d/h, o, j]`, where `o` is the length of the orbit of `f` modulo `h`, and
    /// conjugation by `a^j` undoes that by `b^o`.
    pub fn normalizer(&self, k: usize) -> Result<usize> {
        let Class { triple, length } = &self.classes.list[k];
        let coset = &self.classes.cosets[self.classes.at[k].1];
        let d = triple.d.over(&coset.class_modulus(&triple.d));
        let (ring, o) = (Modulus::new(triple.d.clone()), length.over(&d));
        let by_b = ring.less_one(&ring.pow(&ring.reduce(self.classes.x.t()), &o));
        let by_a = ring.sub(&ring.one(), &ring.reduce(&coset.twist));
        match Progression::zeros(&ring, &ring.mul(&triple.f, &by_b), &by_a) {
            Some(js) => self.classes.position(&d, &o, js.start),
            None => invalid("a class of subgroups has the wrong length"),
        }
    }

    /// The position of the derived subgroup `<a^(d(t^e - 1))>` of the class at `k`.
    pub fn derived_subgroup(&self, k: usize) -> Result<usize> {
        let (x, d) = (self.classes.x, &self.classes.list[k].triple.d);
        let coset = &self.classes.cosets[self.classes.at[k].1];
        let d = d.times(&gcd(
            &(&coset.twist + x.m() - BigUint::one()),
            &x.m().over(d),
        ));
        let ring = Modulus::new(d.clone());
        self.classes
            .position(&d, x.n(), ring.neg(&ring.reduce(x.s())))
    }
}
