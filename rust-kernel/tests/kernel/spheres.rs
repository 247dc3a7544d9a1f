//! Searches of Cayley graphs and orbits on progressions, against plain enumeration.

use crate::oracle::presentations;
use metacyclic_kernel::classify::Parameters;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::group::Ball;
use metacyclic_kernel::lattice::Lattice;
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::collections::BTreeSet;

fn parameters([m, n, s, t]: [u64; 4]) -> Parameters<BigUint> {
    Parameters::new(m.into(), n.into(), (s % m).into(), (t % m).into()).unwrap()
}

#[test]
fn a_ball_holds_the_products_of_its_radius() {
    for [m, n, s, t] in [24, 63, 256].into_iter().flat_map(presentations) {
        let product = |[i, j]: [u64; 2], [k, l]: [u64; 2]| {
            let moved = (0..k).fold(j, |j, _| j * t % m);
            [(i + k) % n, (moved + l + (i + k) / n * s) % m]
        };
        let letters = [[0, 1 % m], [0, m - 1], [1 % n, 0], [n - 1, (m - s % m) % m]];
        let x = parameters([m, n, s, t]);
        let mut ball = Ball::new(&x, &letters, &Context::default()).unwrap();
        let mut reached = BTreeSet::from([[0, 0]]);
        while (reached.len() as u64) < m * n {
            let before = reached.clone();
            reached.extend(before.iter().flat_map(|g| letters.map(|h| product(*g, h))));
            assert_eq!(ball.grow(), (reached.len() - before.len()) as u64);
            assert!(reached.iter().all(|[i, j]| ball.contains(i * m + j)));
        }
        assert_eq!(ball.grow(), 0);
    }
}

#[test]
fn the_orbits_on_a_progression_partition_it() {
    let cx = Context::default();
    for [m, n, s, t] in [48, 72, 128].into_iter().flat_map(presentations) {
        let x = parameters([m, n, s, t]);
        let lattice = Lattice::new(&x, &cx).unwrap();
        for step in (1..=m).filter(|step| m % step == 0) {
            for start in (0..m).filter(|start| start * t % step == start % step) {
                let orbits = lattice.progression_orbits(&start.into(), &step.into());
                let mut members = Vec::new();
                for (first, length) in orbits.unwrap() {
                    let powers = std::iter::successors(first.to_u64(), |j| Some(j * t % m));
                    members.extend(powers.take(length.to_usize().unwrap()));
                }
                members.sort_unstable();
                let expected = (start % step..m).step_by(step as usize);
                assert_eq!(members, Vec::from_iter(expected));
            }
        }
    }
}
