//! What a call may spend, and the large primes that its caller knows.

use crate::interrupt::tick;
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;

/// The binary logarithm of the steps, weeks of work, past which no limit would help.
const HOPELESS: f64 = 50.0;

/// Up to so many bytes, asking the system would take longer than using them.
const SLIGHT_BYTES: u64 = 1 << 22;

/// Whether the allocator grants so many bytes now. Under a limit on address space,
/// GAP may have reserved nearly all of it. No page is touched.
fn can_reserve(bytes: u64) -> bool {
    let mut trial = Vec::<u8>::new();
    let is_granted = usize::try_from(bytes).is_ok_and(|n| trial.try_reserve_exact(n).is_ok());
    std::hint::black_box(&trial);
    is_granted
}

/// The settings of one call.
#[derive(Debug, Clone)]
pub struct Context {
    /// The most bits in an order.
    pub bits: u64,
    /// The most steps in one search or count. A step is about one
    /// multiplication of words modulo a word.
    pub steps: u64,
    /// The most entries in a list, and the most groups in a run that is listed.
    pub list_length: u64,
    /// The bytes of a run that are held at once. All the copies that a listing
    /// makes, in the kernel and in GAP, come to about six times as much.
    pub window: u64,
    /// The threads of a listing; zero means one for each core.
    pub threads: u64,
    /// Primes to try before any factoring.
    pub primes: Vec<BigUint>,
    /// Asks how many bytes the process may use, which is slow.
    pub memory: fn() -> u64,
}

impl Default for Context {
    /// Settings for use from Rust. GAP sends its own with every call.
    fn default() -> Self {
        Self {
            bits: u64::MAX,
            steps: 1 << 30,
            list_length: u64::MAX,
            window: 1 << 25,
            threads: 0,
            primes: Vec::new(),
            memory: || u64::MAX,
        }
    }
}

impl Context {
    /// Whether so many bytes can be allocated. Running out would end the process.
    pub fn has_room(&self, bytes: u64) -> bool {
        bytes <= SLIGHT_BYTES || (bytes <= (self.memory)() / 2 && can_reserve(bytes))
    }

    /// A fresh allowance of steps for the work that `task` names.
    pub fn meter(&self, task: &'static str) -> Meter {
        Meter {
            left: self.steps,
            task,
        }
    }
}

/// The steps that one task has left.
#[derive(Debug)]
pub struct Meter {
    left: u64,
    task: &'static str,
}

impl Meter {
    /// Takes `steps` from the allowance, and gives interrupts their chance.
    pub fn spend(&mut self, steps: u64) -> Result<()> {
        tick(steps);
        self.left = self
            .left
            .checked_sub(steps)
            .ok_or_else(|| self.refusal((steps as f64).log2()))?;
        Ok(())
    }

    /// The refusal of this task, which needs `2^cost` steps or more.
    pub fn refusal(&self, cost: f64) -> Refusal {
        let name = if cost > HOPELESS { "time" } else { "steps" };
        Refusal::Limit(name, format!("{} is out of reach", self.task))
    }
}
