//! The generators of automorphism groups, against the groups that they generate.

use crate::oracle::{presentations, Group};
use crate::support::{list, parameters};
use metacyclic_kernel::arith::Int;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::group::{Automorphisms, Extension, Frame};
use metacyclic_kernel::structure::Structure;
use num_bigint::BigUint;
use rayon::prelude::*;
use std::collections::HashSet;

/// The exponents `[i,j]` of `b^i a^j`.
type Pair = [u64; 2];

/// Multiplies pairs by the relations alone.
struct Pairs {
    x: [u64; 4],
    powers_of_t: Vec<u64>,
}

impl Pairs {
    fn new(x @ [m, n, _, t]: [u64; 4]) -> Self {
        let powers = std::iter::successors(Some(1 % m), |power| Some(power * t % m));
        let powers_of_t = powers.take(n as usize).collect();
        Self { x, powers_of_t }
    }

    fn mul(&self, [i, j]: Pair, [k, l]: Pair) -> Pair {
        let ([m, n, s, _], moved) = (self.x, j * self.powers_of_t[k as usize]);
        [(i + k) % n, (moved + l + (i + k) / n * s) % m]
    }

    fn pow(&self, g: Pair, e: u64) -> Pair {
        match e {
            0 => [0, 0],
            _ if e % 2 == 1 => self.mul(g, self.pow(g, e - 1)),
            _ => self.pow(self.mul(g, g), e / 2),
        }
    }

    /// `b^i a^j`, for any exponents.
    fn word(&self, [a, b]: [Pair; 2], [i, j]: Pair) -> Pair {
        self.mul(self.pow(b, i), self.pow(a, j))
    }

    fn standard(&self) -> [Pair; 2] {
        let [m, n, s, _] = self.x;
        [[0, 1 % m], if n == 1 { [0, s % m] } else { [1, 0] }]
    }

    fn obey(&self, [a, b]: [Pair; 2]) -> bool {
        let [m, n, s, t] = self.x;
        self.pow(a, m) == [0, 0]
            && self.pow(b, n) == self.pow(a, s)
            && self.mul(a, b) == self.mul(b, self.pow(a, t))
    }

    /// The number of maps that are products of these.
    fn generated(&self, maps: &[[Pair; 2]]) -> u64 {
        let (mut seen, mut open) = (HashSet::from([self.standard()]), vec![self.standard()]);
        while let Some(images) = open.pop() {
            let next = maps.iter().map(|map| images.map(|g| self.word(*map, g)));
            open.extend(next.filter(|images| seen.insert(*images)));
        }
        seen.len() as u64
    }
}

/// Holds the generators to the relations, and returns the order that is claimed. A group
/// of at most `most` automorphisms is listed.
fn checked_count(x: [u64; 4], most: u64) -> u64 {
    let (given, cx) = (parameters::<BigUint>(x), Context::default());
    let group = Extension::metacyclic(&given);
    let found = Automorphisms::new(Frame::standard(&group, given), &cx).unwrap();
    let y = found.frame.parameters();
    let pairs = Pairs::new([y.m(), y.n(), y.s(), y.t()].map(Int::saturated));
    let element = |g: &[BigUint; 2]| pairs.word(pairs.standard(), g.each_ref().map(Int::saturated));
    let maps = found.generators.iter();
    let maps: Vec<_> = maps.map(|map| map.each_ref().map(element)).collect();
    assert!(maps.iter().all(|map| pairs.obey(*map)), "{x:?}");
    let count = found.count.saturated();
    assert!(count > most || pairs.generated(&maps) == count, "{x:?}");
    count
}

#[test]
fn generators_make_all_automorphisms_of_any_presentation() {
    let orders = (1..=100).chain([125, 128, 243, 343]);
    let groups: Vec<_> = orders.flat_map(presentations).collect();
    groups.par_iter().for_each(|x| {
        let count = Group::new(*x).automorphisms();
        assert_eq!(checked_count(*x, 1 << 13), count, "{x:?}");
    });
}

#[test]
fn generators_of_deep_groups_obey_the_relations() {
    let cx = Context::default();
    let powers = [(2u64, 13), (3, 10), (5, 7), (7, 6), (11, 5)].into_iter();
    let orders = powers.flat_map(|(p, most)| (3..=most).map(move |e| p.pow(e)));
    let orders = orders.chain([3 << 10, 5 << 10, 7 * 6561, 19 * 6561, 11 * 15_625]);
    let groups = orders.flat_map(|order| list::<u64>(order, 1000, &cx));
    groups.collect::<Vec<_>>().par_iter().for_each(|x| {
        checked_count(*x, 1 << 15);
    });
}

#[test]
fn a_count_may_outgrow_the_word_that_holds_the_order() {
    let (cx, p) = (Context::default(), (1u64 << 31) - 1);
    let group = Structure::new(&parameters::<u64>([p, p, 0, 1]), &cx).unwrap();
    let general_linear = BigUint::from(p * p - 1) * (p * p - p);
    assert_eq!(group.automorphism_count(), Ok(general_linear));
}
