//! One part of the method: its source, its numbered equations, and what is said between them.

use super::typeset::Typesetter;
use super::{Context, Writer, regions};
use crate::document::{Block, Equation, Math, Rich};
use crate::method::{Entry, Expr, Statement, Topic};
use crate::spec::Publication;
use crate::state::Note;

impl Writer<'_> {
    pub(super) fn add_topic(&mut self, topic: Topic) {
        self.add_opening(topic);
        let method = &self.context.publication.method;
        for (_, entry) in method.entries.iter().filter(|(own, _)| *own == topic) {
            let context = &self.context;
            match entry {
                Entry::Equation(statement) => self.add_equation(statement),
                Entry::Remark(key, numbers) => self
                    .blocks
                    .push(Block::Paragraph(remark(context, key, numbers))),
                Entry::Domain(domain) => self
                    .blocks
                    .extend(regions::domain(context, topic, domain).map(Block::Paragraph)),
                Entry::Rules(rules) => self
                    .blocks
                    .push(Block::Table(regions::table(context, rules))),
            }
        }
        self.add_ending(topic);
    }

    /// What a table would say in its notes, and a reader of the equations must know too.
    fn add_ending(&mut self, topic: Topic) {
        let presenter = self.context.presenter;
        let sources = presenter.fluid.sources();
        let note = match topic {
            Topic::Properties => return self.add_origin(),
            Topic::Viscosity if sources.notes.contains_key(&Note::NoTransport) => Note::NoTransport,
            Topic::Uncertainty if sources.has_substitute_transport => Note::SubstituteTransport,
            _ => return,
        };
        self.blocks
            .push(Block::Paragraph(presenter.note_text(note)));
    }

    /// The equations keep the fluid file's origin of h and s, so a grid's own needs its constants.
    fn add_origin(&mut self) {
        let presenter = self.context.presenter;
        self.add_provenance(presenter.reference_state());
        if let Some(origin) = presenter.origin {
            let shifts = [("h", origin.h), ("s", origin.s)];
            let text = remark(&self.context, "chosen_origin", &shifts);
            self.blocks.push(Block::Paragraph(text));
        }
    }

    fn add_opening(&mut self, topic: Topic) {
        let presenter = self.context.presenter;
        let is_first = !self
            .blocks
            .iter()
            .any(|block| matches!(block, Block::Equation(_)));
        if is_first
            && self
                .context
                .publication
                .method
                .equations()
                .any(|(own, _)| own == topic)
        {
            self.add_conventions();
        }
        let section = match topic {
            Topic::Correlation => "correlation",
            Topic::Freezing => "freezing",
            Topic::EquationOfState => "residual",
            Topic::Viscosity => "viscosity",
            Topic::Conductivity => "conductivity",
            Topic::SurfaceTension => "surface_tension",
            Topic::Melting => "melting",
            Topic::Uncertainty => "uncertainty",
            _ => return,
        };
        let mut sentences = presenter.source_sentences();
        sentences.push(("uncertainty", presenter.origin_of_uncertainties()));
        if let Some((_, sentence)) = sentences.into_iter().find(|(own, _)| *own == section) {
            self.said.push(sentence.clone());
            let text = self.citations.after(&self.context, sentence, section);
            self.blocks.push(Block::Paragraph(text));
        }
    }

    /// What holds for all the equations.
    fn add_conventions(&mut self) {
        let context = &self.context;
        let sources = context.presenter.fluid.sources();
        let mut equations = context.publication.method.equations();
        let mut text = context.say("conventions", &[]);
        if equations.any(|(_, own)| sources.numbering.of(&own.name).is_some()) {
            let source = match sources.standard() {
                Some(standard) => context.typed(standard),
                None => context.say("the_source", &[]),
            };
            text = text + " " + context.say("numbers_of_source", &[("source", source)]);
        }
        let warning = (!sources.is_built_in).then(|| context.labels().get("user_file_warning"));
        self.blocks.push(Block::Paragraph(text));
        warning.into_iter().for_each(|own| self.add_provenance(own));
    }

    fn add_equation(&mut self, statement: &Statement) {
        let context = &self.context;
        let number = context.equation_number(&statement.name).unwrap_or_default();
        let legend = self.explained.legend(context, statement);
        let mut math = Typesetter::new(context).equation(statement);
        // After a brace, a comma would seem to belong to the case beside it.
        if !matches!(statement.right, Expr::Cases(_)) {
            math = Math::row([
                math,
                Math::upright(if legend.is_empty() { " ." } else { " ," }),
            ]);
        }
        let lead = lead(context, statement);
        self.blocks.push(Block::Equation(Equation {
            lead,
            math,
            number,
            legend,
        }));
        let correction = context.correction(&statement.name);
        let note = |text: Rich| Block::Paragraph(context.labels().get("note") + " — " + text);
        self.blocks.extend(correction.map(note));
    }
}

/// What the equation gives, and its number in the source.
fn lead(context: &Context<'_>, statement: &Statement) -> Rich {
    let (term, sources) = (
        context.notation.term(&statement.name),
        context.presenter.fluid.sources(),
    );
    let symbol = match &statement.left {
        Expr::Name(name) => context.notation.symbol(name, None),
        Expr::Item(name, index) => context.notation.symbol(name, Some(index)),
        _ => Rich::default(),
    };
    let meaning = context.meaning(&statement.name, "auxiliary");
    let subject = Rich::join(
        [
            Rich::join([meaning.capitalised(), symbol], " "),
            term.unit.clone(),
        ],
        ", ",
    );
    let original = sources.numbering.of(&statement.name).map(|number| {
        let is_several = number.matches('(').count() > 1;
        let key = match (sources.standard().is_some(), is_several) {
            (true, false) => "standards_number",
            (true, true) => "standards_numbers",
            (false, false) => "sources_number",
            (false, true) => "sources_numbers",
        };
        context.say(key, &[("number", number.into())])
    });
    Rich::join([subject, original.unwrap_or_default()], " ") + ":"
}

fn remark(context: &Context<'_>, key: &str, numbers: &[(&str, f64)]) -> Rich {
    if key == "soft_region" {
        return context.labels().get("note_soft_region");
    }
    let mut blanks: Vec<(&str, Rich)> = numbers
        .iter()
        .map(|(name, value)| (*name, context.presenter.number(*value)))
        .collect();
    blanks.extend(
        context
            .table_number(Publication::RULES)
            .map(|number| ("table", number)),
    );
    context.say(&format!("remark_{key}"), &blanks)
}
