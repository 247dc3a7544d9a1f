//! Selections, which prune and count by formula, against a test of every group.

use crate::support::{list, parameters, select, Rows};
use metacyclic_kernel::arith::{Int, Wide};
use metacyclic_kernel::context::Context;
use metacyclic_kernel::library::{survey, Criterion, Filter, Order, Span};
use metacyclic_kernel::structure::{Property, Structure, Value};
use num_bigint::BigUint;
use rayon::prelude::*;
use std::collections::BTreeSet;

fn value(property: Property, x: [u64; 4]) -> Value {
    let cx = Context::default();
    property
        .of(&Structure::<BigUint>::new(&parameters(x), &cx).unwrap())
        .unwrap()
}

fn criterion(property: Property, values: impl IntoIterator<Item = Value>) -> Criterion {
    Criterion {
        property,
        values: values.into_iter().collect(),
        ranges: Vec::new(),
    }
}

fn matches(rows: &[[u64; 4]], criteria: &[Criterion]) -> Vec<[u64; 4]> {
    let is_match = |x: &[u64; 4]| criteria.iter().all(|c| c.accepts(&value(c.property, *x)));
    rows.iter().copied().filter(is_match).collect()
}

/// Holds the list, the tally and the formula against `expected`.
fn check<T: Int>(order: u64, criteria: &[Criterion], expected: &[[u64; 4]], cx: &Context) {
    let listed = select::<T>(
        order,
        criteria,
        Span::default(),
        500,
        Some(&Rows::default()),
        cx,
    );
    assert_eq!(listed.1, expected, "{order} {criteria:?}");
    let tally = select::<T>(order, criteria, Span::default(), 500, None, cx).0;
    assert_eq!(tally, expected.len() as u64, "{order} {criteria:?}");
    let factored = Order::new(T::from(order), cx).unwrap();
    let filter = Filter::new(criteria, &factored);
    let total = filter.total(&factored, cx).unwrap();
    assert!(
        total == tally.into() || (!filter.is_exact && total > tally.into()),
        "{order} {criteria:?}"
    );
}

const DEEP: [u64; 8] = [
    4096,
    6561,
    5040,
    8704,
    9477,
    17 << 12,
    19 * 3u64.pow(7) * 8,
    1031 * 2063 * 4,
];

#[test]
fn each_value_of_each_property_selects_its_groups() {
    let cx = Context::default();
    (1..=200)
        .chain(DEEP)
        .collect::<Vec<_>>()
        .par_iter()
        .for_each(|&order| {
            let rows = list::<u64>(order, 1000, &cx);
            for &(property, _) in Property::ALL {
                let values: Vec<Value> = rows.iter().map(|x| value(property, *x)).collect();
                let taken: BTreeSet<&Value> = values.iter().collect();
                let others = [
                    Value::Absent,
                    Value::Flag(false),
                    Value::Flag(true),
                    Value::Number(0u32.into()),
                    Value::Number(2u32.into()),
                ];
                for wanted in taken
                    .iter()
                    .copied()
                    .step_by(1 + taken.len() / 60)
                    .chain(&others)
                {
                    let pairs = rows
                        .iter()
                        .zip(&values)
                        .filter(|(_, value)| *value == wanted);
                    let expected: Vec<_> = pairs.map(|(x, _)| *x).collect();
                    check::<u64>(
                        order,
                        &[criterion(property, [wanted.clone()])],
                        &expected,
                        &cx,
                    );
                }
            }
        });
}

