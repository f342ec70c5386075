//! Products and sentences as people read them. An overbar hides a prime, so copied text reads back in.

use primekin::{Cube, write};
use yew::prelude::*;

use crate::sentence::{Piece, Sentence};
use crate::state::choices::Notation;
use crate::values::point_name;
use crate::views::app::App;

/// Outside the minimum, a product with more literals than this ends in an ellipsis.
const SHOWN_LITERALS: usize = 16;

/// A name's letter, and the digits that are set as its subscript.
pub fn split_subscript(name: &str) -> (&str, &str) {
    let letter = name.chars().next().map_or(0, char::len_utf8);
    let digits = name[letter..].strip_prefix('_').unwrap_or(&name[letter..]);
    if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        (&name[..letter], digits)
    } else {
        (name, "")
    }
}

/// Whether factors need a dot between them to be told apart.
pub fn needs_dots(variables: &[String]) -> bool {
    variables.iter().any(|name| split_subscript(name).0.chars().count() > 1)
}

fn unseen(text: &'static str) -> Html {
    html! { <i>{text}</i> }
}

pub fn name(name: &str) -> Html {
    let (letter, digits) = split_subscript(name);
    html! { <>{letter}if !digits.is_empty() { <sub>{name.contains('_').then(|| unseen("_"))}{digits}</sub> }</> }
}

fn factors(app: &App, cube: &Cube, most: usize) -> Html {
    let notation = app.settings().notation;
    if notation == Notation::Cubes && cube.width() > 0 {
        return html! { <code>{cube.to_string()}</code> };
    }
    let is_spaced = write::product(cube, app.variables()).contains(['*', ' ']);
    let has_dots = is_spaced && needs_dots(app.variables());
    let factor = |(at, (variable, value)): (usize, (usize, bool))| {
        let name = name(app.variable(variable));
        html! {
            <>
                if at > 0 && is_spaced { <i class={classes!(has_dots.then_some("dot"))}>{"*"}</i> }
                if value { {name} } else if notation == Notation::Primes { {name}{"′"} } else { <span class="bar">{name}{unseen("'")}</span> }
            </>
        }
    };
    let count = cube.literal_count();
    html! { <>{for cube.literals().take(most).enumerate().map(factor)}{(count == 0).then_some("1")}{(count > most).then_some("…")}</> }
}

fn selectable(app: &App, cube: &Cube, most: usize) -> Html {
    let is_selected = app.settings().selected.as_ref() == Some(cube);
    html! {
        <span class="product maths" role="button" tabindex="0" aria-pressed={is_selected.to_string()} aria-label={write::product(cube, app.variables())}
            data-cube={cube.to_string()} data-select="" style={app.colour(cube)}>{factors(app, cube, most)}</span>
    }
}

/// A product that lights up with its twins and can be selected.
pub fn product(app: &App, cube: &Cube) -> Html {
    selectable(app, cube, SHOWN_LITERALS)
}

pub fn whole_product(app: &App, cube: &Cube) -> Html {
    selectable(app, cube, usize::MAX)
}

/// A product inside some other control, which it must not rob of its clicks.
pub fn inert_product(app: &App, cube: &Cube) -> Html {
    html! { <span class="product maths" data-cube={cube.to_string()} style={app.colour(cube)}>{factors(app, cube, SHOWN_LITERALS)}</span> }
}

/// Our own text, in which braces hold algebra such as `{a'b + c}`.
pub fn with_algebra(text: &'static str) -> Html {
    let factors = |run: &'static str| match run.strip_suffix('\'') {
        Some(letters) => {
            html! { <>{&letters[..letters.len() - 1]}<span class="bar">{&letters[letters.len() - 1..]}{unseen("'")}</span></> }
        }
        None => Html::from(run),
    };
    let piece = |(at, piece): (usize, &'static str)| match at % 2 {
        0 => Html::from(piece),
        _ => html! { <span class="maths">{for piece.split_inclusive('\'').map(factors)}</span> },
    };
    text.split(['{', '}']).enumerate().map(piece).collect()
}

pub fn term(shown: &str, term: &str) -> Html {
    html! { <button class="term" data-term={term.to_owned()}>{shown}</button> }
}

pub fn sentence(app: &App, sentence: &Sentence) -> Html {
    let piece = |piece| match piece {
        Piece::Text(text) => html! { {text} },
        Piece::Term { shown, term: key } => term(shown, key),
        Piece::Product(cube) => product(app, cube),
        Piece::Cell(point) => {
            html! { <span class="cell-name" data-cube={point.to_string()}>{"cell "}{point_name(point)}</span> }
        }
        Piece::Variable(variable) => html! { <span class="maths">{name(app.variable(variable))}</span> },
    };
    sentence.pieces().into_iter().map(piece).collect()
}
