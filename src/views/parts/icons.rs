//! Icons as strokes on a 20-unit square.

use yew::prelude::*;

pub const FIRST: &str = "M5 5v10M15 5l-5 5 5 5";
pub const BACK: &str = "M12.5 5l-5 5 5 5";
pub const PLAY: &str = "M7 4.5v11l9-5.5z";
pub const PAUSE: &str = "M7 5v10M13 5v10";
pub const NEXT: &str = "M7.5 5l5 5-5 5";
pub const UP: &str = "M5 12.5l5-5 5 5";
pub const DOWN: &str = "M5 7.5l5 5 5-5";
pub const LAST: &str = "M15 5v10M5 5l5 5-5 5";
pub const UNDO: &str = "M7 4L3.5 7.5 7 11M4 7.5h8a4 4 0 010 8H8";
pub const REDO: &str = "M13 4l3.5 3.5L13 11M16 7.5H8a4 4 0 000 8h4";
pub const ZOOM_IN: &str = "M10 4v12M4 10h12";
pub const ZOOM_OUT: &str = "M4 10h12";

/// A button that cannot be used keeps the focus, so that stepping to an end never loses the keyboard's place.
pub fn icon_button(label: impl Into<AttrValue>, icon: &'static str, is_usable: bool, on_press: Callback<()>) -> Html {
    let label = label.into();
    let onclick = is_usable.then(|| on_press.reform(|_: MouseEvent| ()));
    html! {
        <button class="icon" aria-label={label.clone()} title={label} aria-disabled={(!is_usable).to_string()} {onclick}>
            <svg viewBox="0 0 20 20" aria-hidden="true"><path d={icon} /></svg>
        </button>
    }
}
