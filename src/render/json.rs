//! JSON: the provenance, then the tables with an object on a line for each record.

use std::io::Write;

use serde_json::json;

use crate::document::{Dataset, Encoded, Field, Records};
use crate::error::Result;

const BETWEEN_ROWS: &[u8] = b",\n";

pub(crate) fn write(dataset: &Dataset<'_>, writer: &mut dyn Write) -> Result<()> {
    write!(
        writer,
        "{{\n\"provenance\": {:#},\n\"tables\": [",
        dataset.provenance
    )?;
    for (index, table) in dataset.tables.iter().enumerate() {
        writer.write_all(if index == 0 { b"\n" } else { BETWEEN_ROWS })?;
        write_table(table, writer)?;
    }
    Ok(writer.write_all(b"\n]\n}\n")?)
}

fn write_table(table: &Records<'_>, writer: &mut dyn Write) -> Result<()> {
    let [number, title, kind, columns] = [
        json!(table.number),
        json!(table.title),
        json!(table.kind),
        json!(table.names),
    ];
    write!(
        writer,
        "{{\"number\": {number}, \"title\": {title}, \"kind\": {kind}, \"columns\": {columns}, \"rows\": ["
    )?;
    let keys: Vec<String> = table
        .names
        .iter()
        .enumerate()
        .map(|(index, name)| format!("{}{}:", if index == 0 { '{' } else { ',' }, json!(name)))
        .collect();
    let encode = |fields: &[Field<'_>], output: &mut Encoded| encode(&keys, fields, output);
    // The first record has no comma before it.
    let mut skipped = 1;
    table.source.stream(&encode, &mut |bytes| {
        Ok(writer.write_all(
            bytes
                .get(std::mem::take(&mut skipped)..)
                .unwrap_or_default(),
        )?)
    })?;
    Ok(writer.write_all(b"\n]}")?)
}

/// Each of `keys` holds all that stands before its field's value.
fn encode(keys: &[String], fields: &[Field<'_>], output: &mut Encoded) {
    output.bytes.extend_from_slice(BETWEEN_ROWS);
    for (index, (key, field)) in keys.iter().zip(fields).enumerate() {
        output.bytes.extend_from_slice(key.as_bytes());
        match *field {
            Field::Number(value) if value.is_finite() => output.push_number(index, value),
            Field::Number(_) => output.bytes.extend_from_slice(b"null"),
            Field::Code(code) => {
                output.bytes.push(b'"');
                output.bytes.extend_from_slice(code.as_bytes());
                output.bytes.push(b'"');
            }
        }
    }
    output.bytes.push(b'}');
}
