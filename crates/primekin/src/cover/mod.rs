//! The covering problem: choose primes that meet every row of the chart, at the least cost.

pub(crate) mod chart;
pub(crate) mod cores;
pub(crate) mod fallback;
pub(crate) mod family;
mod greedy;
pub(crate) mod matrix;
mod reduce;
mod relaxation;
pub(crate) mod search;
