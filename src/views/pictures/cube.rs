//! The n-cube, with each product as a vertex, an edge, a face or a subcube.

use primekin::Cube;
use yew::prelude::*;

use super::map::value_class;
use super::slice_controls::slot_menus;
use super::{Drawing, emphasis_class};
use crate::geometry::Point;
use crate::geometry::cube::{Projection, TILE, Turn, direction};
use crate::scene::Emphasis;
use crate::values::Value;
use crate::views::app::{App, use_app};
use crate::views::parts::icons::{BACK, DOWN, NEXT, UP, icon_button};
use crate::views::parts::svg_notation::names;

const RADIANS_A_PIXEL: f64 = 0.009;
const RADIANS_A_PRESS: f64 = 0.2;

#[component]
pub fn CubeView(drawing: &Drawing) -> Html {
    let app = use_app();
    let turn = use_state_eq(Turn::default);
    let grip = use_mut_ref(|| None::<(Turn, i32, i32)>);
    let shown = drawing.slice.shown();
    let projection = Projection { dimensions: shown.len(), turn: *turn };
    let point = |vertex: usize| {
        shown.iter().rev().enumerate().fold(drawing.slice.region.clone(), |point, (bit, &variable)| {
            point.with(variable, Some(vertex >> bit & 1 == 1))
        })
    };
    let points: Vec<Cube> = (0..1 << shown.len()).map(point).collect();

    let setter = turn.setter();
    let turn_from = Callback::from(move |(from, yaw, pitch): (Turn, f64, f64)| {
        setter.set(Turn { yaw: from.yaw + yaw, pitch: (from.pitch + pitch).clamp(-1.5, 1.5) })
    });
    let now = *turn;
    let nudge =
        |yaw: f64, pitch: f64| turn_from.reform(move |()| (now, yaw * RADIANS_A_PRESS, pitch * RADIANS_A_PRESS));
    let moves = [
        ("ArrowLeft", "Turn left", BACK, nudge(-1.0, 0.0)),
        ("ArrowRight", "Turn right", NEXT, nudge(1.0, 0.0)),
        ("ArrowUp", "Turn up", UP, nudge(0.0, -1.0)),
        ("ArrowDown", "Turn down", DOWN, nudge(0.0, 1.0)),
    ];
    let by_key = moves.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if let Some((.., nudge)) = by_key.iter().find(|(key, ..)| *key == event.key()) {
            event.prevent_default();
            nudge.emit(());
        }
    };
    let (gripping, dragging) = (grip.clone(), turn_from.clone());
    let onpointerdown =
        move |event: PointerEvent| *gripping.borrow_mut() = Some((now, event.client_x(), event.client_y()));
    let onpointermove = move |event: PointerEvent| {
        let held = *grip.borrow();
        match held.filter(|_| event.buttons() == 1) {
            Some((from, x, y)) => dragging.emit((
                from,
                f64::from(event.client_x() - x) * RADIANS_A_PIXEL,
                f64::from(event.client_y() - y) * RADIANS_A_PIXEL,
            )),
            None => *grip.borrow_mut() = None,
        }
    };

    let (across, down) = projection.grid();
    let (all, reset) = ((0..points.len()).collect::<Vec<_>>(), turn.setter());
    let ones = points.iter().filter(|point| drawing.values.at(point) == Value::One).count();
    html! {
        <>
            <svg class={classes!("cube", (across > 1).then_some("dense"))} viewBox={format!("0 0 {} {}", across as f64 * TILE, down as f64 * TILE + 16.0)} role="img" tabindex="0"
                aria-label={format!("A cube of {} dimensions with {ones} of its {} vertices at 1. The arrow keys turn it.", shown.len(), points.len())} {onkeydown} {onpointerdown} {onpointermove}>
                <path class="edges far" d={edge_path(&projection, &all, |bit| bit > 3)} />
                <path class="edges" d={edge_path(&projection, &all, |bit| bit <= 3)} />
                {products(&app, &projection, &points, drawing)}
                {vertices(&projection, &points, drawing)}
                {tile_labels(&app, shown)}
            </svg>
            <div class="toolbar cube-tools">
                {compass(&app, *turn, shown)}
                <p class="muted">
                    {"Solid vertices are 1s. Drag to turn."}
                    if let Some(nesting) = shown.len().checked_sub(4) { {" "}<span class="maths">{names(&app, &shown[nesting..=nesting])}</span>{" is 0 on the inner cube and 1 on the outer."} }
                </p>
                <div class="buttons">
                    for (_, label, icon, nudge) in moves { {icon_button(label, icon, true, nudge)} }
                    <button onclick={move |_| reset.set(Turn::default())}>{"Reset"}</button>
                </div>
            </div>
            if shown.len() > 1 {
                <details class="axes"><summary>{"Axes"}</summary>{slot_menus(&app, &drawing.slice, "Outermost first", shown.iter().copied())}</details>
            }
        </>
    }
}

