//! Finding the class of a subgroup in a list of all the classes.
//!
//! Those with one `d` and `e` are the orbits of `<t>` on the `f` modulo
//! `h = gcd(d, t^e - 1)`.

use super::triple::{check_divisors, Coset, Triple};
use crate::arith::{factor, gcd, order, unit_logarithm, Factors, Int, Modulus, OrbitTable};
use crate::classify::Parameters;
use crate::context::Context;
use crate::interrupt::tick;
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_traits::Zero;
use once_cell::unsync::OnceCell;
use std::collections::HashMap;

/// The orbits with one `d` and `e` get a table if they have at most so many residues,
/// and [`TABLE_PER_CLASS`] more for each class. Its size then follows that of the list.
const TABLE_BASE: u64 = 1 << 12;
/// See [`TABLE_BASE`].
const TABLE_PER_CLASS: u64 = 64;

/// A class of conjugate subgroups.
#[derive(Debug)]
pub struct Class {
    /// One of them.
    pub triple: Triple,
    /// Their number.
    pub length: BigUint,
}

/// How to tell the classes with one `d` and `e` apart. Each has its position in the list.
#[derive(Debug)]
enum Finder {
    /// There is only one.
    Single(usize),
    /// The class of `f` is at `(f mod h) / step`.
    Table {
        h: BigUint,
        step: BigUint,
        positions: Vec<usize>,
    },
    /// The orbits are long. Their [`Classes::key`] mostly tells them apart, and
    /// otherwise a logarithm does.
    Keys {
        h: Modulus<BigUint>,
        positions: HashMap<[BigUint; 2], Vec<usize>>,
    },
}

/// All the classes of subgroups of a group, in the caller's order.
#[derive(Debug)]
pub struct Classes<'a> {
    pub(super) x: &'a Parameters<BigUint>,
    pub(super) list: &'a [Class],
    /// The `d` that occur, in increasing order.
    pub(super) ds: Vec<&'a BigUint>,
    /// The `e` that occur, in increasing order.
    pub(super) es: Vec<&'a BigUint>,
    /// For each `e`, its coset modulo `m`.
    pub(super) cosets: Vec<Coset<'a>>,
    /// For each class, the positions of its `d` and its `e`.
    pub(super) at: Vec<(usize, usize)>,
    /// By the positions of `d` and `e`.
    finders: HashMap<(usize, usize), Finder>,
    /// The factors of `n`, once an order is needed.
    factors: OnceCell<Factors<BigUint>>,
    cx: &'a Context,
}

fn incomplete<T>() -> Result<T> {
    invalid("the list must hold each class of subgroups once")
}

