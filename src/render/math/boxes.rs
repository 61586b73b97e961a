//! Setting a formula as text and lines. The constants are in ems.

use super::brackets;
use crate::document::{Face, Math};
use crate::render::drawing::{Canvas, Pen, Run};
use crate::render::font;

/// How far a line of text reaches above and below its baseline.
const ASCENT: f64 = 0.76;
const DESCENT: f64 = 0.22;
/// The height of a minus, and so of a fraction's bar.
const AXIS: f64 = 0.33;
const RULE: f64 = 0.055;
/// Beside an operator, and between factors.
const OPERATOR_SPACE: f64 = 0.26;
const THIN_SPACE: f64 = 0.13;
/// Between a fraction's bar and its parts, under a radical's bar, and around the limits of a sum.
const CLEARANCE: f64 = 0.14;
const SCRIPT_SCALE: f64 = 0.74;
/// In points: an index of an exponent must still be legible.
const SMALLEST_SCRIPT: f64 = 5.8;
/// What is higher than this gets drawn brackets, and not the font's.
const TALL: f64 = 1.5;

/// A formula that is set with its left end at x = 0 and its baseline at y = 0. Lengths are in points.
#[derive(Default)]
pub(in crate::render) struct Laid {
    pub canvas: Canvas,
    pub width: f64,
    pub ascent: f64,
    pub descent: f64,
}

impl Laid {
    pub(in crate::render) fn height(&self) -> f64 {
        self.ascent + self.descent
    }

    /// Adds `other` with its left end at `x`, and its baseline `drop` below this one's.
    fn put(&mut self, other: Self, x: f64, drop: f64) {
        self.width = self.width.max(x + other.width);
        self.ascent = self.ascent.max(other.ascent - drop);
        self.descent = self.descent.max(other.descent + drop);
        self.canvas.place(other.canvas, [x, drop]);
    }

    fn append(&mut self, other: Self) {
        self.put(other, self.width, 0.0);
    }

    fn put_centred(&mut self, other: Self, width: f64, drop: f64) {
        let x = (width - other.width) / 2.0;
        self.put(other, x, drop);
    }

    fn padded(self, left: f64, right: f64) -> Self {
        let mut padded = Self::default();
        padded.put(self, left, 0.0);
        padded.width += right;
        padded
    }
}

pub(in crate::render) fn lay_out(math: &Math, size: f64) -> Laid {
    Setter {
        size,
        is_script: false,
    }
    .lay(math)
}

#[derive(Clone, Copy)]
struct Setter {
    size: f64,
    /// Operators in an index or an exponent are set close.
    is_script: bool,
}

impl Setter {
    fn smaller(self) -> Self {
        let size = (SCRIPT_SCALE * self.size).max(SMALLEST_SCRIPT.min(0.9 * self.size));
        Self {
            size,
            is_script: true,
        }
    }

    fn pen(self) -> Pen {
        Pen::solid((RULE * self.size) as f32, 0)
    }

    fn lay(self, math: &Math) -> Laid {
        let sign = |sign: &char| self.text(&sign.to_string(), Face::Regular);
        match math {
            Math::Row(items) => {
                let mut row = Laid::default();
                items.iter().for_each(|item| row.append(self.lay(item)));
                row
            }
            Math::Text(text, face) => self.text(text, *face),
            Math::Number(digits) => self.text(digits, Face::Regular),
            Math::Operator(own) => {
                let share = if self.is_script { 0.3 } else { 1.0 };
                let space = share * OPERATOR_SPACE * self.size;
                sign(own).padded(space, space)
            }
            Math::Sign(own) => sign(own),
            Math::Times => Laid::default().padded(THIN_SPACE * self.size, 0.0),
            Math::Fraction(parts) => self.fraction(parts),
            Math::Root(inside) => self.root(self.lay(inside)),
            Math::Scripts {
                base,
                index,
                exponent,
            } => self.scripts(self.lay(base), index.as_deref(), exponent.as_deref()),
            Math::Fence { ends, inside } => self.fence(*ends, self.lay(inside)),
            Math::Sum { limits, body } => self.sum(limits, body),
            Math::Cases(cases) => self.cases(cases),
        }
    }

    fn text(self, text: &str, face: Face) -> Laid {
        // A slanted letter leans out of its width, into a bracket or an exponent.
        let lean = match face {
            Face::Italic if text.ends_with('f') => 0.13,
            Face::Italic => 0.06,
            _ => 0.0,
        };
        let mut canvas = Canvas::default();
        canvas.runs.push(Run {
            text: text.to_owned(),
            face,
            size: self.size,
            colour: 0,
            x: 0.0,
            baseline: 0.0,
        });
        Laid {
            canvas,
            width: (font::text_width(text, face) + lean) * self.size,
            ascent: ASCENT * self.size,
            descent: DESCENT * self.size,
        }
    }

