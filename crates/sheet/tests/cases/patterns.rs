//! The patterns of the reference cases, which `tests/README.md` describes.

use crate::residues::Residues;
use fancy_regex::Regex;
use serde_json::Value;

/// Numbers match to this tolerance, which is relative above 1.
const TOLERANCE: f64 = 1e-9;
/// A message shows this many characters of a value.
const SHOWN_CHARACTERS: usize = 160;

type Point = [f64; 2];
type Checked = Result<(), String>;

/// Reports the first way in which `got`, found at `path`, departs from the pattern `want`. A
/// missing field is `None`.
pub fn check(want: &Value, got: Option<&Value>, ring: &Residues, path: &str) -> Checked {
    let holds = match (want, got) {
        (Value::Object(fields), _) => {
            return fields.iter().try_for_each(|(key, part)| {
                if key.starts_with('$') {
                    check_matcher(key, part, got, ring, path)
                } else {
                    let field = got.and_then(|got| got.get(key));
                    check(part, field, ring, &format!("{path}.{key}"))
                }
            });
        }
        (Value::Array(patterns), Some(Value::Array(items))) if patterns.len() == items.len() => {
            return check_in_order(patterns.iter(), items, ring, path);
        }
        (Value::String(want), Some(Value::String(got))) => want == got || ring.same(want, got),
        (Value::Number(_), Some(got @ Value::Number(_))) => {
            (number(want) - number(got)).abs() <= TOLERANCE * number(want).abs().max(1.0)
        }
        _ => Some(want) == got,
    };
    if holds {
        return Ok(());
    }
    Err(format!(
        "{path}: wanted {}, got {}",
        show(Some(want)),
        show(got)
    ))
}

/// Checks one of the patterns whose key starts with a dollar sign.
fn check_matcher(
    key: &str,
    part: &Value,
    got: Option<&Value>,
    ring: &Residues,
    path: &str,
) -> Checked {
    let holds = match (key, got) {
        ("$set", Some(Value::Array(items))) if items.len() == list(part).len() => {
            return check_in_any_order(list(part), items, ring, path);
        }
        ("$has", Some(Value::Array(items))) => {
            return check_in_any_order(list(part), items, ring, path);
        }
        ("$each", Some(Value::Array(items))) if !items.is_empty() => {
            return check_in_order(std::iter::repeat(part), items, ring, path);
        }
        ("$length", Some(Value::Array(items))) => *part == items.len(),
        ("$scalar", Some(Value::String(got))) => ring.proportional(text(part), got),
        ("$combines", Some(Value::Array(cofactors))) => combines(cofactors, part, ring),
        ("$matches", Some(Value::String(got))) => {
            let expression =
                Regex::new(&format!("(?i){}", text(part))).expect("a regular expression");
            expression.is_match(got).unwrap()
        }
        ("$covers" | "$avoids", _) => {
            return check_drawn(part, got.unwrap_or(&Value::Null), key == "$covers", path);
        }
        _ => false,
    };
    if holds {
        return Ok(());
    }
    Err(format!(
        "{path}: wanted {key} {}, got {}",
        show(Some(part)),
        show(got)
    ))
}

fn check_in_order<'a>(
    patterns: impl Iterator<Item = &'a Value>,
    items: &[Value],
    ring: &Residues,
    path: &str,
) -> Checked {
    for (index, (pattern, item)) in patterns.zip(items).enumerate() {
        check(pattern, Some(item), ring, &format!("{path}[{index}]"))?;
    }
    Ok(())
}

/// Checks that each pattern has an item of its own.
fn check_in_any_order(patterns: &[Value], items: &[Value], ring: &Residues, path: &str) -> Checked {
    let mut unused: Vec<&Value> = items.iter().collect();
    for pattern in patterns {
        let matches = |item: &&Value| check(pattern, Some(item), ring, path).is_ok();
        let Some(index) = unused.iter().position(matches) else {
            let all = show(Some(&items.into()));
            return Err(format!(
                "{path}: nothing matches {} in {all}",
                show(Some(pattern))
            ));
        };
        unused.remove(index);
    }
    Ok(())
}

fn combines(cofactors: &[Value], pattern: &Value, ring: &Residues) -> bool {
    let generators = list(&pattern["generators"]);
    let products: Vec<String> = cofactors
        .iter()
        .zip(generators)
        .map(|(cofactor, generator)| format!("({})*({})", text(cofactor), text(generator)))
        .collect();
    cofactors.len() == generators.len() && ring.same(&products.join("+"), text(&pattern["target"]))
}

fn check_drawn(pattern: &Value, curve: &Value, is_wanted: bool, path: &str) -> Checked {
    let segments = segments(curve);
    let within = number(&pattern["within"]);
    for place in list(&pattern["points"]).iter().map(point) {
        let is_drawn = segments
            .iter()
            .any(|&segment| distance(place, segment) <= within);
        if is_drawn != is_wanted {
            let verb = if is_drawn { "draws" } else { "misses" };
            return Err(format!("{path}: {verb} {place:?}"));
        }
    }
    Ok(())
}

/// Lists the segments of a curve. A lone point is a segment from itself to itself.
fn segments(curve: &Value) -> Vec<[Point; 2]> {
    let items = |key| curve.get(key).map_or(&[][..], list);
    let mut segments = Vec::new();
    for path in items("paths") {
        let points: Vec<Point> = list(path).iter().map(point).collect();
        segments.extend(points.windows(2).map(|ends| [ends[0], ends[1]]));
        segments.extend(points.last().map(|&last| [last; 2]));
    }
    segments.extend(items("isolated_points").iter().map(|lone| [point(lone); 2]));
    segments
}

fn distance([x, y]: Point, [[ax, ay], [bx, by]]: [Point; 2]) -> f64 {
    let dx = bx - ax;
    let dy = by - ay;
    let along = ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy);
    let nearest = if along.is_nan() {
        0.0
    } else {
        along.clamp(0.0, 1.0)
    };
    (x - ax - nearest * dx).hypot(y - ay - nearest * dy)
}

fn show(value: Option<&Value>) -> String {
    let whole = value.map_or("nothing".into(), Value::to_string);
    whole.chars().take(SHOWN_CHARACTERS).collect()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().expect("an array")
}

fn text(value: &Value) -> &str {
    value.as_str().expect("a string")
}

fn number(value: &Value) -> f64 {
    value.as_f64().expect("a number")
}

fn point(value: &Value) -> Point {
    [number(&value[0]), number(&value[1])]
}
