//! Counting, listing and ranking against each other and against published counts.

use crate::oracle::presentations;
use crate::support::{count, invariants, list, select, Rows};
use metacyclic_kernel::arith::Wide;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::library::{list_batch, locate, rank, Filter, Order, Scope, Span};
use metacyclic_kernel::refusal::Refusal;
use num_bigint::BigUint;
use std::collections::BTreeSet;

/// Liedahl's formulas, as OEIS A136184 and A136185 give them.
#[test]
fn prime_powers_have_the_published_counts() {
    for e in (1..=130).chain([200, 1001]) {
        let (parity, third) = (e as usize % 2, e as usize % 3);
        let odd = (e * e * e + 12 * e * e + [12, 3][parity] * e + [72, 56, 64][third]) / 72;
        let two = (e * e * e + 48 * e * e + [432, 416, 424][third] - [168, 177][parity] * e) / 72;
        let two = if e < 4 { 1 << (e - 1) } else { two };
        for (p, expected) in [(2u32, two), (3, odd), (101, odd)] {
            assert_eq!(
                count(BigUint::from(p).pow(e)),
                BigUint::from(expected),
                "{p}^{e}"
            );
        }
    }
}

#[test]
fn a_list_holds_the_invariants_of_all_presentations() {
    for order in [4096, 5040, 6561, 8190, 8704, 9477, 12_636, 13_851] {
        let classes: BTreeSet<_> = presentations(order).into_iter().map(invariants).collect();
        assert_eq!(
            list::<u64>(order, 100, &Context::default()),
            Vec::from_iter(classes)
        );
    }
}

#[test]
fn lists_are_sorted_canonical_and_as_long_as_the_count() {
    let cx = Context::default();
    let large = [
        3_628_800,
        3u64.pow(9) * 109 * 19 * 4,
        (257 * 17) << 18,
        4099 * 4098,
        1_000_003 * 1_000_002,
        10u64.pow(12),
        12 * 13u64.pow(9),
        2 * 3u64.pow(9) * 7u64.pow(7),
        60 * 11u64.pow(4) * 31u64.pow(3),
    ];
    for order in (1..=3000).chain(large) {
        let rows = list::<u64>(order, 5000, &cx);
        assert_eq!(BigUint::from(rows.len()), count(order), "{order}");
        assert!(rows.is_sorted_by(|x, y| x < y), "{order}");
        assert!(rows.iter().all(|x| invariants(*x) == *x), "{order}");
    }
}

#[test]
fn a_list_depends_on_neither_threads_nor_batches_nor_integer_type() {
    let order = 479_001_600;
    let rows = list::<u64>(order, 1 << 20, &with(1, 1 << 25));
    assert_eq!(rows.len(), 136_500);
    assert_eq!(list::<u64>(order, 1 << 20, &with(3, 1 << 25)), rows);
    assert_eq!(list::<BigUint>(order, 50_000, &with(2, 1 << 25)), rows);
    assert_eq!(list::<Wide>(order, 50_000, &with(2, 1 << 25)), rows);
    assert_eq!(list::<u64>(order, 700, &with(1, 1 << 19)), rows);
}

fn with(threads: u64, window: u64) -> Context {
    Context {
        threads,
        window,
        ..Context::default()
    }
}

/// Orders and blocks that have many choices of one prime, many generators for each
/// choice, many sums of pieces, and groups whose `t` needs the general search.
const LONG_RUNS: [(u64, u64); 4] = [
    (
        8 * 5 * 13 * 17 * 29 * 37 * 41 * 53 * 61 * 73,
        5 * 13 * 17 * 29 * 37 * 41 * 53 * 61 * 73,
    ),
    (53 * 107 * 743 * 1061, 107 * 743 * 1061),
    (30u64.pow(13), 30u64.pow(7)),
    (1031 * 2063 * 12373, 2063 * 12373),
];

