//! Strata, marks, generating tuples and orbits, against subgroups as sets of elements.

use crate::oracle::{divisors, members, presentations, Group, Set};
use crate::support::{invariants, parameters};
use metacyclic_kernel::arith::{Int, Modulus, OrbitTable};
use metacyclic_kernel::context::Context;
use metacyclic_kernel::lattice::{
    complemented_factors, fewest_classes, Class, Classes, Lattice, Marks, Strata, Stratum, Triple,
};
use metacyclic_kernel::refusal::Refusal;
use num_bigint::BigUint;
use num_integer::gcd;
use std::collections::BTreeSet;

fn small_groups() -> impl Iterator<Item = [u64; 4]> {
    (1..=54).flat_map(presentations)
}

fn triples_in(stratum: &Stratum) -> Vec<Triple> {
    let Triple { d, e, .. } = &stratum.first;
    let fs = (0..d.saturated()).map(BigUint::from).filter(|f| {
        f % &stratum.within.step == stratum.within.start
            && stratum.excluded.iter().all(|fs| f % &fs.step != fs.start)
    });
    let triple = |f| Triple {
        d: d.clone(),
        e: e.clone(),
        f,
    };
    let triples: Vec<_> = fs.map(triple).collect();
    assert_eq!(triples[0], stratum.first);
    assert_eq!(BigUint::from(triples.len()), stratum.count);
    triples
}

/// Parameters of `upper / lower`, read off the elements that the triple of `upper` names.
fn section(group: &Group, [a, b]: [usize; 2], upper: Set, lower: Set) -> [u64; 4] {
    let is_same = |g, h| lower >> group.mul(group.inverse(g), h) & 1 == 1;
    let power = |g, k| (0..k).fold(0, |y, _| group.mul(y, g));
    let m = (1..).find(|k| is_same(0, power(a, *k))).unwrap();
    let n = u64::from(upper.count_ones() / lower.count_ones()) / m;
    let log = |g| (0..m).find(|k| is_same(g, power(a, *k))).unwrap();
    [m, n, log(power(b, n)), log(group.conjugate(a, b))]
}

#[test]
fn strata_divide_the_subgroups_and_the_quotients_by_type() {
    let cx = Context::default();
    for given @ [m, n, s, _] in small_groups() {
        let (group, x) = (Group::new(given), parameters(given));
        let element = |i: u64, j: u64| (i % n * m + (j + i / n * s) % m) as usize;
        let (mut subgroups, mut quotients) = (Strata::new(&x, &cx), Strata::new(&x, &cx));
        for (d, e) in divisors(m).flat_map(|d| divisors(n).map(move |e| (d, e))) {
            subgroups.add_subgroups(&d.into(), &e.into()).unwrap();
            quotients.add_quotients(&d.into(), &e.into()).unwrap();
        }
        let type_of = |y: &Stratum| invariants(y.parameters.each_ref().map(Int::saturated));
        let all: Vec<Set> = group.subgroups().into_iter().collect();

        let mut found = Vec::new();
        for stratum in &subgroups.list {
            let mut classes = BTreeSet::new();
            for triple in triples_in(stratum) {
                let [d, e, f] = [&triple.d, &triple.e, &triple.f].map(Int::saturated);
                let set = group.subgroup(&triple);
                let own = section(&group, [element(0, d), element(e, f)], set, 1);
                assert_eq!(invariants(own), type_of(stratum), "{given:?}");
                classes.insert(group.conjugates(set).into_iter().min());
                found.push(set);
            }
            let Triple { d, e, .. } = &stratum.first;
            let fewest = fewest_classes(&x, d, e, &stratum.count, &cx).unwrap();
            assert!((1..=classes.len() as u64).contains(&fewest.saturated()));
        }
        found.sort_unstable();
        assert_eq!(found, all, "{given:?}");

        let (whole, mut found) = (all[all.len() - 1], Vec::new());
        for stratum in &quotients.list {
            for set in triples_in(stratum).iter().map(|y| group.subgroup(y)) {
                let own = section(&group, [element(0, 1), element(1, 0)], whole, set);
                assert_eq!(invariants(own), type_of(stratum), "{given:?}");
                found.push(set);
            }
        }
        found.sort_unstable();
        let is_normal = |set: &Set| group.conjugates(*set).iter().all(|y| y == set);
        assert!(all.into_iter().filter(is_normal).eq(found), "{given:?}");
    }
}

#[test]
fn too_many_strata_are_refused() {
    let (m, cx) = (1 << 20, Context::default());
    let x = parameters([m, m * m, 0, 1]);
    for (name, cx) in [
        (
            "listLength",
            Context {
                list_length: 20,
                ..cx.clone()
            },
        ),
        ("steps", Context { steps: 20, ..cx }),
    ] {
        let outcome = Strata::new(&x, &cx).add_quotients(&m.into(), &m.into());
        assert!(matches!(outcome, Err(Refusal::Limit(limit, _)) if limit == name));
    }
}

