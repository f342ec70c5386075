//! Cubes, the functions made of them, and what they cost.

pub(crate) mod cost;
pub(crate) mod cube;
pub(crate) mod function;
pub(crate) mod index;
pub(crate) mod overlap;
pub(crate) mod split;
pub(crate) mod sum;
