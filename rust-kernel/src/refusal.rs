//! The reasons for which the kernel gives no answer.

use num_bigint::BigUint;

/// Why there is no answer. The GAP code adds the way forward.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Refusal {
    /// The input is wrong; the text names the cause.
    Invalid(String),
    /// The caller must supply the primes of this integer and ask again.
    Unfactored(BigUint),
    /// The limit with this name would be passed; the text says by what. The name
    /// is `memory` or `time` where raising a limit would not help.
    Limit(&'static str, String),
    /// A value left the word range: ask again with big integers.
    Overflow,
}

/// An answer or a refusal.
pub type Result<T> = std::result::Result<T, Refusal>;

/// Refuses wrong input.
pub fn invalid<T>(cause: impl Into<String>) -> Result<T> {
    Err(Refusal::Invalid(cause.into()))
}
