//! Arithmetic that knows nothing of groups.

mod big;
mod factor;
mod int;
mod logarithm;
mod modulus;
mod word;

pub use factor::{factor, visit_factors, Factors};
pub use int::Int;
pub use logarithm::logarithm;
pub use modulus::Modulus;
