//! Functions worth looking at.

/// The table of the paper's Figure 1.
pub const FIGURE_1: &str = "(24, 67, 0) (25, 32, 0) (26, 32, 0) (27, 32, 0) (30, 32, 0) (30, 35, 37) (31, 25, 37) \
    (32, 27, 31) (33, 24, 39) (35, 27, 0) (35, 30, 0) (37, 30, 0) (38, 35, 40)";
