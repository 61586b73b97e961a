//! The set as calls of a function in SI units, and the blank that its replies fill.

use super::phases::may_be_called;
use super::set::{AskedState, QuestionSet};
use crate::input::data::phase_named;
use crate::quantity::{Phase, Property, decimal};
use crate::spec::Template;
use crate::table::{Measure, RecordField};

/// Each property that is asked for, and whether it is its uncertainty that is.
type Asked = Vec<(Property, bool)>;

/// One state at which a function is tried.
pub struct Call {
    /// In SI units. A saturated phase has a quality of 0 or 1.
    pub inputs: Vec<(Property, f64)>,
    /// What it must give.
    pub asked: Asked,
}

/// What a function gave for one [`Call`].
pub struct Reply {
    /// In the order of what was asked and in SI units, the uncertainties absolute. None for what it left out.
    pub figures: Vec<Option<f64>>,
    /// The phase, if it named one.
    pub phase: Option<String>,
}

impl QuestionSet {
    /// Each state at which anything is asked, with what that is.
    fn asked_states(&self, asks_uncertainties: bool) -> impl Iterator<Item = (&AskedState, Asked)> {
        let with_questions = self.states.iter().map(move |state| {
            let asked = state.asked(asks_uncertainties);
            (
                state,
                Vec::from_iter(asked.map(|own| (own.property, own.is_uncertainty))),
            )
        });
        with_questions.filter(|(_, asked)| !asked.is_empty())
    }

    pub(crate) fn calls(&self, asks_uncertainties: bool) -> Vec<Call> {
        let in_si = |(property, shown): (Property, f64)| {
            let base = self
                .units
                .of(property)
                .to_base(shown, self.fluid.kg_per_kmol());
            (property, decimal::tidy(base * property.base_in_si()))
        };
        // A formula that has no pressure is not given one.
        let is_taken = |(property, _): &(Property, f64)| {
            *property != Property::Pressure || self.fluid.usual_pressure().is_none()
        };
        let call = |(state, asked): (&AskedState, Asked)| {
            let mut inputs: Vec<_> = state.shown_inputs().filter(is_taken).map(in_si).collect();
            if state.inputs.side().is_some() {
                inputs[1] = (Property::Quality, state.inputs.values[1]);
            }
            Call { inputs, asked }
        };
        self.asked_states(asks_uncertainties).map(call).collect()
    }

    /// The blank as CSV, so that a function is judged by the very rules of a file.
    pub(crate) fn filled_blank(&self, replies: &[Reply], asks_uncertainties: bool) -> String {
        let template = Template::default();
        let mut fields = RecordField::all(
            self.presenter(&template),
            &self.rated_arguments,
            &self.properties,
        );
        for field in &mut fields {
            if let RecordField::Uncertainty(measure) = field {
                measure.is_absolute = true;
            }
        }
        let mut lines = vec![Vec::from_iter(fields.iter().map(RecordField::name)).join(",")];
        for ((state, asked), reply) in self.asked_states(asks_uncertainties).zip(replies) {
            let cells = fields
                .iter()
                .map(|field| self.cell(field, state, &asked, reply));
            lines.push(Vec::from_iter(cells).join(","));
        }
        lines.join("\n")
    }

    fn cell(
        &self,
        field: &RecordField,
        state: &AskedState,
        asked: &Asked,
        reply: &Reply,
    ) -> String {
        let molar_mass = self.fluid.kg_per_kmol();
        let in_base = |measure: &Measure, is_uncertainty: bool| {
            let place = asked
                .iter()
                .position(|own| *own == (measure.property, is_uncertainty))?;
            Some((*reply.figures.get(place)?)? / measure.property.base_in_si())
        };
        let number = match field {
            RecordField::Value(measure) => state
                .shown(measure.property)
                .or_else(|| Some(measure.unit.express(in_base(measure, false)?, molar_mass))),
            RecordField::Uncertainty(measure) => {
                in_base(measure, true).map(|size| size / measure.unit.size(molar_mass))
            }
            RecordField::Phase => return phase_cell(self, state, reply),
            RecordField::Note => None,
        };
        number.map_or_else(String::new, |number| format!("{number:e}"))
    }
}

/// The blank's own phase stays unless the function names one.
///
/// That cell alone tells the saturated phases apart, so there a name is judged here. The name of the other phase
/// would make the row an answer to the other call, and a function with x reversed would pass.
fn phase_cell(set: &QuestionSet, state: &AskedState, reply: &Reply) -> String {
    let own = state.phase.map_or("", Phase::name).to_owned();
    let Some(named) = reply.phase.as_deref().filter(|_| state.phase.is_some()) else {
        return own;
    };
    match phase_named(named, true).filter(|_| state.inputs.side().is_some()) {
        Some(phase) if may_be_called(set, state, phase) => own,
        // Words that are no phase fail.
        Some(_) => "another than was asked for".to_owned(),
        None => format!("\"{}\"", named.replace('"', "\"\"")),
    }
}
