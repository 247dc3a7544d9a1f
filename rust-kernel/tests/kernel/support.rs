//! Short ways to call the kernel.

use metacyclic_kernel::arith::Int;
use metacyclic_kernel::classify::{Minimal, Parameters};
use metacyclic_kernel::context::Context;
use metacyclic_kernel::library::{list_batch, Census, Cursor, Order, Sink};
use num_bigint::BigUint;
use proptest::test_runner::{Config, RngSeed};

pub fn parameters<T: Int>(x: [u64; 4]) -> Parameters<T> {
    let [m, n, s, t] = x.map(T::from);
    Parameters::new(m, n, s, t).unwrap()
}

pub fn minimal<T: Int>(x: [u64; 4]) -> Minimal<T> {
    Minimal::new(&parameters(x), &Context::default()).unwrap()
}

pub fn invariants(x: [u64; 4]) -> [u64; 4] {
    minimal(x).invariants(&Context::default()).unwrap()
}

pub fn count<T: Int>(order: T) -> BigUint {
    let cx = Context::default();
    T::magnitude(
        &Census::new(&Order::new(order, &cx).unwrap(), &cx)
            .unwrap()
            .total()
            .unwrap(),
    )
}

/// The list of an order below `2^60`, in batches of the given size.
pub fn list<T: Int>(order: u64, wanted: u64, cx: &Context) -> Vec<[u64; 4]> {
    let order = Order::new(T::from(order), cx).unwrap();
    let (mut next, mut rows) = (
        Some(Cursor {
            m: T::zero(),
            s: T::zero(),
        }),
        Vec::new(),
    );
    while let Some(cursor) = next {
        let batch = list_batch::<T, Rows>(&order, &cursor, wanted, cx).unwrap();
        next = batch.next;
        rows.extend(batch.sinks.into_iter().flat_map(|sink| sink.0));
    }
    rows
}

#[derive(Debug, Default)]
pub struct Rows(pub Vec<[u64; 4]>);

impl Sink for Rows {
    fn run<'a, O: Int, T: Int + 'a>(
        &mut self,
        m: &O,
        n: &O,
        s: &T,
        ts: impl ExactSizeIterator<Item = &'a T>,
    ) {
        self.0
            .extend(ts.map(|t| [m.saturated(), n.saturated(), s.saturated(), t.saturated()]));
    }
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2301),
        failure_persistence: None,
        ..Config::default()
    }
}
