//! The parent graph for the Ancestors view, cut down to what a person can read.
//!
//! Products sit in frames, one for each independent set, in layers by batch. Of the thousands of
//! triples only witnesses are drawn: one that shows why a product belongs to a generation.

use std::collections::{BTreeMap, BTreeSet};

use primekin::{Cube, Product, Reason, Table, Tables};
use serde::{Deserialize, Serialize};

use super::lineage::Lineage;
use super::partition::page_size;
use super::solver::Solved;
use crate::scene::Scene;
use crate::sentence::{Sentence, counted, number, say};
use crate::state::choices::{Detail, Trace};

const FRAME_LIMIT: usize = 24;
const JOIN_LIMIT: usize = 20;
/// A frame with no more products than this is drawn as a ring, with its triples inside.
pub const RING_UP_TO: usize = 12;
const EVERY_TRIPLE_UP_TO: usize = 8;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct AncestorsQuery {
    pub part: usize,
    pub detail: Option<Detail>,
    pub selected: Option<Cube>,
    pub trace: Trace,
    pub generation: Option<usize>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub number: u32,
    pub cube: Cube,
    pub is_prime: bool,
    /// The generation in which the selection's ancestor set, or its span, reaches this product.
    pub generation: Option<usize>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub layer: usize,
    /// From 1, if the frame is an independent set.
    pub part: Option<usize>,
    pub title: String,
    /// Its size, and what of it is not drawn.
    pub captions: Vec<String>,
    pub nodes: Vec<Node>,
    /// The frames in earlier layers that hold parents of this one's products.
    pub after: Vec<usize>,
}

/// A triple among drawn products, or else a path to the child through products that are not drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Join {
    pub child: u32,
    pub parents: Vec<u32>,
    pub is_direct: bool,
    pub is_latest: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    pub detail: Detail,
    pub frames: Vec<Frame>,
    pub frames_left_out: usize,
    pub joins: Vec<Join>,
    pub omits_triples: bool,
    /// The generation that is shown and the last one, if a product is selected.
    pub generations: Option<(usize, usize)>,
    pub sentence: Sentence,
    pub scene: Option<Scene>,
}

struct Group {
    layer: usize,
    part: Option<usize>,
    title: String,
    products: Vec<Product>,
}

pub fn graph(solved: &Solved, query: &AncestorsQuery) -> Result<Graph, String> {
    let tables = solved.tables()?;
    let part = query.part.checked_sub(1).and_then(|at| tables.parts().get(at));
    let table = part.map_or(tables.whole(), |part| part.table());
    let is_prime = |product: Product| tables.cube(product).is_some_and(|cube| tables.number_of_prime(cube).is_some());

    let mut groups = groups(tables);
    groups.retain(|group| part.is_none() || group.part == Some(query.part));
    let products: Vec<Product> = groups.iter().flat_map(|group| group.products.iter().copied()).collect();
    let detail = query.detail.unwrap_or(match products.iter().filter(|&&product| is_prime(product)).count() {
        _ if products.len() <= 14 => Detail::Products,
        primes if primes <= 48 || part.is_some() => Detail::Primes,
        _ => Detail::Sets,
    });
    let selected = query
        .selected
        .as_ref()
        .and_then(|cube| products.iter().copied().find(|&product| tables.cube(product) == Some(cube)));
    let lineage = selected.map(|selected| Lineage::trace(table, selected, query.trace, query.generation));
    let generation = |product: Product| lineage.as_ref().and_then(|lineage| lineage.generation_of(product));

    let frames_left_out = groups.len().saturating_sub(FRAME_LIMIT);
    groups.truncate(FRAME_LIMIT);
    let most_nodes = (4 * page_size(solved.output.width()) / groups.len().max(2)).max(4);
    let mut frames = Vec::new();
    for group in &groups {
        let is_wanted = |&product: &Product| {
            Some(product) == selected || detail == Detail::Products || (detail == Detail::Primes && is_prime(product))
        };
        let mut drawn: Vec<Product> = group.products.iter().copied().filter(is_wanted).collect();
        if drawn.len() > most_nodes {
            drawn.sort_by_key(|&product| (Some(product) != selected, !is_prime(product), product));
            drawn.truncate(most_nodes);
            drawn.sort_unstable();
        }
        if let Some(part) = group.part.filter(|_| drawn.len() <= RING_UP_TO) {
            drawn = ring_order(tables.parts()[part - 1].table(), drawn);
        }
        let primes = group.products.iter().filter(|&&product| is_prime(product)).count();
        let mut captions = vec![format!(
            "{}, {} prime",
            counted(group.products.len(), "product"),
            if primes == 0 { "none".to_owned() } else { number(primes) }
        )];
        if lineage.is_some() && drawn.len() < group.products.len() {
            captions.push(format!(
                "{} reached",
                counted(group.products.iter().filter(|&&product| generation(product).is_some()).count(), "product")
            ));
        }
        let node = |&product: &Product| {
            Some(Node {
                number: product.0,
                cube: tables.cube(product)?.clone(),
                is_prime: is_prime(product),
                generation: generation(product),
            })
        };
        let nodes = drawn.iter().filter_map(node).collect();
        frames.push(Frame {
            layer: group.layer,
            part: group.part,
            title: group.title.clone(),
            captions,
            nodes,
            after: sources(table, &groups, group),
        });
    }

    let drawn: BTreeSet<Product> =
        frames.iter().flat_map(|frame| &frame.nodes).map(|node| Product(node.number)).collect();
    let joins = match &lineage {
        Some(lineage) => lineage.joins(&drawn, JOIN_LIMIT),
        None => frames
            .iter()
            .filter_map(|frame| Some(ring_joins(tables.parts()[frame.part? - 1].table(), frame)))
            .flatten()
            .collect(),
    };
    Ok(Graph {
        detail,
        omits_triples: !joins.is_empty() && joins.iter().filter(|join| join.is_direct).count() < table.rows().len(),
        joins,
        frames,
        frames_left_out,
        generations: lineage.as_ref().map(Lineage::shown_and_last),
        sentence: match (&lineage, &query.selected) {
            (Some(lineage), _) => lineage.narrate(tables, part.is_some()),
            (None, Some(cube)) if tables.free().contains(cube) => {
                say("$ is [free], so it needs no ancestors. Select a product in the graph.").of([cube])
            }
            (None, Some(cube)) => say("$ is not in this table. Select a product in the graph.").of([cube]),
            (None, None) => say(
                "Each frame is an [independent] [ancestor set], and arrows run from [parents|parent] to what they cover. Select a product to trace it.",
            ),
        },
        scene: lineage.map(|lineage| lineage.scene(tables)),
    })
}

