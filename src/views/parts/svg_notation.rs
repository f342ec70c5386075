//! Products and names as SVG text.

use primekin::Cube;
use yew::prelude::*;

use super::notation::{needs_dots, split_subscript};
use crate::state::choices::Notation;
use crate::views::app::App;

const SHOWN_LITERALS: usize = 12;
const SHOWN_LETTERS: usize = 14;

/// Subscript digits as characters of their own, which an overline can run straight across.
fn compact(name: &str) -> String {
    let (letters, digits) = split_subscript(name);
    let lowered = digits.bytes().filter_map(|digit| char::from_u32('₀' as u32 + u32::from(digit - b'0')));
    letters.chars().take(SHOWN_LETTERS).chain(letters.chars().nth(SHOWN_LETTERS).map(|_| '…')).chain(lowered).collect()
}

/// Variables side by side, as at the head of an axis.
pub fn names(app: &App, variables: &[usize]) -> String {
    variables
        .iter()
        .map(|&variable| compact(app.variable(variable)))
        .collect::<Vec<_>>()
        .join(if needs_dots(app.variables()) { ", " } else { "" })
}

/// A product's `tspan`s, and about how many ems wide they are.
pub fn product(app: &App, cube: &Cube) -> (Html, f64) {
    let notation = app.settings().notation;
    if notation == Notation::Cubes && cube.width() <= 2 * SHOWN_LITERALS {
        return (html! { <tspan class="code">{cube.to_string()}</tspan> }, 0.62 * cube.width() as f64);
    }
    let (has_dots, mut ems) = (needs_dots(app.variables()), 0.0);
    let factor = |(at, (variable, value)): (usize, (usize, bool))| {
        let text = compact(app.variable(variable)) + if !value && notation != Notation::Overbars { "′" } else { "" };
        ems += 0.1 + 0.52 * (text.chars().count() + usize::from(has_dots)) as f64;
        let class = classes!((!value && notation == Notation::Overbars).then_some("overbar"));
        html! { <>{(at > 0 && has_dots).then_some("·")}<tspan {class} dx={(at > 0).then_some("0.1em")}>{text}</tspan></> }
    };
    let factors: Html = cube.literals().take(SHOWN_LITERALS).enumerate().map(factor).collect();
    (
        html! { <>{factors}{(cube.literal_count() == 0).then_some("1")}{(cube.literal_count() > SHOWN_LITERALS).then_some("…")}</> },
        ems,
    )
}
