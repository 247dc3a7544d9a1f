//! Invariants, isomorphism and generators on every presentation of an order.

use crate::oracle::{presentations, Group};
use crate::support::{invariants, list, minimal, parameters};
use metacyclic_kernel::arith::{Int, Modulus};
use metacyclic_kernel::classify::{Minimal, Parameters};
use metacyclic_kernel::context::Context;
use metacyclic_kernel::group::{Extension, Frame};
use metacyclic_kernel::refusal::Refusal;
use rayon::prelude::*;
use std::collections::BTreeSet;

#[test]
fn invariants_and_lists_agree_with_brute_force() {
    (1..=300)
        .chain([640, 1701, 2176])
        .par_bridge()
        .for_each(|order| {
            let mut classes = BTreeSet::new();
            for x in presentations(order) {
                let expected = Group::new(x).invariants();
                assert_eq!(invariants(x), expected, "{x:?}");
                classes.insert(expected);
            }
            assert_eq!(
                list::<u64>(order, 1000, &Context::default()),
                Vec::from_iter(classes)
            );
        });
}

#[test]
fn the_isomorphism_test_agrees_with_the_invariants() {
    let cx = Context::default();
    for order in (1..=200).chain([640, 1701, 2176, 4095, 8704]) {
        let classes: Vec<_> = list::<u64>(order, 1000, &cx)
            .into_iter()
            .map(|x| (x, minimal::<u64>(x)))
            .collect();
        for x in presentations(order) {
            let (group, own) = (minimal::<u64>(x), invariants(x));
            for (y, other) in &classes {
                assert_eq!(
                    group.is_isomorphic(other, &cx),
                    Ok(own == *y),
                    "{x:?} {y:?}"
                );
            }
        }
    }
}

#[test]
fn new_generators_satisfy_the_canonical_presentation() {
    (1..=130)
        .chain([640, 1280, 1701, 2176, 4617, 5120, 8704])
        .par_bridge()
        .for_each(|order| {
            let cx = Context::default();
            for x in presentations(order) {
                let (target @ [m, n, s, t], oracle) = (invariants(x), Group::new(x));
                let group = Extension::metacyclic(&parameters(x));
                let frame = Frame::standard(&group, parameters(x))
                    .minimize(&cx)
                    .unwrap();
                let words = frame.transport(&parameters(target), &cx).unwrap().words();
                let [a, b] = words.map(|[i, _, k]| (i.saturated() * x[0] + k.saturated()) as usize);
                let (of_a, of_b) = (oracle.powers(a), oracle.powers(b));
                assert_eq!(of_a.len() as u64, m, "{x:?}");
                assert_eq!(
                    of_b[n as usize % of_b.len()],
                    of_a[(s % m) as usize],
                    "{x:?}"
                );
                assert_eq!(oracle.mul(a, b), oracle.mul(b, of_a[t as usize]), "{x:?}");
                assert!(
                    of_b[1..n as usize].iter().all(|g| !of_a.contains(g)),
                    "{x:?}"
                );
            }
        });
}

#[test]
fn the_misprints_of_the_paper_are_corrected() {
    assert_eq!(invariants([80, 8, 40, 43]), [80, 8, 40, 3]);
    assert_eq!(invariants([12, 2, 2, 7]), [4, 6, 2, 3]);
    assert_eq!(invariants([2, 3, 2, 1]), [1, 6, 1, 0]);
    assert_ne!(
        invariants([272, 8, 136, 179]),
        invariants([272, 8, 136, 19])
    );
}

/// The plain search, for `m` odd and `r = 1`.
fn least_generator(m: u64, t: u64) -> (u64, u64) {
    let powers: Vec<u64> =
        std::iter::successors(Some(t), |x| (*x != 1).then(|| x * t % m)).collect();
    let generators = (1..=powers.len()).filter(|e| num_integer::gcd(*e, powers.len()) == 1);
    (
        powers.len() as u64,
        generators.map(|e| powers[e - 1]).min().unwrap(),
    )
}

#[test]
fn every_method_of_search_finds_the_least_generator() {
    let moduli = [
        100_003,
        65_537 * 3,
        4099 * 1009,
        7919 * 7927,
        101 * 101 * 607,
        3u64.pow(9) * 109,
        20_011 * 13 * 31,
    ];
    for m in moduli {
        for t in (1..40)
            .map(|i| i * 1_000_003 % m)
            .filter(|t| num_integer::gcd(t * (t - 1), m) == 1)
        {
            let (n, least) = least_generator(m, t);
            assert_eq!(invariants([m, n, m, t]), [m, n, m, least]);
        }
    }
}

#[test]
fn a_dense_prime_and_a_sparse_one_are_searched_together() {
    let (p, q) = (2_147_483_647, 1_000_000_007);
    let ring = Modulus::new(p * q);
    let with_minus_one =
        |x: u64| ring.sub(&ring.mul(&ring.idempotent(&p), &x), &ring.idempotent(&q));
    let is_generator = |x: u64| {
        let has_order = |d: u64| Modulus::new(p).pow(&(x % p), &((p - 1) / d)) != 1;
        [2, 3, 7, 11, 31, 151, 331].into_iter().all(has_order)
    };
    let least = (1..).map(|j| j * q - 1).find(|x| is_generator(*x)).unwrap();
    let cx = Context {
        steps: 1 << 16,
        ..Context::default()
    };
    let found = minimal::<u64>([p * q, p - 1, 0, with_minus_one(7)]).invariants(&cx);
    assert_eq!(found, Ok([p * q, p - 1, p * q, least]));
}

#[test]
fn a_search_out_of_reach_is_refused_but_isomorphism_is_decided() {
    let (p, cx) = (
        (1 << 61) - 1,
        Context {
            steps: 1 << 24,
            ..Context::default()
        },
    );
    let (n, ring) = (1321 * 331 * 151 * 61, Modulus::new(p));
    let t = ring.pow(&37, &((p - 1) / n));
    let group = minimal::<u64>([p, n, p, t]);
    assert!(matches!(
        group.invariants(&cx),
        Err(Refusal::Limit("steps", _))
    ));
    assert_eq!(
        group.is_isomorphic(&minimal([p, n, p, ring.pow(&t, &5)]), &cx),
        Ok(true)
    );
    assert_eq!(
        group.is_isomorphic(&minimal([p, n, p, ring.pow(&t, &61)]), &cx),
        Ok(false)
    );
}

#[test]
fn the_hot_path_accepts_exactly_the_parameters() {
    let cx = Context::default();
    for (m, n) in (1..=50)
        .chain([64, 81, 96])
        .flat_map(|m| (1..=18).map(move |n| (m, n)))
    {
        for (s, t) in (0..m + 2).flat_map(|s| (1..2 * m).map(move |t| (s, t))) {
            let plain = Parameters::new(m, n, s, t).map(|_| invariants([m, n, s, t]));
            assert_eq!(
                Minimal::<u64>::invariants_of([&m, &n, &s, &t], &cx).ok(),
                plain.ok()
            );
        }
    }
}
