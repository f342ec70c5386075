//! Linear programmes over a covering problem. Floating point stays inside `factors` and `simplex`,
//! and only proposes: every cut and every bound is worked out in integers.

pub(super) mod cuts;
mod factors;
pub(super) mod programme;
pub(super) mod simplex;
