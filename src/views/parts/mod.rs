//! Pieces that several views are made of.

pub mod controls;
pub mod copy_button;
pub mod dialog;
pub mod icons;
pub mod notation;
pub mod player;
pub mod svg_notation;
pub mod tabs;
pub mod triples;
