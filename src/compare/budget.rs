//! One state with its budget of uncertainty, as a record to sign.

use super::protocol::{self, Field};
use crate::document::{Block, Draft, Table};
use crate::spec::TableSpec;
use crate::state::State;
use crate::table::{self, Holdings, Presenter};

pub(crate) struct BudgetRecord<'a> {
    pub presenter: Presenter<'a>,
    /// Of one point, or of saturation at one value.
    pub spec: &'a TableSpec,
    pub states: &'a [State],
}

impl<'a> BudgetRecord<'a> {
    pub(crate) fn record(
        &self,
        date: Option<time::Date>,
        number: Option<&str>,
        fields: &[Field],
    ) -> Draft<'a> {
        let Self {
            presenter,
            spec,
            states,
        } = *self;
        let labels = presenter.labels();
        let holdings = Holdings {
            has_uncertainties: true,
            ..Holdings::of(spec.properties.iter().copied())
        };
        // The table of values states the rules by which the uncertainties are derived.
        let plain = Presenter {
            propagation: Default::default(),
            ..presenter
        };
        let title = protocol::title(labels, "point_title", number);
        let mut draft = plain.document(title, date, Vec::new(), &holdings);
        protocol::identify(
            &mut draft,
            fields.iter().map(|field| field.line(labels)).collect(),
            None,
        );
        let mut values = Table {
            title: labels.get("point_results"),
            ..table::point_table(presenter, spec, states, true)
        };
        values.notes.retain(|note| !draft.method.contains(note));
        let has_shares = table::has_uncertain_input(presenter, spec);
        let budget = Table {
            notes: vec![labels.get(if has_shares {
                "budget_legend"
            } else {
                "budget_of_exact_inputs"
            })],
            ..table::budget_table(presenter, spec)
        };
        draft.body.extend([values, budget].map(Block::Table));
        draft.number_tables();
        draft
    }
}