    fn fraction(self, parts: &[Math; 2]) -> Laid {
        let [above, below] = parts.each_ref().map(|part| self.lay(part));
        let (bar, gap) = (-AXIS * self.size, CLEARANCE * self.size);
        let width = above.width.max(below.width) + 2.0 * gap;
        let drops = [bar - gap - above.descent, bar + gap + below.ascent];
        let mut fraction = Laid::default();
        fraction.put_centred(above, width, drops[0]);
        fraction.put_centred(below, width, drops[1]);
        fraction.canvas.rule(0.0, width, bar, self.pen());
        fraction.width = width;
        fraction.padded(gap / 2.0, gap / 2.0)
    }

    fn root(self, inside: Laid) -> Laid {
        let em = self.size;
        let (top, bottom) = (-inside.ascent - CLEARANCE * em, inside.descent);
        let mut root = inside.padded(0.7 * em, THIN_SPACE * em);
        let corners = vec![
            [0.03 * em, bottom - 0.42 * em],
            [0.16 * em, bottom - 0.52 * em],
            [0.35 * em, bottom],
            [0.62 * em, top],
            [root.width, top],
        ];
        root.canvas.line(corners, self.pen());
        root.ascent = RULE * em - top;
        root
    }

    fn scripts(self, mut base: Laid, index: Option<&Math>, exponent: Option<&Math>) -> Laid {
        let (em, x, small) = (self.size, base.width, self.smaller());
        let least_drop = if exponent.is_some() { 0.3 } else { 0.2 };
        let drop = (least_drop * em).max(base.descent - 0.1 * em);
        let rise = (0.42 * em).max(base.ascent - 0.4 * em);
        let index = index.map(|index| small.lay(index));
        if let Some(exponent) = exponent.map(|exponent| small.lay(exponent)) {
            // Its lowest point stays clear of the index, and of the line.
            let floor = index.as_ref().map_or(0.2 * em, |own| own.ascent - drop);
            let rise = rise.max(floor + exponent.descent);
            base.put(exponent, x + 0.03 * em, -rise);
        }
        if let Some(index) = index {
            base.put(index, x, drop);
        }
        base.width += 0.03 * em;
        base
    }

    fn fence(self, [open, close]: [Option<char>; 2], inside: Laid) -> Laid {
        let is_tall = inside.height() > TALL * self.size;
        let reach = [-inside.ascent, inside.descent];
        let end = |sign: Option<char>| match sign {
            None => Laid::default(),
            Some(sign) if is_tall || sign == '|' => self.tall_bracket(sign, reach),
            Some(sign) => self.text(&sign.to_string(), Face::Regular),
        };
        let mut fence = end(open);
        fence.append(inside);
        fence.append(end(close));
        fence
    }

    fn tall_bracket(self, sign: char, [top, bottom]: [f64; 2]) -> Laid {
        let (points, width) = brackets::outline(sign, [top, bottom], self.size);
        let mut canvas = Canvas::default();
        canvas.line(points, Pen::solid((1.2 * RULE * self.size) as f32, 0));
        Laid {
            canvas,
            width,
            ascent: -top + RULE * self.size,
            descent: bottom + RULE * self.size,
        }
    }

    fn sum(self, limits: &[Math; 2], body: &Math) -> Laid {
        const SIGN_SCALE: f64 = 1.6;
        /// The top and the foot of the font's ∑, in its own ems.
        const SIGN_REACH: [f64; 2] = [0.72, 0.22];
        let size = SIGN_SCALE * self.size;
        let sign = Self { size, ..self }.text("∑", Face::Regular);
        let [from, to] = limits.each_ref().map(|limit| self.smaller().lay(limit));
        let width = sign.width.max(from.width).max(to.width);
        let [ascent, descent] = SIGN_REACH.map(|reach| reach * size);
        let drop = (ascent - descent) / 2.0 - AXIS * self.size;
        let gap = CLEARANCE * self.size / 2.0;
        let drops = [
            drop - ascent - to.descent,
            drop + descent + gap + from.ascent,
        ];
        let mut sum = Laid::default();
        sum.put_centred(to, width, drops[0]);
        sum.put_centred(sign, width, drop);
        sum.put_centred(from, width, drops[1]);
        sum.width = width + THIN_SPACE * self.size;
        sum.append(self.lay(body));
        sum
    }

    fn cases(self, cases: &[[Math; 2]]) -> Laid {
        let (row_gap, column_gap) = (0.35 * self.size, 1.2 * self.size);
        let lay_case = |case: &[Math; 2]| case.each_ref().map(|part| self.lay(part));
        let rows: Vec<[Laid; 2]> = cases.iter().map(lay_case).collect();
        let widest = rows.iter().map(|row| row[0].width).fold(0.0, f64::max);
        let (mut stack, mut bottom) = (Laid::default(), -row_gap);
        for [value, condition] in rows {
            let baseline = bottom + row_gap + value.ascent.max(condition.ascent);
            bottom = baseline + value.descent.max(condition.descent);
            stack.put(value, 0.0, baseline);
            stack.put(condition, widest + column_gap, baseline);
        }
        let mut centred = Laid::default();
        let drop = -bottom / 2.0 - AXIS * self.size;
        centred.put(stack, THIN_SPACE * self.size, drop);
        self.fence([Some('{'), None], centred)
    }
}
