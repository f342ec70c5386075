//! The Yew components, each named for the region of the page that it fills.

mod app;
mod explanations;
mod export;
mod function_box;
mod header;
mod help;
mod hooks;
mod minimum;
mod open;
mod outputs;
mod page;
mod parts;
mod pictures;
mod pointing;

pub use page::Page;
