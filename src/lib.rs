//! The Primekin playground. The page keeps the state and draws it; a web worker runs the engine.

mod client;
mod examples;
mod files;
mod glossary;
mod history;
mod messages;
mod saved;
mod scene;
mod sentence;
mod state;
mod values;
mod views;
mod worker;

pub use worker::start_worker;

/// Draws the playground into the document's body.
pub fn start_page() {
    yew::Renderer::<views::Page>::new().render();
}

#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1309);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
