//! Adding and removing items of a list, so that each of the rest keeps its comments.

use serde_json::Value as Json;
use toml_edit::{Array, Value};

use super::comments::{prefix_of, text_of};

/// How far ahead an item's twin is sought, which bounds the time for a long list.
const LOOK_AHEAD: usize = 64;
const NEW_LINE: &str = "\n    ";

/// For each of `new`, the place among `old` of the item that it was made from. The order is kept.
pub(super) fn origins_by_likeness(old: &[Json], new: &[Json]) -> Vec<Option<usize>> {
    if new.len() <= old.len() {
        return twins(new, old).into_iter().map(Some).collect();
    }
    let mut origins = vec![None; new.len()];
    for (origin, place) in twins(old, new).into_iter().enumerate() {
        origins[place] = Some(origin);
    }
    origins
}

/// For each of `fewer`, the place among `more` of the item most like it; of equals, the first.
fn twins(fewer: &[Json], more: &[Json]) -> Vec<usize> {
    let (mut places, mut next) = (Vec::new(), 0);
    for (index, item) in fewer.iter().enumerate() {
        let last = (more.len() - (fewer.len() - index)).min(next + LOOK_AHEAD);
        let best = (next..=last)
            .rev()
            .max_by_key(|place| likeness(item, &more[*place]));
        places.push(best.unwrap_or(next));
        next = places[index] + 1;
    }
    places
}

fn likeness(one: &Json, other: &Json) -> usize {
    match one {
        Json::Object(keys) => keys
            .iter()
            .filter(|(key, value)| other.get(key) == Some(value))
            .count(),
        _ => usize::from(one == other),
    }
}

/// Keeps the items at `origins`, and puts a blank where there is no origin.
pub(super) fn rearrange(array: &mut Array, origins: &[Option<usize>]) {
    let mut gaps: Vec<String> = array
        .iter()
        .map(|item| prefix_of(item.decor()).to_owned())
        .collect();
    // With no comma after the last item, what follows it is its own.
    let after_last = array
        .iter()
        .last()
        .map_or("", |item| text_of(item.decor().suffix()));
    gaps.push(format!("{after_last}{}", text_of(Some(array.trailing()))));
    // A comment on an item's line stands in the gap that follows the item.
    let split = |gap: usize| gaps[gap].split_at(gaps[gap].find('\n').unwrap_or(0));
    let has_lines = gaps.iter().any(|gap| gap.contains('\n'));

    let mut chosen = Array::new();
    let mut beside = split(0).0;
    for origin in origins {
        let item = origin.and_then(|origin| array.get(origin).cloned());
        let above = match origin.map(|origin| split(origin).1) {
            Some(above) if above.contains('\n') || beside.is_empty() => above,
            _ => NEW_LINE,
        };
        chosen.push_formatted(
            item.unwrap_or(Value::from(""))
                .decorated(format!("{beside}{above}"), ""),
        );
        beside = origin.map_or("", |origin| split(origin + 1).0);
    }
    if has_lines {
        let above_end = Some(split(array.len()).1).filter(|text| text.contains('\n'));
        chosen.set_trailing(format!("{beside}{}", above_end.unwrap_or("\n")));
        chosen.set_trailing_comma(true);
    } else {
        chosen.fmt();
    }
    *chosen.decor_mut() = array.decor().clone();
    *array = chosen;
}
