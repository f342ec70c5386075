//! Set covering, on matrices alone: choose columns that meet every row, at the least cost.

mod annealed;
mod annealing;
mod branching;
mod cores;
mod enumerate;
mod family;
mod greedy;
mod lagrangian;
mod linear;
mod lists;
mod local_search;
mod log;
mod matrix;
mod packing;
mod problem;
mod reduce;
mod safe_bound;
mod task;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use annealed::Annealed;
pub(crate) use cores::{Progress, cover_charts, forced_blocks};
pub(crate) use enumerate::all_minima;
pub(crate) use family::Family;
pub(crate) use matrix::{Column, Matrix};
pub(crate) use packing::Packing;
pub(crate) use reduce::{Goal, Reduced, minimal_rows, reduce};
pub(crate) use task::Task;
