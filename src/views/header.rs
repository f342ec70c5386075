//! The name, and the menu.

use yew::prelude::*;

use super::app::use_app;
use super::export::ExportPanel;
use super::help::Help;
use super::open::OpenPanel;
use super::parts::copy_button::CopyButton;
use super::parts::dialog::Dialog;
use super::parts::notation::with_algebra;
use crate::examples::EXAMPLES;

#[component]
pub fn Header() -> Html {
    let state = use_app().state;
    let link = Callback::from(move |()| {
        let address = gloo::utils::window().location().href().unwrap_or_default();
        format!("{}{}", address.split('#').next().unwrap_or_default(), state.link())
    });
    html! {
        <header>
            <h1><img src="icon.svg" alt="" width="30" height="30" />{"Primekin"}</h1>
            <p class="tagline">{"Boolean minimisation you can see"}</p>
            <nav aria-label="Menu">
                <Dialog title="Examples">{examples()}</Dialog>
                <Dialog title="Open"><OpenPanel /></Dialog>
                <Dialog title="Export"><ExportPanel /></Dialog>
                <CopyButton label="Copy link" text={link} />
                <Dialog title="Help"><Help /></Dialog>
            </nav>
        </header>
    }
}

/// Each example is an ordinary link, so Back leaves it and it can open in a new tab.
fn examples() -> Html {
    html! {
        for &(title, examples) in EXAMPLES {
            <section>
                <h3>{title}</h3>
                <ul class="examples">
                    for example in examples {
                        <li><a href={example.link().to_string()}><strong>{example.title}</strong><span class="muted">{with_algebra(example.point)}</span></a></li>
                    }
                </ul>
            </section>
        }
    }
}
