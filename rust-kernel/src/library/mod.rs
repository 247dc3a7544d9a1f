//! All the groups of one order: Algorithm 4 of the paper, counting and ranking.
//!
//! The sorted list falls into *blocks* of equal `m`, and a block into *runs* of
//! equal `s`. Either can be counted without being listed, and listed by itself.

mod batch;
mod block;
mod cells;
mod census;
mod choices;
mod combine;
mod divisors;
mod memory;
mod order;
mod runs;
mod threads;
mod types;
mod weights;

pub use batch::{list_batch, list_small, Batch, Layout};
pub use cells::{locate, rank, Cursor};
pub use census::Census;
pub use memory::available_memory;
pub use order::Order;
