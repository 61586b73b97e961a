//! The words that heads may use, but for those of each property, which are in `quantity/property.rs`.
//!
//! Alternatives are divided by `|`, and a word that ends in `*` is a stem. Case does not count, nor
//! the script of letters that look alike.

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Statistic {
    /// A mean, a least or a greatest value.
    Level,
    Scatter,
    /// A sum or a count.
    Total,
}

/// Letters that alone, with no unit, may number the rows or mean anything.
pub(super) const VAGUE_SYMBOLS: &str = "a|b|c|d|e|g|i|k|l|r|x|α|β|γ|κ";

pub(super) const LIQUID: &str = "liquid|liq|жидк*|жид";
pub(super) const VAPOUR: &str = "vapo*|vap|gas|steam|пар|пара|паров|газ|газа";
/// These name a phase only beside a property's name, or in a column of phases.
pub(super) const LIQUID_LETTERS: &str = "l|ж|f";
pub(super) const VAPOUR_LETTERS: &str = "v|g|п|г";
pub(super) const SATURATED: &str = "sat|saturat*|насыщ*|нас|boil*|кип|кипен*";
/// As an index of T or p.
pub(super) const SATURATED_LETTERS: &str = "s|н|b|нп";
pub(super) const PHASE: &str = "phase|фаза|состояние|state|агрегатное состояние";

/// Words and indices that change nothing.
pub(super) const HARMLESS: &str = "атм|абс|atm|abs|ср|изм|эксп|расч|табл|exp|calc|meas|mean|avg|ref|средн*|average|measured|измеренн*|опыт*|mass|molar|удельн*|specific|coefficient|коэффициент*|коэф|number|число|of|spd|speed";

pub(super) const UNCERTAINTY: &str = "uncert*|unc|неопредел*";
/// The bound of an error, or the error itself.
pub(super) const ERROR: &str = "error|err|погрешн*|погр|ошибк*";
/// With a word for an error or a deviation, these make it the greatest that is permitted.
pub(super) const PERMITTED: &str = "предел*|допускаем*|допустим*|не более|не хуже|норма|нормир*|паспорт*|требуем*|limit*|permissible|permitted|allowable|allowed|more than|at most|specified|rated|required";
/// These alone name a limit of permissible error.
pub(super) const LIMIT: &str = "допуск|допуски|пдп|mpe|tolerance";
/// The instruments whose errors are those of T and of p.
pub(super) const THERMOMETER: &str = "термометр*|термостат*|thermometer|thermostat";
pub(super) const PRESSURE_GAUGE: &str = "манометр*|барометр*|manometer|barometer";
/// Beside these, a limit is that of the laboratory's standard, or a percentage of the instrument's span.
pub(super) const OF_OTHER_LIMITS: &str = "эталон*|образцов*|опорн*|приведенн*|диапазон*|шкал*|впи|standard|reference|fiducial|span|scale|fs";
/// These say that a column holds what an instrument is compared with.
pub(super) const REFERENCE: &str = "опорн*|эталон*|действительн*|истинн*|табличн*|табл|расчетн*|расч|справочн*|номинальн*|аттестованн*|гсссд|гост|ref|reference|nominal|certified|true|tabulated|calc|calculated";
/// These say that a column holds an instrument's readings, and leave it to the unit to say of what.
pub(super) const READING: &str =
    "показани*|измеренн*|результат*|отсчет*|reading|measured|indication|result";
pub(super) const WITH_READING: &str =
    "значени*|измерени*|прибора|си|средства|value|of|the|instrument|measurement";
/// These name an uncertainty with k = 1. That of a standard, «стандартного образца», is none.
pub(super) const STANDARD: &str = "стандартная|стандартн* неопредел*|станд неопредел*|standard uncert*|standard unc|standard combined uncert*|standard measurement uncert*";
/// A measure of scatter, which is no expanded uncertainty.
pub(super) const SCATTER: &str = "ско|sd|stdev|std|standard deviation|размах|дисперс*";
pub(super) const DEVIATION: &str =
    "откл*|разност*|разниц*|расхожд*|перепад*|поправк*|dev|deviat*|diff|difference|correction";

/// Before a word for a deviation or an uncertainty, these make it a remark on the value.
pub(super) const LINKS: &str = "с|со|без|после|до|и|with|without|after|before|and|incl*|corrected";

/// Words that make another quantity of the one named.
pub(super) const QUALIFIERS: &str = "избыт*|остаточ*|парциал*|критич*|тройн*|идеальн*|плавлен*|кажущ*|сгоран*|образован*|смешен*|сублим*|воздуха|в воздухе|excess|residual|partial|critical|triple|ideal|melting|fusion|apparent|combustion|formation|mixing|sublim*|of air|in air|air visc*|air therm*";
/// These do so too, unless the quantity is the heat of vaporisation.
pub(super) const VAPORISATION: &str = "vaporis*|vaporiz*|vapouris*|evap*|парообр*|испар*";
pub(super) const SURROUNDINGS: &str =
    "воздух*|возд|окруж*|окр|помещен*|комнат*|ambient|amb|air|room";
pub(super) const HUMIDITY: &str = "влажн*|humidity|rh";
/// The share of one substance in a solution.
pub(super) const SHARE: &str = "концентрац*|конц|доля|доли|долей|содержани*|крепост*|чистот*|состав|примес*|concentration|conc|fraction|content|purity|strength|composition|impurit*|abv|molality|моляльн*";
/// Units of what laboratories record beside properties.
pub(super) const OTHER_UNITS: &str = "%|s|с|сек|ms|мс|мкс|min|мин|h|ч|g|г|mg|мг|kg|кг|hz|гц|khz|кгц|mm|мм|cm|см|m|м|ml|мл|l|л|см3|см³|cm3|cm³|v|в|mv|мв|a|а|ma|ма|ом|ohm|w|вт|ppm|об/мин|rpm|шт";

/// Whole cells that begin a row which may sum up others.
pub(super) const STATISTICS: [(Statistic, &str); 3] = [
    (
        Statistic::Level,
        "среднее|среднее значение|среднее арифметическое|ср.|ср|ср. знач.|медиана|максимум|минимум|макс.|мин.|mean|average|avg|median|max|min",
    ),
    (
        Statistic::Scatter,
        "ско|размах|стандартное отклонение|sd|stdev|std|standard deviation",
    ),
    (Statistic::Total, "итого|всего|сумма|total|sum|count"),
];

pub(super) const NO_VALUE: &str = "true|false|истина|ложь|nan|na|n/a|n.a.|null|none|nil|undefined|undef|inf|infinite|infinity|н/д|нд|н.д.|нет|нет данных|н/о|...|…|?";

/// What may stand before the value of a T or p that holds for many cells.
pub(super) const CONDITION_LEADS: &str = "при|at|изотерм*|изобар*|isotherm*|isobar*|для|for";
