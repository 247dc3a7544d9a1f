//! The divisors `d` of `m` modulo which `t` has one order `o`, in increasing order.
//!
//! Each stands for its `φ(d)` units, and the task is to find the divisor that has the unit
//! with a given number. The divisors are the paths in a graph, which chooses an exponent
//! for each prime from the greatest down. A node knows the range and the units of its
//! paths, so a count up to a bound enters only the nodes whose range holds the bound.
//! Those are few near either end of the list.

use super::counts::joined_orders;
use crate::arith::Int;
use crate::context::{Context, Meter};
use crate::lattice::Prime;
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};
use std::collections::HashMap;
use std::rc::Rc;

/// A node with at most so many paths lists them, so that a count ends there by bisection.
const LISTED: usize = 1 << 12;
/// The steps charged for making or following an edge, beside those of its digits.
const EDGE_STEPS: u64 = 768;
/// The bytes of an edge or of a listed path, beside those of its digits.
const EDGE_BYTES: u64 = 256;
const TASK: &str = "a character among this many divisors of m";

/// A divisor, or its part at some primes.
#[derive(Debug, Clone, Default)]
struct Divisor {
    d: BigUint,
    /// `φ(d)`.
    units: BigUint,
}

impl Divisor {
    fn one() -> Self {
        let (d, units) = (BigUint::one(), BigUint::one());
        Self { d, units }
    }

    /// The product with a coprime divisor.
    fn times(&self, other: &Self) -> Self {
        let (d, units) = (self.d.times(&other.d), self.units.times(&other.units));
        Self { d, units }
    }
}

/// Some divisors, by the greatest of them and by the units that they have together.
#[derive(Debug, Clone, Default)]
struct Tally {
    last: Divisor,
    units: BigUint,
}

impl Tally {
    /// Adds the multiples by a coprime `factor` of the divisors in another tally.
    fn add(&mut self, factor: &Divisor, other: &Self) {
        self.units += factor.units.times(&other.units);
        if factor.d.times(&other.last.d) > self.last.d {
            self.last = factor.times(&other.last);
        }
    }
}

/// The choice of a power of one prime.
#[derive(Debug)]
struct Edge {
    power: Divisor,
    /// The least divisor that starts so.
    least: BigUint,
    next: Rc<Node>,
}

/// The ways to complete a divisor with the primes that are left. There is at least one.
#[derive(Debug)]
struct Node {
    least: BigUint,
    all: Tally,
    /// For each path in increasing order, the tally up to it; or empty if they are many.
    listed: Vec<Tally>,
    edges: Vec<Edge>,
}

/// The divisors for one order.
pub(super) struct Divisors<'a> {
    o: &'a BigUint,
    /// The primes that they can have, in increasing order, each with its most exponent.
    primes: Vec<(&'a Prime, usize)>,
    /// The nodes, by the number of primes left and the order of `t` so far.
    nodes: HashMap<(usize, BigUint), Option<Rc<Node>>>,
    /// The bytes of the nodes, and the bytes that are known to fit.
    bytes: u64,
    room: u64,
    meter: Meter,
    cx: &'a Context,
}

impl<'a> Divisors<'a> {
    /// Those for the order `o`, which must have some.
    pub fn new(primes: &'a [Prime], o: &'a BigUint, cx: &'a Context) -> Self {
        let most = |prime| joined_orders(prime, o).take_while(|own| own == o).count() - 1;
        let primes = primes.iter().map(|prime| (prime, most(prime)));
        Self {
            o,
            primes: primes.filter(|(_, most)| *most > 0).collect(),
            nodes: HashMap::new(),
            bytes: 0,
            room: 0,
            meter: cx.meter(TASK),
            cx,
        }
    }

    /// The divisor with the unit that has so many `before` it, and the number of earlier
    /// units of that divisor. Bounds close in from both ends, with growing strides.
    pub fn find(&mut self, before: &BigUint) -> Result<[BigUint; 2]> {
        let root = self.node(self.primes.len(), BigUint::one())?;
        let root = root.expect("the order is that modulo a divisor");
        // The divisor lies above `low`, and among those of `high`.
        let (mut low, mut high) = (root.least.less_one(), root.all.clone());
        let (mut travelled, mut is_upward) = (0, true);
        while high.units.minus(&high.last.units) > *before {
            let span = high.last.d.bits() - low.bits().max(1);
            let stride = (1 + travelled / 16).min(span / 2);
            let bound = match (stride, is_upward) {
                (0, _) => (&low + &high.last.d) >> 1,
                (_, true) => low.clone().max(BigUint::one()) << stride,
                (_, false) => &high.last.d >> stride,
            };
            let mut tally = Tally::default();
            self.count(&root, &Divisor::one(), &bound, &mut tally)?;
            if tally.units > *before {
                high = tally;
            } else {
                low = bound;
            }
            (travelled, is_upward) = (travelled + stride, !is_upward);
        }
        let units = (before + high.last.units).minus(&high.units);
        Ok([high.last.d, units])
    }

