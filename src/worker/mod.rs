//! The worker's side. Only this file touches the browser: the rest is tested natively.

pub mod ancestors;
pub mod cascade;
pub mod chart;
mod effort;
pub mod export;
mod lineage;
mod outbox;
mod outputs;
pub mod partition;
mod solver;
pub mod steps;
#[cfg(test)]
pub mod tests;

use gloo::events::EventListener;
use wasm_bindgen::{JsCast, UnwrapThrowExt};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::messages::Message;
use outbox::Host;
use solver::Solver;

struct Browser(DedicatedWorkerGlobalScope);

impl Host for Browser {
    fn milliseconds(&self) -> f64 {
        js_sys::Date::now()
    }

    fn post(&self, message: Message) {
        // A throw reaches the page as the worker's error, and the page starts another.
        self.0.post_message(&serde_wasm_bindgen::to_value(&message).unwrap_throw()).unwrap_throw();
    }
}

/// Answers the page's requests for as long as the worker lives. See [`Solver::handle`] for `WHOLE`.
pub fn serve<const WHOLE: bool>(scope: DedicatedWorkerGlobalScope) {
    let (host, mut solver) = (Browser(scope.clone()), Solver::default());
    host.post(Message::Ready);
    EventListener::new(&scope, "message", move |event| {
        solver.handle::<WHOLE>(
            serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data()).unwrap_throw(),
            &host,
        );
    })
    .forget();
}