#[test]
fn windows_on_long_runs_make_up_the_list() {
    for (order, m) in LONG_RUNS {
        let cx = with(1, 1 << 40);
        let span = || Span {
            from: [m, 0, 0],
            to: Some([m + 1, 0, 0]),
        };
        let (count, rows) = select(order, &[], span(), 1 << 20, Some(&Rows::default()), &cx);
        let longest = rows.chunk_by(|x, y| x[..3] == y[..3]).map(<[_]>::len).max();
        let cx = with(3, 3 * longest.unwrap() as u64);
        assert!(
            select(order, &[], span(), 1 << 20, Some(&Rows::default()), &cx).1 == rows,
            "{order}"
        );
        assert_eq!(select(order, &[], span(), 1 << 20, None, &cx).0, count);
    }
}

#[test]
fn ranks_are_positions() {
    for (value, step) in [(1, 1), (2176, 1), (5040, 1), (479_001_600, 1201)] {
        let rows = list::<u64>(value, 1 << 20, &Context::default());
        for cx in [with(1, 1 << 25), with(2, 16)] {
            let order = Order::new(value, &cx).unwrap();
            for (index, row) in rows.iter().enumerate().step_by(step) {
                let position = BigUint::from(index + 1);
                assert_eq!(rank(&order, row, &cx).unwrap(), position);
                assert_eq!(locate(&order, &position, &cx), Ok([row[0], row[2], row[3]]));
            }
            assert!(locate(&order, &BigUint::from(rows.len() + 1), &cx).is_err());
        }
    }
}

/// Here a sample finds the band, and the screen sifts the groups. The last two orders
/// have periods, primes that are alone, and pieces.
#[test]
fn positions_in_long_runs_are_those_of_the_list() {
    let more = [
        (6_227_020_800 * 17, 122_522_400),
        (30u64.pow(6) * 7 * 11 * 13, 27_027_000),
    ];
    for (value, m) in LONG_RUNS.into_iter().chain(more) {
        let span = Span {
            from: [m, 0, 0],
            to: Some([m + 1, 0, 0]),
        };
        let whole = with(1, 1 << 40);
        let rows = select(value, &[], span, 1 << 20, Some(&Rows::default()), &whole).1;
        let order = Order::new(value, &whole).unwrap();
        let first = rank(&order, &rows[0], &whole).unwrap();
        for index in (0..=12).map(|k| k * (rows.len() - 1) / 12) {
            let (row, cx) = (rows[index], with(1 + index as u64 % 3, 1 << 16));
            assert_eq!(rank(&order, &row, &cx), Ok(&first + index), "{row:?}");
            assert_eq!(
                locate(&order, &(&first + index), &cx),
                Ok([row[0], row[2], row[3]])
            );
        }
    }
}

#[test]
fn one_search_out_of_reach_refuses_the_batch() {
    let value = BigUint::from((1u64 << 61) - 1) * (1321u64 * 331 * 151 * 61 * 30);
    for threads in [1, 2] {
        let cx = Context {
            threads,
            ..Context::default()
        };
        let (order, all) = (Order::new(value.clone(), &cx).unwrap(), Filter::default());
        let scope = Scope::new(&order, &all, Span::default(), &cx).unwrap();
        let outcome = list_batch(&scope, 1 << 18, Some(&Rows::default()));
        assert!(matches!(outcome, Err(Refusal::Limit("steps", _))));
    }
}

/// This run has 16 million groups, and is sorted in pieces when it is held at once.
#[test]
fn a_run_of_millions_rises_and_has_the_positions_of_the_count() {
    let (value, cx) = (2_432_902_008_176_640_000u64, Context::default());
    let order = Order::new(value, &cx).unwrap();
    let position = BigUint::from(22_647_485_576u64);
    let [m, s, t] = locate(&order, &position, &cx).unwrap();
    let span = Span {
        from: [m, s, 0],
        to: Some([m, s + 1, 0]),
    };
    let whole = with(1, 1 << 40);
    let rows = select(value, &[], span, 1 << 25, Some(&Rows::default()), &whole).1;
    assert!(rows.len() > 1 << 22 && rows.windows(2).all(|pair| pair[0] < pair[1]));
    let first = rank(&order, &rows[0], &cx).unwrap();
    let index = rows.binary_search(&[m, value / m, s, t]).unwrap();
    assert_eq!(first + index, position);
}