    /// Adds to the `tally` the paths of a `node` up to the `bound`, each times `factor`.
    fn count(
        &mut self,
        node: &Node,
        factor: &Divisor,
        bound: &BigUint,
        tally: &mut Tally,
    ) -> Result<()> {
        self.meter.spend(8 * (1 + node.edges.len() as u64))?;
        if node.all.last.d <= *bound {
            tally.add(factor, &node.all);
            return Ok(());
        }
        let within = node.listed.partition_point(|path| path.last.d <= *bound);
        if let Some(path) = node.listed[..within].last() {
            tally.add(factor, path);
        }
        for Edge { power, next, .. } in node.edges.iter().filter(|edge| edge.least <= *bound) {
            if power.d.is_one() {
                self.count(next, factor, bound, tally)?;
            } else {
                self.meter.spend(EDGE_STEPS + bound.bits())?;
                self.count(next, &factor.times(power), &bound.over(&power.d), tally)?;
            }
        }
        Ok(())
    }

    /// The node for so many primes `left`, where `t` has this `order` modulo what was
    /// chosen; none if no path leads on to the order `o`.
    fn node(&mut self, left: usize, order: BigUint) -> Result<Option<Rc<Node>>> {
        let key = (left, order);
        if let Some(node) = self.nodes.get(&key) {
            return Ok(node.clone());
        }
        let node = match left {
            0 if key.1 == *self.o => Some(self.listed_node(vec![Divisor::one()])?),
            0 => None,
            _ => {
                let edges = self.edges(left, &key.1)?;
                self.node_with(edges, left == 1)?
            }
        };
        let node = node.map(Rc::new);
        self.nodes.insert(key, node.clone());
        Ok(node)
    }

    /// The edges that leave such a node.
    fn edges(&mut self, left: usize, order: &BigUint) -> Result<Vec<Edge>> {
        let (prime, most) = self.primes[left - 1];
        let (mut edges, mut power) = (Vec::new(), Divisor::one());
        for order in joined_orders(prime, order).take(most + 1) {
            self.pay(&power.d)?;
            if let Some(next) = self.node(left - 1, order)? {
                let (power, least) = (power.clone(), power.d.times(&next.least));
                edges.push(Edge { power, least, next });
            }
            power.units = power.d.times(&prime.p.less_one());
            power.d *= &prime.p;
        }
        Ok(edges)
    }

    /// The node with these `edges`. That of the least prime has as many paths as edges.
    fn node_with(&mut self, edges: Vec<Edge>, is_least_prime: bool) -> Result<Option<Node>> {
        let Some(least) = edges.iter().map(|edge| &edge.least).min().cloned() else {
            return Ok(None);
        };
        let lengths = || edges.iter().map(|edge| edge.next.listed.len());
        if is_least_prime || (lengths().all(|k| k > 0) && lengths().sum::<usize>() <= LISTED) {
            let paths = edges.iter().flat_map(|edge| {
                let listed = edge.next.listed.iter();
                listed.map(|path| edge.power.times(&path.last))
            });
            return self.listed_node(paths.collect()).map(Some);
        }
        let mut all = Tally::default();
        for edge in &edges {
            all.add(&edge.power, &edge.next.all);
        }
        let listed = Vec::new();
        Ok(Some(Node {
            least,
            all,
            listed,
            edges,
        }))
    }

    fn listed_node(&mut self, mut paths: Vec<Divisor>) -> Result<Node> {
        paths.sort_by(|x, y| x.d.cmp(&y.d));
        let (mut listed, mut sum) = (Vec::new(), BigUint::zero());
        for last in paths {
            self.pay(&last.d)?;
            sum += &last.units;
            let units = sum.clone();
            listed.push(Tally { last, units });
        }
        Ok(Node {
            least: listed[0].last.d.clone(),
            all: listed[listed.len() - 1].clone(),
            listed,
            edges: Vec::new(),
        })
    }

    /// Charges the time and the room of an edge or a path with this `divisor`.
    fn pay(&mut self, divisor: &BigUint) -> Result<()> {
        self.meter.spend(EDGE_STEPS + divisor.bits() / 16)?;
        self.bytes += EDGE_BYTES + divisor.bits();
        if self.bytes > self.room {
            // Asking the system is slow, so the room is doubled each time.
            self.room = 2 * self.bytes;
            if !self.cx.has_room(self.room) {
                let cause = format!("{TASK} needs more memory than this session can get");
                return Err(Refusal::Limit("memory", cause));
            }
        }
        Ok(())
    }
}
