//! A cell's formula as a tree.

use std::ops::{Add, Div, Mul, Sub};

use super::SheetId;

/// Rows and columns count from zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Address {
    pub sheet: SheetId,
    /// None for the row of the formula that reads it, so that one formula serves a whole column.
    pub row: Option<u32>,
    pub column: u16,
}

impl Address {
    pub(crate) fn new(sheet: SheetId, row: u32, column: u16) -> Self {
        Self {
            sheet,
            row: Some(row),
            column,
        }
    }

    pub(crate) fn in_row(self, row: u32) -> Self {
        Self::new(self.sheet, row, self.column)
    }

    pub(crate) fn fixed_row(self) -> u32 {
        self.row.expect("a cell itself has a row")
    }

    /// So many rows and columns, with this cell at the top left.
    pub(crate) fn area(self, rows: usize, columns: usize) -> Area {
        Area {
            first: self,
            rows: rows as u32,
            columns: columns as u16,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Area {
    pub first: Address,
    pub rows: u32,
    pub columns: u16,
}

impl Area {
    /// The cell so many rows below and columns right of the first.
    pub(crate) fn cell(self, down: u32, right: u16) -> Address {
        let row = self.first.fixed_row() + down;
        Address::new(self.first.sheet, row, self.first.column + right)
    }

    /// Row by row.
    pub(crate) fn cells(self) -> impl Iterator<Item = Address> {
        (0..self.rows)
            .flat_map(move |down| (0..self.columns).map(move |right| self.cell(down, right)))
    }

    pub(crate) fn last(self) -> Address {
        self.cell(self.rows - 1, self.columns - 1)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    Number(f64),
    Text(String),
    Cell(Address),
    Area(Area),
    /// A defined name.
    Name(String),
    Negation(Box<Expr>),
    Binary(Sign, Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sign {
    Equal,
    Unequal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Join,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// All the functions that a formula may use. Excel 2010 has each, under this name in capitals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Abs,
    Acos,
    And,
    Atan,
    Column,
    Cos,
    Cosh,
    Exact,
    Exp,
    If,
    IfError,
    Index,
    Int,
    IsLogical,
    IsNumber,
    Ln,
    Log10,
    Match,
    Max,
    Min,
    Na,
    Not,
    Offset,
    Or,
    Round,
    Row,
    Sign,
    Sin,
    Sinh,
    Sqrt,
    Sum,
    SumProduct,
    Tan,
    Tanh,
    Trim,
}

impl Function {
    pub(crate) fn of(self, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        Expr::Call(self, arguments.into_iter().collect())
    }
}

impl Expr {
    /// What a cell with no value holds.
    pub(crate) fn empty() -> Self {
        Self::Text(String::new())
    }

    pub(crate) fn binary(self, sign: Sign, right: impl Into<Self>) -> Self {
        Self::Binary(sign, Box::new(self), Box::new(right.into()))
    }

    pub(crate) fn equals(self, other: impl Into<Self>) -> Self {
        self.binary(Sign::Equal, other)
    }

    pub(crate) fn exceeds(self, other: impl Into<Self>) -> Self {
        self.binary(Sign::Greater, other)
    }

    /// Text after text.
    pub(crate) fn join(self, next: impl Into<Self>) -> Self {
        self.binary(Sign::Join, next)
    }

    /// `IF`, with this as its condition.
    pub(crate) fn then(self, yes: impl Into<Self>, no: impl Into<Self>) -> Self {
        Function::If.of([self, yes.into(), no.into()])
    }

    pub(crate) fn or_on_error(self, other: impl Into<Self>) -> Self {
        Function::IfError.of([self, other.into()])
    }

    pub(crate) fn holds_number(self) -> Self {
        Function::IsNumber.of([self])
    }

    /// The item of this list at a place that counts from 1.
    pub(crate) fn item(self, place: impl Into<Self>) -> Self {
        Function::Index.of([self, place.into()])
    }
}

impl From<f64> for Expr {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Expr {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Address> for Expr {
    fn from(address: Address) -> Self {
        Self::Cell(address)
    }
}

impl From<Area> for Expr {
    fn from(area: Area) -> Self {
        Self::Area(area)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $sign:ident),*) => {$(
        impl<T: Into<Self>> $operator<T> for Expr {
            type Output = Self;

            fn $method(self, right: T) -> Self {
                self.binary(Sign::$sign, right)
            }
        }
    )*};
}
operators!(Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);
