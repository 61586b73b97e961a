//! Verdicts as the tests of a continuous-integration job.

use serde_json::{Map, Value};

pub(crate) struct TestSuite {
    pub name: String,
    pub cases: Vec<TestCase>,
}

pub(crate) struct TestCase {
    /// What a viewer sorts it under.
    pub group: String,
    pub name: String,
    /// Why it failed, if it did.
    pub failure: Option<String>,
}

impl TestCase {
    /// Such as `rho at T [K] = 300, p [MPa] = 0.1`.
    pub(crate) fn name_at(quantity: &str, state: &Map<String, Value>) -> String {
        let input = |(head, value): (&String, &Value)| match value.as_f64() {
            Some(number) => format!("{head} = {number}"),
            None => value.as_str().unwrap_or_default().to_owned(),
        };
        let inputs: Vec<String> = state.iter().map(input).collect();
        format!("{quantity} at {}", inputs.join(", "))
    }
}
