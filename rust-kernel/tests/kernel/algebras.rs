//! Centres and local indices, against the lists of the units that fix the fields.

use crate::support::{list, parameters};
use metacyclic_kernel::algebra::{Algebra, Centre, Component, Galois, Indices};
use metacyclic_kernel::arith::{Int, Modulus};
use metacyclic_kernel::classify::Parameters;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::lattice::Lattice;
use num_bigint::BigUint;
use num_integer::Integer;
use std::collections::{BTreeSet, HashMap};

fn centres(x: &Parameters<BigUint>, primes: &[BigUint]) -> Vec<(Component, Centre)> {
    let cx = Context {
        primes: primes.to_vec(),
        ..Context::default()
    };
    let algebra = Algebra::new(Lattice::new(x, &cx).unwrap(), &cx);
    let named = |y| algebra.centre(&y).map(|centre| (y, centre)).unwrap();
    let components = algebra.components().unwrap();
    components.into_iter().map(named).collect()
}

fn powers(unit: u64, modulus: u64) -> BTreeSet<u64> {
    let (mut all, mut power) = (BTreeSet::new(), 1 % modulus);
    while all.insert(power) {
        power = power * unit % modulus;
    }
    all
}

/// The conductor of the field that `sigma` fixes, and its stabiliser there.
fn field(modulus: u64, sigma: u64) -> (u64, BTreeSet<u64>) {
    let group = powers(sigma, modulus);
    let serves = |f: &u64| {
        let mut units = (1..modulus).step_by(*f as usize);
        units.all(|u| u.gcd(&modulus) > 1 || group.contains(&u))
    };
    let f = (1..).filter(|f| modulus % f == 0).find(serves).unwrap();
    (f, group.iter().map(|u| u % f).collect())
}

/// Holds each name to its field, and each field to one name.
fn check_names(groups: impl Iterator<Item = [u64; 4]>) {
    let mut names = HashMap::new();
    for x in groups {
        for (y, centre) in centres(&parameters(x), &[]) {
            let wanted = field(y.conductor.saturated(), y.sigma.saturated());
            let [f, unit] = [&centre.conductor, &centre.generator].map(Int::saturated);
            assert_eq!((f, powers(unit, f)), wanted, "{x:?}");
            assert_eq!(*names.entry(wanted).or_insert(unit), unit, "{x:?}");
        }
    }
}

#[test]
fn each_small_field_has_one_name() {
    let cx = Context::default();
    check_names((1..=600).flat_map(|order| list::<u64>(order, 1000, &cx)));
}

#[test]
fn each_field_with_a_long_stabiliser_has_one_name() {
    for m in [
        1 << 15,
        3 << 16,
        59_049,
        2 * 12_289,
        81 * 163,
        67 * 131 * 4,
        17 * 15_625,
    ] {
        let ring = Modulus::new(m);
        let groups = (2..12).filter(|t| t.gcd(&m) == 1).flat_map(|t| {
            let n = powers(t, m).len() as u64;
            let others = (1..).filter(move |k| k.gcd(&n) == 1).take(3);
            let ring = &ring;
            others.map(move |k| [m, n, 0, ring.pow(&t, &k)])
        });
        check_names(groups.filter(|x| x[1] > 4096).take(9));
    }
}

/// Both primes are 1 modulo `l`, which is past the logarithms that a name takes. As `t`
/// is -1 modulo 3, one field is fixed by `t` in one component and by `t^2` in another.
#[test]
fn a_field_past_the_logarithms_has_one_name_in_its_group() {
    let l = BigUint::from((1u64 << 61) - 1);
    let primes = [52u32, 66].map(|k| &l * k + 1u32);
    let ring = Modulus::new(&primes[0] * &primes[1] * 3u32);
    let t = ring.pow(&5u32.into(), &(52u32 * 33).into());
    let t = ring.add(&t, &ring.idempotent(&3u32.into()));
    let x = Parameters::new(ring.value().clone(), &l * 6u32, BigUint::ZERO, t).unwrap();
    let mut found = centres(&x, &primes);
    found.retain(|(y, centre)| centre.conductor == *ring.value() && y.period() == l);
    let units = found.iter().map(|(y, _)| ring.reduce(&y.sigma));
    assert!(units.collect::<BTreeSet<_>>().len() > 1);
    for (_, centre) in &found {
        assert_eq!(*centre, found[0].1);
        assert_ne!(centre.generator, ring.one());
        assert_eq!(ring.pow(&centre.generator, &l), ring.one());
    }
}

/// The degree at `p` of the field that `lower` fixes over that which `upper` fixes.
fn local_degree(modulus: u64, p: u64, upper: &[u64], lower: &[u64]) -> u64 {
    let away = modulus.split(&p, u32::MAX).1;
    let frobenius = powers(p % away, away);
    let count = |units: &[u64]| {
        let local = units.iter().filter(|u| frobenius.contains(&(*u % away)));
        local.count() as u64
    };
    count(upper) / count(lower)
}

/// The indices at the primes over the field that `unit` fixes modulo `conductor`, each
/// from the rational index and the listed decomposition group.
fn listed_indices(
    y: &Component,
    rational: &Indices,
    [conductor, unit]: [u64; 2],
) -> Vec<[BigUint; 2]> {
    let own = y.conductor.saturated();
    let modulus = own.lcm(&conductor);
    let (centre, field) = (powers(y.sigma.saturated(), own), powers(unit, conductor));
    let units = (1..modulus).filter(|u| centre.contains(&(u % own)) && u.gcd(&modulus) == 1);
    let upper: Vec<_> = units.collect();
    let mut lower = upper.clone();
    lower.retain(|u| field.contains(&(u % conductor)));
    let reduced = rational.finite.iter().map(|[p, index]| {
        let degree = local_degree(modulus, p.saturated(), &upper, &lower);
        [p.clone(), index / index.gcd(&degree.into())]
    });
    reduced.filter(|[_, index]| index.saturated() > 1).collect()
}

#[test]
fn indices_over_a_field_fall_by_the_local_degrees() {
    let cx = Context::default();
    let orders = [
        8, 48, 63, 80, 120, 240, 336, 624, 819, 1040, 1197, 1360, 2457,
    ];
    let fields = [
        [3, 1],
        [4, 1],
        [5, 1],
        [5, 4],
        [7, 1],
        [8, 7],
        [9, 1],
        [13, 1],
        [13, 3],
        [16, 1],
        [17, 16],
        [19, 1],
        [63, 2],
        [65, 2],
        [91, 9],
    ];
    for x in orders
        .into_iter()
        .flat_map(|order| list::<u64>(order, 1000, &cx))
    {
        let given = parameters(x);
        let algebra = Algebra::new(Lattice::new(&given, &cx).unwrap(), &cx);
        for field @ [conductor, unit] in fields {
            let galois = Galois::new(conductor, &[unit], &cx).unwrap();
            let over = algebra.over_number_field(&galois).unwrap();
            for y in algebra.components().unwrap() {
                let rational = algebra.indices(&y).unwrap();
                if !rational.finite.is_empty() {
                    let (_, found) = over.iter().find(|(z, _)| z.d == y.d && z.w == y.w).unwrap();
                    assert_eq!(
                        found.finite,
                        listed_indices(&y, &rational, field),
                        "{x:?} {field:?}"
                    );
                }
            }
        }
    }
}
