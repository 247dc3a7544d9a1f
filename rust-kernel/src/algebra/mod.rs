//! The simple components of the group algebra of `G(m,n,s,t)`, over the rationals,
//! an abelian number field or a finite field. No field is constructed.
//!
//! An irreducible character is induced from `<a, b^o>`, where it takes `a` to a root
//! of unity of some order `d | m`, with `o` the order of `t` modulo `d`, and `b^o` to
//! one of some order `w`. All characters with the same `d` and `w` give isomorphic
//! components, which `cyclic` describes. `indices` finds their local indices, `finite`
//! their reductions, `centres` the names of their centres, and `extension` what they
//! become over a number field.
//!
//! Over a finite field of any characteristic, `modules` finds the irreducible modules up
//! to a dimension, a *kind* for each `d` and `w`. `characters` gives a linear character
//! for each module of a kind.

mod centres;
mod characters;
mod cyclic;
mod extension;
mod finite;
mod indices;
mod modules;

pub use centres::Centre;
pub use characters::{characters, Character, Outline};
pub use cyclic::{Algebra, Component};
pub use extension::Galois;
pub use finite::Kind;
pub use indices::Indices;
pub use modules::{Obstacle, Wanted};
