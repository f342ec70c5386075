//! A button that opens a modal dialog. Following a link or choosing a file in it, Escape, or a click outside closes it.

use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: &'static str,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &Props) -> Html {
    let (node, is_open) = (use_node_ref(), use_state_eq(|| false));
    let dialog = node.clone();
    use_effect_with(*is_open, move |&is_open| {
        dialog.cast::<HtmlDialogElement>().filter(|_| is_open).iter().for_each(|dialog| drop(dialog.show_modal()))
    });

    let (opener, closer, dialog) = (is_open.setter(), is_open.setter(), node.clone());
    let onclick = move |event: MouseEvent| {
        let closes = |target: Element| {
            target.matches("dialog").unwrap_or(false) || target.closest("a, .close").is_ok_and(|found| found.is_some())
        };
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>().filter(|_| event.target_dyn_into().is_some_and(closes))
        {
            dialog.close();
        }
    };
    let dialog = node.clone();
    let onchange = move |event: Event| {
        let is_file =
            event.target_dyn_into::<Element>().is_some_and(|target| target.matches("[type=file]").unwrap_or(false));
        dialog.cast::<HtmlDialogElement>().filter(|_| is_file).iter().for_each(HtmlDialogElement::close);
    };
    html! {
        <>
            <button aria-haspopup="dialog" onclick={move |_| opener.set(true)}>{props.title}</button>
            <dialog ref={node} aria-label={props.title} {onclick} {onchange} onclose={move |_| closer.set(false)}>
                if *is_open {
                    <div class="dialog-head"><h2>{props.title}</h2><button class="close">{"Close"}</button></div>
                    <div class="dialog-body" tabindex="0" role="group" aria-label={props.title}>{props.children.clone()}</div>
                }
            </dialog>
        </>
    }
}