fn edge_path(projection: &Projection, vertices: &[usize], runs_in: impl Fn(usize) -> bool) -> String {
    let edges = projection.edges(vertices).filter(|&(_, bit)| runs_in(bit));
    edges.map(|(low, bit)| format!("M{}L{}", projection.vertex(low).0, projection.vertex(low | 1 << bit).0)).collect()
}

fn products(app: &App, projection: &Projection, points: &[Cube], drawing: &Drawing) -> Html {
    let product = |(at, (cube, emphasis)): (usize, (&Cube, Emphasis))| {
        let vertices: Vec<usize> = (0..points.len()).filter(|&vertex| cube.contains(&points[vertex])).collect();
        let closed =
            |outline: &Vec<Point>| format!("M{}Z", outline.iter().map(Point::to_string).collect::<Vec<_>>().join("L"));
        // A consensus runs from one parent to the other along the variable on which they disagree.
        let crosses = |bit: usize| {
            let variable = drawing.slice.shown()[projection.dimensions - 1 - bit];
            drawing.scene.bridged.as_ref().is_some_and(|[left, right]| {
                left.literal(variable).is_some_and(|value| right.literal(variable) == Some(!value))
            })
        };
        html! {
            <g class={classes!("solid", emphasis_class(emphasis))} data-cube={cube.to_string()} data-select="" style={format!("{};--girth:{}px", app.colour(cube), 40 + 7 * (at % 3))}>
                <path class="body" d={projection.outlines(&vertices).iter().map(closed).collect::<String>()} />
                <path class="edges far" d={edge_path(projection, &vertices, |bit| bit > 3 && !crosses(bit))} />
                <path class="edges" d={edge_path(projection, &vertices, |bit| bit <= 3 && !crosses(bit))} />
                if emphasis == Emphasis::New && drawing.scene.bridged.is_some() { <path class="bridge" d={edge_path(projection, &vertices, crosses)} /> }
            </g>
        }
    };
    drawing
        .scene
        .drawn()
        .into_iter()
        .filter(|(cube, _)| cube.meets(&drawing.slice.region))
        .enumerate()
        .map(product)
        .collect()
}

fn vertices(projection: &Projection, points: &[Cube], drawing: &Drawing) -> Html {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| projection.vertex(a).1.total_cmp(&projection.vertex(b).1));
    let vertex = |vertex: usize| {
        let (point, value) = (&points[vertex], drawing.values.at(&points[vertex]));
        let is_filled = value == Value::One && drawing.scene.fills(point);
        // Few variables leave room for the bits, and a slice of many only for the value.
        let label = match point.width() {
            _ if value == Value::DontCare => "X".to_owned(),
            1..=3 => point.to_string(),
            4..=9 => crate::values::point_name(point),
            _ => value.symbol().to_owned(),
        };
        html! {
            <g class={classes!("vertex", value_class(value), is_filled.then_some("filled"))} transform={format!("translate({})", projection.vertex(vertex).0)}>
                if drawing.scene.marked_point.as_ref() == Some(point) { <circle class="marked" r="25" /> }
                <circle r={if projection.dimensions == 4 { "14" } else { "17" }} />
                <text>{label}</text>
                if is_filled { <path class="tick" d="M13 -18l3 4 6-9" /> }
            </g>
        }
    };
    order.into_iter().map(vertex).collect()
}

fn tile_labels(app: &App, shown: &[usize]) -> Html {
    let outer = &shown[..shown.len().saturating_sub(4)];
    let label = |tile: usize| {
        let centre = Projection::tile_centre(tile);
        html! {
            <text class="tile" transform={format!("translate({})", Point { y: centre.y + TILE / 2.0 - 14.0, ..centre })}>
                <tspan class="maths">{names(app, outer)}</tspan>{format!(" = {tile:0width$b}", width = outer.len())}
            </text>
        }
    };
    (0..1 << outer.len()).filter(|_| !outer.is_empty()).map(label).collect()
}

/// The way in which each of the last three variables goes from 0 to 1.
fn compass(app: &App, turn: Turn, shown: &[usize]) -> Html {
    let arm = |(bit, &variable): (usize, &usize)| {
        let way = turn.project(direction(bit)).0;
        let length = way.distance(Point::default()).max(0.01);
        let at = |reach: f64| Point::default().towards(way, reach);
        html! { <><path d={format!("M0 0L{}", at(24.0))} /><text class="maths" transform={format!("translate({})", at(24.0 + 9.0 / length))}>{names(app, &[variable])}</text></> }
    };
    html! { <svg class="compass" viewBox="-40 -42 80 84" aria-hidden="true">{for shown.iter().rev().take(3).enumerate().map(arm)}</svg> }
}
