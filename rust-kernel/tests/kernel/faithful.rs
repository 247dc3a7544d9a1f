//! Faithful actions and representations, against their definitions.

use crate::oracle::{presentations, Group, Set};
use crate::support::parameters;
use metacyclic_kernel::arith::Int;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::group::monomial_blocks;
use metacyclic_kernel::lattice::{least_action, small_action, Triple};
use num_bigint::BigUint;
use num_integer::gcd;
use std::collections::BTreeMap;

fn core(group: &Group, subgroup: Set) -> Set {
    let conjugates = group.conjugates(subgroup);
    conjugates.into_iter().fold(subgroup, |x, y| x & y)
}

/// The least sum of indices of subgroups whose cores meet trivially.
fn least_degree(group: &Group) -> usize {
    let index = |set: Set| group.size / set.count_ones() as usize;
    let mut degrees = BTreeMap::from([(Set::MAX >> (128 - group.size), 0)]);
    for subgroup in group.subgroups() {
        let core = core(group, subgroup);
        for (kernel, degree) in degrees.clone() {
            let best = degrees.entry(kernel & core).or_insert(usize::MAX);
            *best = (degree + index(subgroup)).min(*best);
        }
    }
    degrees[&1]
}

/// The degree of an action, which must be faithful.
fn faithful_degree(group: &Group, triples: &[Triple]) -> usize {
    let (mut kernel, mut degree) = (Set::MAX >> (128 - group.size), 0);
    for triple in triples {
        let (subgroup, index) = (group.subgroup(triple), triple.index().saturated() as usize);
        assert_eq!(index * subgroup.count_ones() as usize, group.size);
        kernel &= core(group, subgroup);
        degree += index;
    }
    assert_eq!(kernel, 1);
    degree
}

#[test]
fn the_actions_are_faithful_and_one_has_the_least_degree() {
    let cx = Context::default();
    for given in (1..=64).chain([81]).flat_map(presentations) {
        let (group, x) = (Group::new(given), parameters(given));
        faithful_degree(&group, &small_action(&x, &cx).unwrap());
        let degree = faithful_degree(&group, &least_action(&x, &cx).unwrap());
        assert_eq!(degree, least_degree(&group), "{given:?}");
    }
}

#[test]
fn the_blocks_are_characters_whose_kernels_have_a_trivial_core() {
    let limits = [None, Some(BigUint::from(6u8))];
    for given @ [m, n, s, t] in (1..=200).flat_map(presentations) {
        for limit in &limits {
            let blocks = monomial_blocks(&parameters(given), limit.as_ref(), &Context::default());
            let mut kernel: Vec<u64> = (0..m * n).collect();
            for block in blocks.unwrap() {
                let [d, o, w, e] = [block.d, block.o, block.w, block.e].map(|y| y.saturated());
                let twist = |k| (0..k).fold(1, |y, _| y * t % d);
                // The value at b^i a^j, as an exponent of a root of unity of order dw.
                let value = |i: u64, j: u64| (i / o * e * d + j * w) % (d * w);
                assert!(m % d == 0 && n % o == 0 && twist(o) == 1 % d, "{given:?}");
                assert!(value(n, 0) == value(0, s) && gcd(e, w) == 1, "{given:?}");
                kernel.retain(|g| {
                    g / m % o == 0 && (0..o).all(|k| value(g / m, g % m * twist(k)) == 0)
                });
            }
            assert_eq!(kernel, [0], "{given:?}");
        }
    }
}
