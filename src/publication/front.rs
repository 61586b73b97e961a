//! The title page and the scope.

use super::{Context, Writer, regions};
use crate::document::{Block, Rich, TitlePage};
use crate::fluid::Text;
use crate::method::{Entry, Topic};
use crate::quantity::{Language, Property};
use crate::spec::{Kind, TitlePageSpec};

/// No key of a grid or a template takes its statements away. `date` is the document's, if it has one.
pub(super) fn title_page(
    context: &Context<'_>,
    spec: &TitlePageSpec,
    date: Vec<Rich>,
) -> TitlePage {
    let (presenter, labels) = (context.presenter, context.labels());
    let typed = |text: &Option<Text>| text.as_ref().map(|own| context.typed(own));
    let index = |label: &str, text: &Option<Text>| {
        typed(text).map(|own| labels.fill(label, &[("index", own)]))
    };
    let organisation = spec
        .organisation
        .iter()
        .flat_map(|own| presenter.typed(own).lines());
    let titles = [&spec.title, &context.grid.title].map(typed).into_iter();
    let title = titles
        .flatten()
        .find(|title| !title.text().trim().is_empty());
    let mut statements = vec![presenter.authority(), labels.get("unofficial")];
    statements.extend(date);
    TitlePage {
        organisation: organisation.map(Rich::from).collect(),
        classification: index("udc", &spec.udc)
            .into_iter()
            .chain(index("ics", &spec.ics))
            .collect(),
        designation: typed(&spec.designation).unwrap_or_default(),
        title: title.unwrap_or_else(|| presenter.fluid_name()),
        subtitle: typed(&spec.subtitle).unwrap_or_else(|| usual_subtitle(context)),
        statements,
        imprint: typed(&spec.place)
            .into_iter()
            .chain(typed(&spec.year))
            .collect(),
    }
}

fn usual_subtitle(context: &Context<'_>) -> Rich {
    let presenter = context.presenter;
    if presenter.fluid.solution().is_none() {
        return context.say("subtitle", &presenter.range_blanks());
    }
    let temperatures = presenter.fluid.constants().temperatures_in_celsius();
    let [min, max] = temperatures.map(|t| presenter.number(t));
    context.say("subtitle_of_solution", &[("min", min), ("max", max)])
}

impl Writer<'_> {
    pub(super) fn add_scope(&mut self) {
        let (context, presenter) = (&self.context, self.context.presenter);
        let (labels, sources) = (context.labels(), presenter.fluid.sources());
        let formula = sources.chemical_formula.as_deref().map(Rich::markup);
        let name = presenter.typed(&sources.name).into();
        let blanks = [("fluid", Rich::join([name].into_iter().chain(formula), ", "))];
        let of_pure_fluid = || context.say("scope_range", &presenter.range_blanks());
        let range = presenter.range_of_solution().unwrap_or_else(of_pure_fluid);
        let subject = context.say("scope", &blanks) + " " + range + " " + presenter.scope();
        let properties = context.say(
            "scope_properties",
            &[("properties", listed_properties(context))],
        );
        let authority = presenter.authority() + ". " + labels.get("unofficial");
        let paragraphs = [subject, properties, narrower_limits(context), authority];
        let paragraphs = paragraphs.into_iter().filter(|text| !text.is_empty());
        self.blocks.extend(paragraphs.map(Block::Paragraph));
        self.said
            .extend([presenter.subject_and_range(), presenter.scope()]);
    }
}

/// What has no values throughout the range.
fn narrower_limits(context: &Context<'_>) -> Rich {
    let limit = |(topic, entry): &(Topic, Entry)| match entry {
        Entry::Domain(domain) => regions::domain(context, *topic, domain),
        Entry::Remark(..) if *topic == Topic::Melting => Some(context.say("scope_solid", &[])),
        _ => None,
    };
    Rich::join(
        context.publication.method.entries.iter().filter_map(limit),
        " ",
    )
}

/// Those of the tables, or else those that the fluid has equations for.
fn listed_properties(context: &Context<'_>) -> Rich {
    let (labels, sources) = (context.labels(), context.presenter.fluid.sources());
    let tables = &context.grid.tables;
    let mut held: Vec<Property> = tables
        .iter()
        .flat_map(|own| own.properties.clone())
        .collect();
    if held.is_empty() {
        held = context.presenter.fluid.default_properties();
    }
    let lacks = |own: &Property| {
        let is_of_helmholtz = sources.correlation.is_none();
        is_of_helmholtz
            && Property::STANDARD.contains(own)
            && own.is_transport()
            && !sources.has_equation(*own)
    };
    let named = Property::all().filter(|own| held.contains(own) && !lacks(own));
    let mut names: Vec<(&str, &str)> = named.map(|own| (own.name(), own.symbol())).collect();
    if tables
        .iter()
        .any(|own| matches!(own.kind, Kind::Saturation { .. }))
    {
        names.push(("p_s", "*p*_{*s*}"));
    }
    let entry = |(key, symbol)| {
        in_sentence(labels.get(key), labels.language) + "\u{a0}" + Rich::markup(symbol)
    };
    Rich::join(names.into_iter().map(entry), ", ")
}

/// The name of a property with a small letter, unless it begins with a person's.
pub(super) fn in_sentence(name: Rich, language: Language) -> Rich {
    const PERSONS: [&str; 3] = ["Gibbs", "Prandtl", "Joule"];
    let text = name.text();
    if language == Language::English && PERSONS.iter().any(|person| text.starts_with(person)) {
        name
    } else {
        name.uncapitalised()
    }
}
