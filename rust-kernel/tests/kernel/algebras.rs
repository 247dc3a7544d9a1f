//! Centres and local indices, against the lists of the units that fix the fields; and
//! modules over finite fields, against the lists of the linear characters.

use crate::support::{list, parameters};
use metacyclic_kernel::algebra::{
    characters, Algebra, Centre, Character, Component, Galois, Indices, Kind, Obstacle, Outline,
    Wanted,
};
use metacyclic_kernel::arith::{Int, Modulus};
use metacyclic_kernel::classify::Parameters;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::lattice::Lattice;
use metacyclic_kernel::refusal::Refusal;
use num_bigint::BigUint;
use num_integer::Integer;
use std::collections::{BTreeMap, BTreeSet, HashMap};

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

/// All modules over `GF(q)`, from the definition. A linear character of `<a, b^o>` takes `a`
/// and `b^o` to powers of a root of unity of order `mn`, and a module is an orbit of those of
/// order prime to `q`. Each key is `[dimension, d, w]`, with `[o, r, f]` and the least characters.
type Listed = BTreeMap<[u64; 3], ([u64; 3], Vec<Character>)>;

fn listed_modules([m, n, s, t]: [u64; 4], q: u64) -> Listed {
    let (size, mut modules, mut seen) = (m * n, Listed::new(), BTreeSet::new());
    for alpha in (0..size).step_by(n as usize) {
        let d = size / alpha.gcd(&size);
        let o = powers(t, d).len() as u64;
        for beta in (0..size).filter(|beta| beta * (n / o) % size == alpha * s % size) {
            let w = size / beta.gcd(&size);
            let conductor = d.lcm(&w);
            if conductor.gcd(&q) > 1 || seen.contains(&[alpha, beta]) {
                continue;
            }
            let (before, frobenius) = (seen.len(), powers(q, conductor));
            for u in &frobenius {
                let conjugate = |v| [alpha * u * v % size, beta * u % size];
                seen.extend(powers(t, d).into_iter().map(conjugate));
            }
            let dimension = (seen.len() - before) as u64;
            let degrees = [o, frobenius.len() as u64, dimension / o];
            let [alpha, beta] = [alpha, beta].map(|x| x / (size / conductor));
            let entry = modules.entry([dimension, d, w]);
            let (_, characters) = entry.or_insert((degrees, Vec::new()));
            characters.push(Character { alpha, beta });
        }
    }
    modules
}

fn wanted(q: u64, bound: Option<u64>, is_absolute: bool) -> Wanted {
    Wanted {
        q: q.into(),
        bound: bound.map(BigUint::from),
        is_absolute,
        most_dimension: 1 << 18,
        most_kinds: u64::MAX,
    }
}

fn outlines(kinds: &[Kind]) -> Vec<Outline> {
    let outline = |kind: &Kind| {
        let own = &kind.component;
        let [d, w, o, count] = [&own.d, &own.w, &own.o, &kind.count()].map(Int::saturated);
        Outline { d, w, o, count }
    };
    kinds.iter().map(outline).collect()
}

#[test]
fn only_a_true_outline_has_characters() {
    let (x, cx) = (parameters([7, 9, 0, 2]), Context::default());
    let find = |q: u32, [d, w, o, count]: [u64; 4]| {
        characters(&x, &q.into(), &[Outline { d, w, o, count }], &cx)
    };
    assert_eq!(find(2, [7, 1, 3, 2]).unwrap()[0].len(), 2);
    let wrong = [
        [0, 1, 1, 1],
        [5, 1, 3, 1],
        [7, 1, 1, 2],
        [7, 9, 3, 2],
        [7, 1, 3, 1],
        [7, 1, 3, 3],
    ];
    for outline in wrong {
        assert!(matches!(find(2, outline), Err(Refusal::Invalid(_))));
    }
    assert!(matches!(find(7, [7, 1, 3, 2]), Err(Refusal::Invalid(_))));
}

