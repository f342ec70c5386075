//! The name, and the menu.

use yew::prelude::*;

use super::app::use_app;
use super::parts::copy_button::CopyButton;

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
                <CopyButton label="Copy link" text={link} />
            </nav>
        </header>
    }
}
