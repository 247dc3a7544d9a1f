//! Counting, listing and ranking against each other and against published counts.

use crate::oracle::presentations;
use crate::support::{count, invariants, list, Rows};
use metacyclic_kernel::context::Context;
use metacyclic_kernel::library::{list_batch, list_small, locate, rank, Cursor, Order};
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
    ];
    for order in (1..=3000).chain(large) {
        let rows = list::<u64>(order, 5000, &cx);
        assert_eq!(BigUint::from(rows.len()), count(order), "{order}");
        assert!(rows.is_sorted_by(|x, y| x < y), "{order}");
        assert!(rows.iter().all(|x| invariants(*x) == *x), "{order}");
        if let Ok(small) = order.try_into() {
            let mut out = Rows::default();
            list_small(small, &cx, &mut out).unwrap();
            assert_eq!(out.0, rows);
        }
    }
}

#[test]
fn a_list_depends_on_neither_threads_nor_batches_nor_integer_type() {
    let order = 479_001_600;
    let with = |threads, list_length| Context {
        threads,
        list_length,
        ..Context::default()
    };
    let rows = list::<u64>(order, 1 << 20, &with(1, u64::MAX));
    assert_eq!(rows.len(), 136_500);
    assert_eq!(list::<u64>(order, 1 << 20, &with(3, u64::MAX)), rows);
    assert_eq!(list::<BigUint>(order, 50_000, &with(2, u64::MAX)), rows);
    assert_eq!(list::<u64>(order, 700, &with(1, 2000)), rows);
}

#[test]
fn ranks_are_positions() {
    let cx = Context::default();
    for (value, step) in [(1, 1), (2176, 1), (5040, 1), (479_001_600, 1201)] {
        let (order, rows) = (
            Order::new(value, &cx).unwrap(),
            list::<u64>(value, 1 << 20, &cx),
        );
        for (index, row) in rows.iter().enumerate().step_by(step) {
            let position = BigUint::from(index + 1);
            assert_eq!(rank(&order, row, &cx).unwrap(), position);
            let (cursor, skip) = locate(&order, &position, &cx).unwrap();
            assert_eq!([cursor.m, cursor.s], [row[0], row[2]]);
            assert_eq!(
                skip,
                BigUint::from(index - rows.partition_point(|x| x[..3] < row[..3]))
            );
        }
        assert!(locate(&order, &BigUint::from(rows.len() + 1), &cx).is_err());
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
        let (order, cursor) = (
            Order::new(value.clone(), &cx).unwrap(),
            Cursor {
                m: BigUint::ZERO,
                s: BigUint::ZERO,
            },
        );
        let outcome = list_batch::<_, Rows>(&order, &cursor, 1 << 18, &cx);
        assert!(matches!(outcome, Err(Refusal::Limit("steps", _))));
    }
}