impl<'a> Classes<'a> {
    /// Indexes the `list`, which must hold each class once.
    pub fn new(x: &'a Parameters<BigUint>, list: &'a [Class], cx: &'a Context) -> Result<Self> {
        for Class { triple, length } in list {
            check_divisors(x, &triple.d, &triple.e)?;
            if triple.f >= triple.d || length.is_zero() {
                return invalid("f must be less than d, and a class must not be empty");
            }
        }
        let distinct = |of: fn(&'a Class) -> &'a BigUint| {
            let mut values: Vec<_> = list.iter().map(of).collect();
            values.sort_unstable();
            values.dedup();
            values
        };
        let (ds, es) = (distinct(|y| &y.triple.d), distinct(|y| &y.triple.e));
        let place = |values: &[&BigUint], y| values.partition_point(|value| *value < y);
        let places = |y: &'a Class| (place(&ds, &y.triple.d), place(&es, &y.triple.e));
        let ring = Modulus::new(x.m().clone());
        let mut classes = Self {
            x,
            list,
            at: list.iter().map(places).collect(),
            cosets: es.iter().map(|e| Coset::new(x, &ring, e)).collect(),
            ds,
            es,
            finders: HashMap::new(),
            factors: OnceCell::new(),
            cx,
        };
        let mut sorted: Vec<usize> = (0..list.len()).collect();
        sorted.sort_by_key(|k| classes.at[*k]);
        let at = classes.at.clone();
        for cell in sorted.chunk_by(|k, l| at[*k] == at[*l]) {
            let finder = classes.finder(cell)?;
            classes.finders.insert(at[cell[0]], finder);
        }
        Ok(classes)
    }

    /// The finder for the classes at the positions in `cell`, which share `d` and `e`.
    fn finder(&self, cell: &[usize]) -> Result<Finder> {
        if let [single] = cell {
            return Ok(Finder::Single(*single));
        }
        let (d, coset) = (
            &self.list[cell[0]].triple.d,
            &self.cosets[self.at[cell[0]].1],
        );
        let Some(fs) = coset.solutions(d) else {
            return incomplete();
        };
        let h = Modulus::new(coset.class_modulus(d));
        let residue = |k: &usize| h.reduce(&self.list[*k].triple.f);
        if h.value().over(&fs.step).saturated() > TABLE_BASE + TABLE_PER_CLASS * cell.len() as u64 {
            let mut positions: HashMap<_, Vec<usize>> = HashMap::new();
            for k in cell {
                positions
                    .entry(self.key(&h, &residue(k))?)
                    .or_default()
                    .push(*k);
            }
            return Ok(Finder::Keys { h, positions });
        }
        let table = OrbitTable::new(&h, self.x.t(), &fs.start, &fs.step, self.cx)?;
        let mut of_orbit = vec![None; table.least.len()];
        for k in cell {
            let number = table.numbers[residue(k).over(&fs.step).saturated() as usize];
            of_orbit[number as usize] = Some(*k);
        }
        let positions = table
            .numbers
            .iter()
            .map(|number| of_orbit[*number as usize]);
        let Some(positions) = positions.collect() else {
            return incomplete();
        };
        Ok(Finder::Table {
            h: h.value().clone(),
            step: fs.step,
            positions,
        })
    }

    fn factors(&self) -> Result<&Factors<BigUint>> {
        self.factors.get_or_try_init(|| factor(self.x.n(), self.cx))
    }

    /// What all the orbit of a residue `f` shares: `g = gcd(f, h)`, and the power of `f`
    /// to the order of `t` modulo `h/g`.
    fn key(&self, h: &Modulus<BigUint>, f: &BigUint) -> Result<[BigUint; 2]> {
        let common = gcd(f, h.value());
        let rest = Modulus::new(h.value().over(&common));
        let length = order(&rest, &rest.reduce(self.x.t()), self.factors()?);
        Ok([common, h.pow(f, &length)])
    }

    /// Whether two residues with one key lie in one orbit.
    fn share_orbit(&self, h: &Modulus<BigUint>, f: &BigUint, other: &BigUint) -> Result<bool> {
        let common = gcd(f, h.value());
        let rest = Modulus::new(h.value().over(&common));
        let ratio = rest.mul(&f.over(&common), &rest.inverse(&other.over(&common)));
        let t = rest.reduce(self.x.t());
        Ok(unit_logarithm(&rest, &t, &ratio, self.factors()?, self.cx)?.is_some())
    }

    /// The position of the class of a triple, by the positions of its `d` and `e`. Its
    /// `f` need not be reduced, and is asked for only if there is a choice.
    pub(super) fn find(&self, d: usize, e: usize, f: impl FnOnce() -> BigUint) -> Result<usize> {
        tick(1);
        match self.finders.get(&(d, e)) {
            None => incomplete(),
            Some(Finder::Single(position)) => Ok(*position),
            Some(Finder::Table { h, step, positions }) => {
                Ok(positions[f().modulo(h).over(step).saturated() as usize])
            }
            Some(Finder::Keys { h, positions }) => {
                let f = h.reduce(&f());
                let candidates = positions.get(&self.key(h, &f)?);
                let Some((last, others)) = candidates.and_then(|list| list.split_last()) else {
                    return incomplete();
                };
                for k in others {
                    if self.share_orbit(h, &f, &h.reduce(&self.list[*k].triple.f))? {
                        return Ok(*k);
                    }
                }
                Ok(*last)
            }
        }
    }

    /// The position of the class of the triple `[d,e,f]`.
    pub(super) fn position(&self, d: &BigUint, e: &BigUint, f: BigUint) -> Result<usize> {
        match (self.ds.binary_search(&d), self.es.binary_search(&e)) {
            (Ok(d), Ok(e)) => self.find(d, e, || f),
            _ => incomplete(),
        }
    }
}
