//! The covering problem: choose primes that meet every row of the chart, at the least cost.

mod branching;
mod certificate;
pub(crate) mod chart;
pub(crate) mod cores;
pub(crate) mod enumerate;
pub(crate) mod family;
mod greedy;
mod linear;
mod local_search;
pub(crate) mod matrix;
mod problem;
pub(crate) mod random;
pub(crate) mod reduce;
mod relaxation;
mod task;
#[cfg(test)]
mod tests;
mod tree;
