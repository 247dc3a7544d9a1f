//! Arithmetic with group elements, as exponents: finding a kernel, changing
//! generators, automorphisms, shortest words, and writing presentations and permutation
//! actions. These serve calls that also handle a GAP group, so they need no word-sized path.

mod automorphisms;
mod cayley;
mod extension;
mod generators;
mod orbits;
mod recognise;
mod refined;

pub use automorphisms::{Automorphism, Automorphisms};
pub use cayley::{Ball, MARKS_PER_WORD};
pub use extension::{Element, Extension, Relations};
pub use generators::Frame;
pub use orbits::{orbits, Orbit};
pub use recognise::recognise;
pub use refined::{Refined, Word};