/// The parts by batch, with what each batch covers after it, and the inactive products last.
fn groups(tables: &Tables) -> Vec<Group> {
    let mut surplus: BTreeMap<usize, Vec<Product>> = BTreeMap::new();
    for product in (1..=tables.non_free().len() as u32).map(Product) {
        match tables.surplus(product) {
            Some(Reason::Covered { batch }) => surplus.entry(2 * batch + 1).or_default().push(product),
            Some(_) => surplus.entry(usize::MAX).or_default().push(product),
            None => {}
        }
    }
    let parts = tables.parts().iter().zip(1..).map(|(part, number)| Group {
        layer: 2 * part.batch(),
        part: Some(number),
        title: format!("Part {number} · batch {}", part.batch()),
        products: part.products().to_vec(),
    });
    let others = surplus.into_iter().map(|(layer, products)| {
        let title = if layer == usize::MAX { "Inactive".to_owned() } else { format!("Covered by batch {}", layer / 2) };
        Group { layer, part: None, title, products }
    });
    let mut groups: Vec<Group> = parts.chain(others).collect();
    groups.sort_by_key(|group| group.layer);
    groups
}

/// A few groups that hold parents of `group`, from the nearest earlier layer that has any.
fn sources(table: &Table, groups: &[Group], group: &Group) -> Vec<usize> {
    let mut is_parent =
        vec![
            false;
            groups.iter().filter_map(|group| group.products.last()).max().map_or(0, |last| last.0 as usize + 1)
        ];
    for parent in group.products.iter().flat_map(|&product| table.rows_of(product)).flat_map(|row| row.parents()) {
        if let Some(flag) = is_parent.get_mut(parent.0 as usize) {
            *flag = true;
        }
    }
    let holds_parent = |&at: &usize| {
        groups[at].layer < group.layer && groups[at].products.iter().any(|product| is_parent[product.0 as usize])
    };
    let sources: Vec<usize> = (0..groups.len()).rev().filter(holds_parent).collect();
    sources.iter().copied().filter(|&at| groups[at].layer == groups[sources[0]].layer).take(3).collect()
}

/// Each product is followed by a child of its own where there is one, so that arrows run round the ring.
fn ring_order(table: &Table, mut rest: Vec<Product>) -> Vec<Product> {
    let mut ring: Vec<Product> = Vec::new();
    while !rest.is_empty() {
        let parents_needed = |product: Product| {
            let rows =
                table.rows_of(product).iter().filter(|row| row.parents().any(|parent| Some(&parent) == ring.last()));
            rows.map(|row| row.parents().count()).min().unwrap_or(usize::MAX)
        };
        let next = (0..rest.len()).min_by_key(|&at| parents_needed(rest[at])).unwrap_or(0);
        ring.push(rest.remove(next));
    }
    ring
}

/// What is drawn inside a small frame while nothing is selected: all its triples, or one for each product.
fn ring_joins(table: &Table, frame: &Frame) -> Vec<Join> {
    let join = |child: Product, parents: Vec<Product>, is_direct| Join {
        child: child.0,
        parents: parents.iter().map(|parent| parent.0).collect(),
        is_direct,
        is_latest: true,
    };
    let drawn: Vec<Product> = frame.nodes.iter().map(|node| Product(node.number)).collect();
    if drawn.len() > RING_UP_TO {
        return Vec::new();
    }
    let mut joins = Vec::new();
    for (at, &child) in drawn.iter().enumerate() {
        // Parents that are next on the ring give short arrows that go round it.
        let distance = |parent: Product| {
            drawn.iter().position(|&other| other == parent).map(|from| (at + drawn.len() - from) % drawn.len())
        };
        let mut rows: Vec<_> =
            table.rows_of(child).iter().filter(|row| row.parents().all(|parent| distance(parent).is_some())).collect();
        rows.sort_by_key(|row| (row.parents().filter_map(distance).min(), row.parents().count()));
        rows.truncate(if table.rows().len() <= EVERY_TRIPLE_UP_TO { usize::MAX } else { 1 });
        joins.extend(rows.iter().map(|row| join(child, row.parents().collect(), true)));
        if rows.is_empty() {
            let nearest = table
                .ancestors(child)
                .into_iter()
                .flatten()
                .find(|&ancestor| ancestor != child && distance(ancestor).is_some());
            joins.extend(nearest.map(|ancestor| join(child, vec![ancestor], false)));
        }
    }
    joins
}
