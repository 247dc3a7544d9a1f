//! The simple components of the group algebra of `G(m,n,s,t)`, over the rationals
//! and over a finite field. No field is constructed.
//!
//! An irreducible character is induced from `<a, b^o>`, where it takes `a` to a root
//! of unity of some order `d | m`, with `o` the order of `t` modulo `d`, and `b^o` to
//! one of some order `w`. All characters with the same `d` and `w` give isomorphic
//! components, which `cyclic` describes. `indices` finds their local indices, and
//! `finite` their reductions.

mod cyclic;
mod finite;
mod indices;

pub use cyclic::{Algebra, Component};
pub use indices::Indices;
