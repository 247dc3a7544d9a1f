//! The ways in which a set of primes `S` can look to the primes below it.
//!
//! `U(p,S)`, the `p`-part of the product of the cyclic groups of order `q - 1`
//! for `q` in `S`, depends only on the primes of `S` above `p`. So `S` is
//! chosen from the largest prime down, and choices that leave every lower
//! prime the same type of group are merged. The subsets become the paths of a
//! layered graph, which is far smaller.

use crate::arith::Int;
use crate::context::Meter;
use crate::library::base::{Order, Sieve};
use crate::refusal::Result;
use std::collections::HashMap;
use std::hash::Hash;

/// A node in the layer of one prime.
#[derive(Debug)]
pub struct Node {
    /// The position of `U(p,S)` in [`Layer::types`].
    pub kind: usize,
    /// The node of the next lower layer when `p` is not in `S`.
    pub outside: usize,
    /// The same when `p` is in `S`; none if `p` cannot be in `ν`.
    pub inside: Option<usize>,
}

/// The layer of one prime.
#[derive(Debug)]
pub struct Layer {
    /// Abelian `p`-groups, by the sorted exponents of their cyclic factors.
    pub types: Vec<Vec<u32>>,
    /// The nodes.
    pub nodes: Vec<Node>,
}

/// Numbers distinct values from 0.
struct Numbering<K> {
    values: Vec<K>,
    numbers: HashMap<K, usize>,
}

impl<K: Clone + Eq + Hash> Numbering<K> {
    fn new(first: K) -> Self {
        Self {
            values: vec![first.clone()],
            numbers: HashMap::from([(first, 0)]),
        }
    }

    fn number(&mut self, value: K) -> usize {
        *self.numbers.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() - 1
        })
    }
}

/// One layer for each prime of the order. Paths start at node 0 of the last.
pub fn layers<T: Int>(order: &Order<T>, sieve: &Sieve, meter: &mut Meter) -> Result<Vec<Layer>> {
    let count = order.primes.len();
    let mut actors = vec![Vec::new(); count];
    for (index, prime) in order.primes.iter().enumerate() {
        for target in &prime.targets {
            actors[target.index].push((index, target.depth));
        }
    }
    let mut types: Vec<Numbering<Vec<u32>>> =
        (0..count).map(|_| Numbering::new(Vec::new())).collect();
    let mut states = vec![vec![0; count]];
    let mut layers = Vec::new();
    while let Some(own) = types.pop() {
        let index = types.len();
        meter.spend(states.len() as u64 * (1024 + 64 * index as u64))?;
        let mut next = Numbering::new(vec![0; index]);
        let (mut nodes, is_target) = (Vec::new(), sieve.passes_nu(index, &order.primes[index]));
        for mut state in states {
            meter.spend(256)?;
            let kind = state
                .pop()
                .expect("a state has an entry for each prime left");
            let outside = next.number(state.clone());
            for &(actor, depth) in actors[index].iter().filter(|_| is_target) {
                let mut larger = types[actor].values[state[actor]].clone();
                larger.insert(larger.partition_point(|a| *a < depth), depth);
                state[actor] = types[actor].number(larger);
            }
            let inside = is_target.then(|| next.number(state));
            nodes.push(Node {
                kind,
                outside,
                inside,
            });
        }
        layers.push(Layer {
            types: own.values,
            nodes,
        });
        states = next.values;
    }
    layers.reverse();
    Ok(layers)
}
