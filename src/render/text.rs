//! A short table for the terminal.

use std::io::Write;

use crate::document::{Cell, Column, Content, Figure, Notation, Rich, Row, Script, Style, Table};
use crate::error::Result;

/// A cell's text before and after the place on which its column is aligned.
type Halves = [String; 2];

/// Plain text, with `_` before an index and raised digits for a power.
pub(crate) fn plain(text: &Rich) -> String {
    let span = |span: &crate::document::Span| match (span.script, span.text.as_str()) {
        (Script::Normal, text) => text.replace('\u{a0}', " "),
        (Script::Exponent, "2") => "²".to_owned(),
        (Script::Exponent, "3") => "³".to_owned(),
        (Script::Exponent, text) => format!("^{text}"),
        (Script::Index, text) => format!("_{text}"),
    };
    text.spans().iter().map(span).collect()
}

fn number(figure: Figure, decimal_sign: char) -> Halves {
    if let Notation::Power { digits, .. } = figure.notation {
        let text = format!("{:.*e}", digits as usize - 1, figure.rounded());
        let (whole, rest) = text.split_at(text.find(['.', 'e']).unwrap_or(0));
        return [
            whole.to_owned(),
            rest.replace('.', &decimal_sign.to_string()),
        ];
    }
    let (whole, tail) = figure.parts(decimal_sign);
    [whole.text().replace('−', "-"), tail.text()]
}

fn halves(cell: &Cell, column: &Column, decimal_sign: char) -> Halves {
    match &cell.content {
        Content::Empty => Halves::default(),
        Content::Dash => ["—".to_owned(), String::new()],
        Content::Number(figure) => number(*figure, decimal_sign),
        Content::Text(text) if column.is_prose => [String::new(), plain(text)],
        Content::Text(text) => [plain(text), String::new()],
    }
}

/// With an empty line between each two.
pub(crate) fn tables(style: &Style, tables: &[Table<'_>], out: &mut dyn Write) -> Result<()> {
    for (index, table) in tables.iter().enumerate() {
        out.write_all(if index == 0 { b"" } else { b"\n" })?;
        write(table, style, out)?;
    }
    Ok(())
}

fn write(table: &Table<'_>, style: &Style, writer: &mut dyn Write) -> Result<()> {
    let mut lines: Vec<Vec<Halves>> = Vec::new();
    table.rows.stream(&mut |rows| {
        for row in rows {
            let Row::Entry(cells) = row else { continue };
            lines.extend(cells.chunks(table.columns.len()).map(|line| {
                line.iter()
                    .zip(&table.columns)
                    .map(|(cell, column)| halves(cell, column, style.decimal_sign))
                    .collect()
            }));
        }
        Ok(())
    })?;
    let mut output = vec![String::new(); lines.len() + 1];
    for (index, column) in table.columns.iter().enumerate() {
        let [before, after] = [0, 1].map(|half| {
            lines
                .iter()
                .map(|line| line[index][half].chars().count())
                .max()
                .unwrap_or(0)
        });
        let head = plain(&column.clone().head());
        let width = head.chars().count().max(before + after);
        let cells = lines
            .iter()
            .map(|line| format!("{:>before$}{:after$}", line[index][0], line[index][1]));
        for (text, cell) in output.iter_mut().zip([head].into_iter().chain(cells)) {
            *text += &if column.is_prose {
                format!("{cell:width$}  ")
            } else {
                format!("{cell:>width$}  ")
            };
        }
    }
    let title = (!table.title.is_empty()).then(|| plain(&table.title));
    for line in title
        .into_iter()
        .chain(output)
        .chain(table.notes.iter().map(plain))
    {
        writeln!(writer, "{}", line.trim_end())?;
    }
    Ok(())
}
