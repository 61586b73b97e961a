//! A formula as one line of text, for a worksheet.

use crate::document::{Face, Math, Rich, Script};

pub(in crate::render) fn linear(math: &Math) -> Rich {
    in_script(math, Script::Normal)
}

fn in_script(math: &Math, script: Script) -> Rich {
    let text = |text: &str, face: Face| text.chars().map(|c| (c, face, script)).collect::<Rich>();
    let plain = |own: &str| text(own, Face::Regular);
    let of = |inner: &Math| in_script(inner, script);
    match math {
        Math::Row(items) => {
            let mut line = Rich::default();
            for (index, item) in items.iter().enumerate() {
                let is_factor = matches!(items.get(index + 1), Some(Math::Times | Math::Sign('·')));
                line = line
                    + match item {
                        // Without brackets, the next factor would seem to be under the bar.
                        Math::Fraction(_) if is_factor => of(&item.clone().bracketed()),
                        _ => of(item),
                    };
            }
            line
        }
        Math::Text(own, face) => text(own, *face),
        Math::Number(digits) => plain(digits),
        Math::Operator(sign) => plain(&format!(" {sign} ")),
        Math::Sign(sign) => plain(&sign.to_string()),
        Math::Times => plain("·"),
        Math::Fraction(parts) => of(&as_one(&parts[0])) + plain("/") + of(&as_one(&parts[1])),
        Math::Root(inside) => plain("√") + of(&inside.clone().bracketed()),
        Math::Scripts {
            base,
            index,
            exponent,
        } => {
            let scripts = [
                (index, Script::Index, "_"),
                (exponent, Script::Exponent, "^"),
            ];
            let mut line = of(base);
            for (part, own, sign) in scripts {
                line = match part {
                    None => line,
                    Some(part) if script == Script::Normal => line + in_script(part, own),
                    // A cell has one level of indices and exponents.
                    Some(part) => line + plain(sign) + of(&as_one(part)),
                };
            }
            line
        }
        Math::Fence { ends, inside } => {
            let [open, close] = ends.map(|end| plain(&String::from_iter(end)));
            open + of(inside) + close
        }
        Math::Sum { limits, body } => {
            plain("Σ(") + of(&limits[0]) + plain("…") + of(&limits[1]) + plain(") ") + of(body)
        }
        Math::Cases(cases) => {
            let case = |[value, condition]: &[Math; 2]| of(value) + plain(" ") + of(condition);
            plain("{") + Rich::join(cases.iter().map(case), "; ") + plain("}")
        }
    }
}

/// In brackets, unless it is one operand.
fn as_one(math: &Math) -> Math {
    match math {
        Math::Row(_) | Math::Fraction(_) | Math::Sum { .. } => math.clone().bracketed(),
        _ => math.clone(),
    }
}
