//! A formula as a workbook stores it.

use std::fmt::Write;

use super::{Address, Area, Expr, SheetId, Sign};

/// Excel's limits on a formula: its characters, and its levels of functions.
pub(crate) const LONGEST: usize = 8192;
pub(crate) const DEEPEST: usize = 64;

/// How tightly a product binds, and how tightly what needs no brackets anywhere.
const PRODUCT: u8 = 3;
const ATOM: u8 = 5;

impl Sign {
    /// Its text, and how tightly it binds.
    fn spelling(self) -> (&'static str, u8) {
        match self {
            Self::Equal => ("=", 0),
            Self::Unequal => ("<>", 0),
            Self::Less => ("<", 0),
            Self::LessOrEqual => ("<=", 0),
            Self::Greater => (">", 0),
            Self::GreaterOrEqual => (">=", 0),
            Self::Join => ("&", 1),
            Self::Add => ("+", 2),
            Self::Subtract => ("-", 2),
            Self::Multiply => ("*", PRODUCT),
            Self::Divide => ("/", PRODUCT),
            Self::Power => ("^", 4),
        }
    }
}

impl Expr {
    /// As it reads in `row`. `prefix` gives what precedes a cell of a sheet: nothing for the formula's own.
    pub(crate) fn text<'p>(&self, row: u32, prefix: &dyn Fn(SheetId) -> &'p str) -> String {
        let mut writer = Writer {
            text: String::new(),
            row,
            prefix,
        };
        writer.expression(self, 0);
        writer.text
    }

    /// No row and no name of a sheet makes its text longer than this.
    pub(crate) fn greatest_length(&self) -> usize {
        const LONGEST_PREFIX: &str = "'0123456789012345678901234567890'!";
        self.text(99_998, &|_| LONGEST_PREFIX).chars().count()
    }

    /// Its levels of functions.
    pub(crate) fn depth(&self) -> usize {
        match self {
            Self::Negation(inner) => inner.depth(),
            Self::Binary(_, left, right) => left.depth().max(right.depth()),
            Self::Call(_, arguments) => 1 + arguments.iter().map(Self::depth).max().unwrap_or(0),
            _ => 0,
        }
    }

    /// Excel takes −x^2 for (−x)², so a minus is never left bare before a power, nor after any sign.
    fn tightness(&self) -> u8 {
        match self {
            Self::Number(number) if number.is_sign_negative() => PRODUCT,
            Self::Negation(_) => PRODUCT,
            Self::Binary(sign, ..) => sign.spelling().1,
            _ => ATOM,
        }
    }
}

struct Writer<'a, 'p> {
    text: String,
    row: u32,
    prefix: &'a dyn Fn(SheetId) -> &'p str,
}

impl Writer<'_, '_> {
    /// In brackets if it binds less tightly than `least`.
    fn expression(&mut self, expression: &Expr, least: u8) {
        if expression.tightness() < least {
            self.text.push('(');
            self.expression(expression, 0);
            return self.text.push(')');
        }
        match expression {
            Expr::Number(number) => self.number(*number),
            Expr::Text(text) => _ = write!(self.text, "\"{}\"", text.replace('"', "\"\"")),
            Expr::Cell(address) => self.area(address.area(1, 1)),
            Expr::Area(area) => self.area(*area),
            Expr::Name(name) => self.text.push_str(name),
            Expr::Negation(inner) => {
                self.text.push('-');
                self.expression(inner, ATOM);
            }
            Expr::Binary(sign, left, right) => {
                let (text, tightness) = sign.spelling();
                self.expression(
                    left,
                    if *sign == Sign::Power {
                        ATOM
                    } else {
                        tightness
                    },
                );
                self.text.push_str(text);
                self.expression(right, tightness + 1);
            }
            Expr::Call(function, arguments) => {
                self.text.push_str(&format!("{function:?}(").to_uppercase());
                for (index, argument) in arguments.iter().enumerate() {
                    self.text.extend((index > 0).then_some(','));
                    self.expression(argument, 0);
                }
                self.text.push(')');
            }
        }
    }

    fn number(&mut self, number: f64) {
        if number == 0.0 || (1e-4..1e15).contains(&number.abs()) {
            _ = write!(self.text, "{number}");
        } else {
            _ = write!(self.text, "{number:E}");
        }
    }

    fn area(&mut self, area: Area) {
        self.text.push_str((self.prefix)(area.first.sheet));
        self.address(area.first);
        if (area.rows, area.columns) != (1, 1) {
            self.text.push(':');
            self.address(area.last());
        }
    }

    fn address(&mut self, address: Address) {
        let letters = rust_xlsxwriter::utility::column_number_to_name(address.column);
        _ = match address.row {
            Some(row) => write!(self.text, "${letters}${}", row + 1),
            None => write!(self.text, "{letters}{}", self.row + 1),
        };
    }
}