fn check_modules(x: [u64; 4], q: u64) {
    let (given, cx) = (parameters(x), Context::default());
    let algebra = Algebra::new(Lattice::new(&given, &cx).unwrap(), &cx);
    let all = listed_modules(x, q);
    for (bound, is_absolute) in [
        (None, false),
        (None, true),
        (Some(2), true),
        (Some(6), false),
    ] {
        let kinds = algebra.kinds(&wanted(q, bound, is_absolute)).unwrap();
        let characters = characters(&given, &q.into(), &outlines(&kinds), &cx).unwrap();
        let found = kinds.iter().zip(characters).map(|(kind, characters)| {
            let own = &kind.component;
            let key = [&kind.dimension(), &own.d, &own.w].map(Int::saturated);
            let ([_, d, w], tau) = (key, kind.tau().saturated());
            let twist = Modulus::new(d).pow(&(x[3] % d), &kind.k().saturated());
            assert_eq!([tau % d, tau % w], [twist, 1 % w], "{x:?} {q}");
            let degrees = [&own.o, &kind.r, &kind.f].map(Int::saturated);
            (key, (degrees, characters))
        });
        let listed = all
            .clone()
            .into_iter()
            .filter(|([dimension, ..], ([.., f], _))| {
                bound.is_none_or(|bound| *dimension <= bound) && (*f == 1 || !is_absolute)
            });
        assert_eq!(
            found.collect::<Vec<_>>(),
            listed.collect::<Vec<_>>(),
            "{x:?} {q}"
        );
    }
    if q.gcd(&(x[0] * x[1])) == 1 {
        let mut rows = BTreeMap::<_, u64>::new();
        for ([o, _, f], characters) in all.values() {
            *rows.entry([*o, *f]).or_default() += characters.len() as u64;
        }
        let rows = rows
            .into_iter()
            .map(|([o, f], count)| [o, f, count].map(BigUint::from));
        assert_eq!(
            algebra.over_field(&q.into()).unwrap(),
            rows.collect::<Vec<_>>(),
            "{x:?} {q}"
        );
    }
}

#[test]
fn modules_are_the_orbits_of_linear_characters() {
    for (m, n) in (1..=40u64).flat_map(|m| (1..=12).map(move |n| (m, n))) {
        let ring = Modulus::new(m);
        for t in (0..m).filter(|t| ring.pow(t, &n) == ring.one()) {
            for s in (0..m).filter(|s| s * t % m == *s) {
                let fields = [2, 3, 4, 5, 7, 9, 11, 13, 17, 25, 31];
                check_modules([m, n, s, t], fields[((m + n + s + t) % 11) as usize]);
            }
        }
    }
}

/// The order of 2 modulo the prime `2^127 - 1` is 127, and that of 3 is vast.
#[test]
fn a_module_too_large_to_hold_is_left_out_only_under_a_bound() {
    let p = (BigUint::from(1u32) << 127u32) - 1u32;
    let x = Parameters::new(p.clone(), 1u32.into(), BigUint::ZERO, 1u32.into()).unwrap();
    let cx = Context {
        primes: vec![p],
        ..Context::default()
    };
    let algebra = Algebra::new(Lattice::new(&x, &cx).unwrap(), &cx);
    let dimensions = |wanted: Wanted| -> Result<Vec<u64>, Obstacle> {
        let kinds = algebra.kinds(&wanted)?;
        Ok(kinds
            .iter()
            .map(|kind| kind.dimension().saturated())
            .collect())
    };
    for bound in 1..300 {
        let expected = if bound < 127 { vec![1] } else { vec![1, 127] };
        assert_eq!(dimensions(wanted(2, Some(bound), false)), Ok(expected));
    }
    assert_eq!(dimensions(wanted(2, None, false)), Ok(vec![1, 127]));
    assert_eq!(dimensions(wanted(3, Some(1 << 18), false)), Ok(vec![1]));
    assert_eq!(dimensions(wanted(3, None, true)), Ok(vec![1]));
    for bound in [None, Some((1 << 18) + 1)] {
        assert_eq!(
            dimensions(wanted(3, bound, false)),
            Err(Obstacle::Dimension)
        );
    }
    let kinds = algebra.kinds(&wanted(2, None, false)).unwrap();
    let characters = characters(&x, &2u32.into(), &outlines(&kinds), &cx);
    assert!(matches!(characters, Err(Refusal::Limit("memory", _))));
}

#[test]
fn the_search_for_modules_keeps_to_its_limits() {
    let x = parameters([720_720, 1, 0, 1]);
    let search = |steps, most_kinds| {
        let cx = Context {
            steps,
            ..Context::default()
        };
        let wanted = Wanted {
            most_kinds,
            ..wanted(17, None, false)
        };
        let kinds = Algebra::new(Lattice::new(&x, &cx).unwrap(), &cx).kinds(&wanted);
        kinds.map(|kinds| kinds.len())
    };
    assert_eq!(search(1 << 30, 240), Ok(240));
    assert_eq!(search(1 << 30, 100), Err(Obstacle::Length(120)));
    assert!(matches!(
        search(1000, 240),
        Err(Obstacle::Refused(Refusal::Limit("steps", _)))
    ));
}