fn classes_of(given: [u64; 4]) -> Vec<Class> {
    let (x, cx) = (parameters(given), Context::default());
    let rows = Lattice::new(&x, &cx).unwrap().subgroup_classes().unwrap();
    let class = |[d, e, f, length]: [BigUint; 4]| Class {
        triple: Triple { d, e, f },
        length,
    };
    rows.into_iter().map(class).collect()
}

#[test]
fn marks_count_the_fixed_cosets() {
    let cx = Context::default();
    for given in small_groups() {
        let (group, x, list) = (Group::new(given), parameters(given), classes_of(given));
        let sets: Vec<Set> = list.iter().map(|y| group.subgroup(&y.triple)).collect();
        let conjugates: Vec<_> = sets.iter().map(|set| group.conjugates(*set)).collect();
        let mut marks = Marks::new(Classes::new(&x, &list, &cx).unwrap(), &cx).unwrap();
        for (k, set) in sets.iter().enumerate() {
            let mut row = vec![0; list.len()];
            for run in marks.row(k).unwrap() {
                run.classes
                    .iter()
                    .for_each(|l| row[*l] += run.mark.saturated());
            }
            let inside = |sets: &Vec<Set>| sets.iter().filter(|y| *y & !set == 0).count() as u64;
            let fixed = conjugates
                .iter()
                .map(|y| inside(y) / u64::from(set.count_ones()));
            assert!(fixed.eq(row.iter().copied()), "{given:?}");
            let count = row.iter().filter(|mark| **mark > 0).count();
            assert_eq!(marks.count(k), Ok(count as u64));

            let keeping = (0..group.size).filter(|g| conjugates[k][*g] == *set);
            let normalizer: Set = keeping.map(|g| 1 << g).sum();
            assert!(conjugates[marks.normalizer(k).unwrap()].contains(&normalizer));
            let commutator = |g, h| group.mul(group.inverse(g), group.conjugate(g, h));
            let commutators = members(*set).flat_map(|g| members(*set).map(move |h| (g, h)));
            let commutators: Vec<_> = commutators.map(|(g, h)| commutator(g, h)).collect();
            assert_eq!(
                sets[marks.derived_subgroup(k).unwrap()],
                group.span(&commutators)
            );
        }
    }
}

/// These orbits are too long for a table, and modulo 91 * 1009 some share their key.
#[test]
fn marks_do_not_depend_on_the_representatives_of_long_orbits() {
    let cx = Context::default();
    for given @ [_, _, _, t] in [[10007, 10007 * 5003, 0, 25], [91819, 91819 * 1008, 0, 11]] {
        let (x, list, mut moved) = (parameters(given), classes_of(given), classes_of(given));
        for Class { triple, .. } in &mut moved {
            triple.f = &triple.f * t * t * t % &triple.d;
        }
        let [mut first, mut second] =
            [&list, &moved].map(|y| Marks::new(Classes::new(&x, y, &cx).unwrap(), &cx).unwrap());
        for k in 0..list.len() {
            let [row, other] = [&mut first, &mut second].map(|marks| {
                let runs = marks.row(k).unwrap().into_iter();
                runs.map(|run| (run.classes.to_vec(), run.mark))
                    .collect::<Vec<_>>()
            });
            assert_eq!(row, other);
            assert!(row.iter().any(|(classes, _)| classes.contains(&k)));
        }
    }
}

#[test]
fn the_complemented_chief_factors_count_the_generating_pairs() {
    for given in small_groups() {
        let group = Group::new(given);
        let generates = |k: &usize| {
            group.span(&[k / group.size, k % group.size]).count_ones() as usize == group.size
        };
        let mut count = group.size.pow(2) as u64;
        let pairs = (0..count as usize).filter(generates).count() as u64;
        for factor in complemented_factors(&parameters(given), &Context::default()).unwrap() {
            let square = factor.p.saturated().pow(2);
            count = count * (square - factor.complements.saturated()) / square;
        }
        assert_eq!(count, pairs, "{given:?}");
    }
}

#[test]
fn a_table_numbers_the_orbits_by_their_least_residues() {
    for (m, t) in (1..=40).flat_map(|m| (0..m).map(move |t| (m, t))) {
        for (start, step) in divisors(m).flat_map(|step| (0..step).map(move |y| (y, step))) {
            let table = OrbitTable::new(&Modulus::new(m), &t, &start, &step, &Context::default());
            assert_eq!(table.is_ok(), gcd(m, t) == 1 && start * t % step == start);
            let Ok(table) = table else { continue };
            assert!(table.least.is_sorted_by(|k, l| k < l));
            for (k, number) in (0..).zip(table.numbers) {
                let orbit = std::iter::successors(Some(start + k * step), |y| Some(y * t % m));
                let least = orbit.take(m as usize).min().unwrap();
                assert_eq!(table.least[number as usize], least / step);
            }
        }
    }
}
