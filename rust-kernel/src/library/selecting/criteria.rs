//! A criterion of a selection, and what it says about the primes of an order.

use crate::arith::Int;
use crate::library::base::{Exponents, Order, Sieve};
use crate::structure::{Measure, Property, Value};
use num_bigint::BigUint;
use std::collections::BTreeSet;

/// A property, and the values that it may take.
#[derive(Debug, Clone)]
pub struct Criterion {
    /// The property.
    pub property: Property,
    /// Single values.
    pub values: BTreeSet<Value>,
    /// Ranges of numbers, each as its least entry, its positive step and its greatest entry.
    pub ranges: Vec<[u64; 3]>,
}

/// The groups that a sieve passes, to be added or taken away.
#[derive(Debug, Clone, Default)]
pub struct Term {
    /// Whether they are taken away.
    pub is_negative: bool,
    /// The sieve.
    pub sieve: Sieve,
}

/// What a criterion says about one order.
#[derive(Debug)]
pub struct Reading {
    /// Passes every match; none if there is no match.
    pub hull: Option<Sieve>,
    /// Add up to exactly the matches, if the primes decide the criterion one by one.
    pub terms: Option<Vec<Term>>,
}

impl Criterion {
    /// Whether the property may take this value.
    pub fn accepts(&self, value: &Value) -> bool {
        let is_in_range = |x: u64| {
            let holds = |&[least, step, most]: &[u64; 3]| {
                (least..=most).contains(&x) && (x - least) % step == 0
            };
            self.ranges.iter().any(holds)
        };
        self.values.contains(value)
            || matches!(value, Value::Number(x) if x.to_word().is_some_and(is_in_range))
    }

    /// Its reading for an order other than 1. Up to `most` values are read one by one.
    pub fn read<T: Int>(&self, order: &Order<T>, most: u64) -> Reading {
        let lengths = self
            .ranges
            .iter()
            .map(|[least, step, most]| (most - least) / step + 1);
        if lengths.fold(self.values.len() as u64, u64::saturating_add) > most {
            return Reading {
                hull: Some(self.ceiling(order)),
                terms: None,
            };
        }
        let numbers = self
            .ranges
            .iter()
            .flat_map(|&[least, step, most]| (least..=most).step_by(step as usize));
        let mut more: BTreeSet<Value> = numbers.map(|x| Value::Number(x.into())).collect();
        more.retain(|value| !self.values.contains(value));
        let mut whole = Reading {
            hull: None,
            terms: Some(Vec::new()),
        };
        for value in self.values.iter().chain(&more) {
            let terms = terms(self.property, value, order);
            let hull = match &terms {
                Some(terms) => terms.first().map(|term| term.sieve.clone()),
                None => hull(self.property, value, order),
            };
            let Some(hull) = hull else { continue };
            whole.hull = Some(whole.hull.iter().fold(hull, Sieve::or));
            whole.terms = whole.terms.zip(terms).map(|(mut all, terms)| {
                all.extend(terms);
                all
            });
        }
        whole
    }

    /// What the greatest of many numbers says.
    fn ceiling<T: Int>(&self, order: &Order<T>) -> Sieve {
        let Some(measure) = exponents_of(self.property) else {
            return Sieve::default();
        };
        let ends = self.ranges.iter().map(|range| BigUint::from(range[2]));
        let most = self
            .values
            .iter()
            .filter_map(number)
            .cloned()
            .chain(ends)
            .max()
            .unwrap_or_default();
        let ranges = order.primes.iter().map(|prime| {
            let powers =
                std::iter::successors(Some(prime.p.to_big()), |x| Some(x.times(&prime.p.to_big())));
            [
                0,
                powers
                    .take(prime.e as usize)
                    .take_while(|x| *x <= most)
                    .count() as u32,
            ]
        });
        Sieve::new(measure, ranges)
    }
}

fn number(value: &Value) -> Option<&BigUint> {
    match value {
        Value::Number(x) => Some(x),
        _ => None,
    }
}

