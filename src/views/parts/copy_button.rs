//! A button that copies text, and says whether it did.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use yew::platform::spawn_local;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub text: Callback<(), String>,
}

#[component]
pub fn CopyButton(props: &Props) -> Html {
    let is_copied = use_state(|| false);
    let (text, setter) = (props.text.clone(), is_copied.setter());
    let onclick = move |_| {
        let (text, setter) = (text.emit(()), setter.clone());
        spawn_local(async move {
            // A page served over plain HTTP has no clipboard.
            if window().is_secure_context() && window().navigator().clipboard().write_text(&text).await.is_ok() {
                setter.set(true);
                Timeout::new(1600, move || setter.set(false)).forget();
            } else {
                window().prompt_with_message_and_default("Copy this:", &text).ok();
            }
        });
    };
    html! { <button {onclick} aria-live="polite">{if *is_copied { "Copied".into() } else { props.label.clone() }}</button> }
}