/// Criteria of each shape: one term, a difference, a union, a long range, and none.
fn shapes() -> Vec<Criterion> {
    let numbers = |xs: &[u32]| {
        xs.iter()
            .map(|x| Value::Number((*x).into()))
            .collect::<Vec<_>>()
    };
    let range = |property, range| Criterion {
        ranges: vec![range],
        ..criterion(property, numbers(&[4, 720]))
    };
    let mut shapes = vec![
        criterion(Property::DerivedSize, numbers(&[3, 7, 12, 34])),
        criterion(Property::Class, [Value::Absent, Value::Number(2u32.into())]),
        range(Property::Exponent, [2, 2, 8]),
        range(Property::Exponent, [0, 3, 1500]),
        range(Property::DerivedSize, [1, 1, 100]),
        range(Property::Automorphisms, [1, 1, 100_000]),
    ];
    for property in [
        Property::IsSplit,
        Property::IsNilpotent,
        Property::IsZGroup,
        Property::IsAbelian,
        Property::IsFrobenius,
    ] {
        shapes.extend([false, true].map(|flag| criterion(property, [Value::Flag(flag)])));
    }
    shapes
}

#[test]
fn criteria_combine_in_any_integer_type_and_window() {
    let narrow = Context {
        window: 512,
        threads: 1,
        ..Context::default()
    };
    [64, 840, 2176, 5040, 17 << 10]
        .par_iter()
        .for_each(|&order| {
            let rows = list::<u64>(order, 1000, &narrow);
            for (index, first) in shapes().iter().enumerate() {
                for second in &shapes()[index..] {
                    let criteria = [first.clone(), second.clone()];
                    let expected = matches(&rows, &criteria);
                    check::<u64>(order, &criteria, &expected, &narrow);
                    check::<Wide>(order, &criteria, &expected, &Context::default());
                    check::<BigUint>(order, &criteria, &expected, &Context::default());
                }
            }
        });
}

/// In large cells, most groups take the verdict on another with the same degrees.
#[test]
fn shared_verdicts_are_those_of_each_group() {
    let cx = Context::default();
    for order in [
        39_916_800,
        2 * 3u64.pow(5) * 7u64.pow(3) * 19,
        (5 * 17) << 12,
    ] {
        let rows = list::<u64>(order, 1 << 20, &cx);
        for property in [Property::ClassCount, Property::Degrees] {
            let values = rows.iter().step_by(7).map(|row| value(property, *row));
            let other = criterion(Property::IsFrobenius, [Value::Flag(false)]);
            let criteria = [criterion(property, values), other];
            check::<u64>(order, &criteria, &matches(&rows, &criteria), &cx);
        }
    }
}

#[test]
fn a_span_holds_the_matches_between_its_cursors() {
    let (order, criteria) = (55_440, &shapes()[6..7]);
    for window in [512, 1 << 25] {
        let cx = Context {
            window,
            ..Context::default()
        };
        let rows = list::<u64>(order, 1000, &cx);
        let cursor = |index: usize| [rows[index][0], rows[index][2], rows[index][3]];
        for (start, length) in (0..900)
            .step_by(37)
            .zip([0, 1, 2, 50, 91].into_iter().cycle())
        {
            for criteria in [&[], criteria] {
                let span = Span {
                    from: cursor(start),
                    to: Some(cursor(start + length)),
                };
                let listed = select(order, criteria, span, 20, Some(&Rows::default()), &cx).1;
                assert_eq!(listed, matches(&rows[start..start + length], criteria));
            }
        }
    }
}

#[test]
fn a_survey_gives_whole_orders_up_to_where_it_stops() {
    let (cx, criteria) = (Context::default(), &shapes()[7..8]);
    let orders: Vec<u64> = (1..=700).chain([479_001_600, 5]).collect();
    for wanted in [1, 100, 1500, 1 << 20] {
        let (parts, done) = survey(&orders, criteria, wanted, Some(&Rows::default()), &cx).unwrap();
        assert!(done <= 700 && (done == 700) == (wanted == 1 << 20));
        let rows: Vec<_> = parts
            .into_iter()
            .flat_map(|part| part.sink.unwrap().0)
            .collect();
        let all: Vec<_> = orders[..done]
            .iter()
            .flat_map(|order| list::<u64>(*order, 1000, &cx))
            .collect();
        assert_eq!(rows, matches(&all, criteria));
    }
}
