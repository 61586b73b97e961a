//! JUnit XML, which servers of continuous integration show as tests. It has no times, so its bytes repeat.

use std::io::Write;

use quick_xml::escape::escape;

use crate::document::{Rich, TestCase, TestSuite};
use crate::error::Result;

pub(crate) fn write(name: &str, suites: &[TestSuite], writer: &mut dyn Write) -> Result<()> {
    writeln!(writer, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    let all = suites.iter().flat_map(|suite| &suite.cases);
    writeln!(
        writer,
        r#"<testsuites name="{}" {}>"#,
        attribute(name),
        counts(all)
    )?;
    for suite in suites {
        let name = attribute(&suite.name);
        writeln!(
            writer,
            r#"  <testsuite name="{name}" {}>"#,
            counts(suite.cases.iter())
        )?;
        for case in &suite.cases {
            let (group, own) = (attribute(&case.group), attribute(&case.name));
            write!(
                writer,
                r#"    <testcase classname="{name}.{group}" name="{own}""#
            )?;
            match case.failure.as_deref().map(attribute) {
                Some(why) => writeln!(writer, r#"><failure message="{why}"/></testcase>"#)?,
                None => writeln!(writer, "/>")?,
            }
        }
        writeln!(writer, "  </testsuite>")?;
    }
    Ok(writeln!(writer, "</testsuites>")?)
}

fn counts<'c>(cases: impl Iterator<Item = &'c TestCase> + Clone) -> String {
    let failures = cases.clone().filter(|case| case.failure.is_some()).count();
    format!(
        r#"tests="{}" failures="{failures}" errors="0""#,
        cases.count()
    )
}

/// A rich text has dropped the characters that XML cannot hold.
fn attribute(text: &str) -> String {
    escape(Rich::from(text).text()).into_owned()
}
