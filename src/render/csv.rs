//! CSV: UTF-8, commas, decimal points. No field holds a user's text, so none needs quotes.

use std::io::Write;

use crate::document::{Encoded, Field, Records};
use crate::error::Result;

pub(crate) fn write(records: &Records<'_>, writer: &mut dyn Write) -> Result<()> {
    writeln!(writer, "{}", records.names.join(","))?;
    records
        .source
        .stream(&encode, &mut |bytes| Ok(writer.write_all(bytes)?))
}

fn encode(fields: &[Field<'_>], output: &mut Encoded) {
    for (index, field) in fields.iter().enumerate() {
        match *field {
            Field::Number(value) if value.is_finite() => output.push_number(index, value),
            Field::Number(_) => {}
            Field::Code(code) => output.bytes.extend_from_slice(code.as_bytes()),
        }
        output.bytes.push(b',');
    }
    output.bytes.pop();
    output.bytes.push(b'\n');
}