/// The measure that gives the exponents of a property's value.
fn exponents_of(property: Property) -> Option<Measure> {
    match property {
        Property::Exponent => Some(Measure::Exponent),
        Property::DerivedSize => Some(Measure::Derived),
        _ => None,
    }
}

/// The groups in which `measure` gives the exponents of `x`; none unless it divides the order.
fn exactly<T: Int>(measure: Measure, x: &BigUint, order: &Order<T>) -> Option<Sieve> {
    let x = T::from_big(x).filter(|x| !x.is_zero() && order.value.modulo(x).is_zero())?;
    let exponents: Exponents = order.exponents(&x);
    Some(Sieve::new(measure, exponents.iter().map(|e| [*e, *e])))
}

fn at_most<T>((measure, most): (Measure, u32), order: &Order<T>) -> Sieve {
    Sieve::new(measure, order.primes.iter().map(|_| [0, most]))
}

/// The groups whose property has this value, where the primes decide that one by
/// one. The first term holds them all.
fn terms<T: Int>(property: Property, value: &Value, order: &Order<T>) -> Option<Vec<Term>> {
    let term = |is_negative, sieve| Term { is_negative, sieve };
    let by_flag = |sieve| match value {
        Value::Flag(true) => vec![term(false, sieve)],
        Value::Flag(false) => vec![Term::default(), term(true, sieve)],
        _ => Vec::new(),
    };
    let class = |most| at_most((Measure::Class, most), order);
    if let Some(ceiling) = property.ceiling() {
        return Some(by_flag(at_most(ceiling, order)));
    } else if let Some(measure) = exponents_of(property) {
        let sieve = number(value).and_then(|x| exactly(measure, x, order));
        return Some(sieve.into_iter().map(|sieve| term(false, sieve)).collect());
    }
    let small = number(value).and_then(|x| u32::try_from(x).ok());
    match (property, small) {
        (Property::Class, _) if *value == Value::Absent => {
            terms(Property::IsNilpotent, &Value::Flag(false), order)
        }
        (Property::Class, Some(1)) => Some(vec![term(false, class(1))]),
        (Property::Class, Some(c @ 2..)) if c < u32::MAX => {
            Some(vec![term(false, class(c)), term(true, class(c - 1))])
        }
        (Property::DerivedLength, Some(length @ 1..=2)) => {
            terms(Property::IsAbelian, &Value::Flag(length == 1), order)
        }
        (Property::Class | Property::DerivedLength, _) => Some(Vec::new()),
        (Property::IsElementaryAbelian, _) => {
            // With two primes, this passes nothing.
            let exponent = at_most(
                (Measure::Exponent, u32::from(order.primes.len() == 1)),
                order,
            );
            Some(by_flag(exponent.and(&class(1))))
        }
        _ => None,
    }
}

/// For the other properties, a sieve that passes all groups with this value;
/// none if there is no such group.
fn hull<T: Int>(property: Property, value: &Value, order: &Order<T>) -> Option<Sieve> {
    let size = || order.value.to_big();
    match (property, value) {
        (Property::IsFrobenius, Value::Flag(true)) => Some(at_most((Measure::Overlap, 0), order)),
        (
            Property::IsDihedral | Property::IsQuasiDihedral | Property::IsQuaternion,
            Value::Flag(true),
        ) => exactly(Measure::M, &(size() >> 1), order),
        (Property::Invariants | Property::Data, Value::List(x)) => {
            let sieve =
                |measure, position: usize| exactly(measure, number(x.get(position)?)?, order);
            Some(sieve(Measure::M, 0)?.and(&sieve(Measure::S, 2)?))
        }
        (Property::AbelianInvariants, Value::List(x)) => {
            let index: BigUint = x.iter().map(number).product::<Option<_>>()?;
            let derived = (index > BigUint::ZERO).then(|| size() / index)?;
            exactly(Measure::Derived, &derived, order)
        }
        _ => Some(Sieve::default()),
    }
}
