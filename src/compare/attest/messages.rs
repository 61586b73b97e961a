//! Why an attestation cannot be made.

use crate::message::problems;

problems! {
    in attest;
    no_control_values(fluid) {
        en: "{fluid} has no published control values" => "attest against a grid of this fluid instead",
        ru: "для вещества {fluid} нет опубликованных контрольных значений" => "возьмите в качестве набора задание с таблицами этого вещества",
    }
    no_questions(set) {
        en: "the set {set} has no values to ask for" => "take a grid with a table of states; constants and diagrams ask for nothing",
        ru: "в наборе {set} нет ни одного значения" => "возьмите задание с таблицей состояний: константы и диаграммы в набор не входят",
    }
    no_uncertainties(set) {
        en: "the set {set} has no uncertainties to compare" => "attest the values alone, or take a grid that gives uncertainties",
        ru: "в наборе {set} нет неопределенностей, с которыми можно сравнить" => "аттестуйте только значения или возьмите задание, в котором есть неопределенности",
    }
    idle_tolerance(text) {
        en: "the tolerance `{text}` is for no value of the set" => "name a property that the set has, and a unit of that property",
        ru: "допуск `{text}` не относится ни к одному значению набора" => "укажите свойство, которое есть в наборе, и единицу этого свойства",
    }
    too_many_questions(count, limit) {
        en: "the set would ask for {count} values, and the limit is {limit}" => "take larger steps or fewer properties, or split the grid",
        ru: "число значений в наборе составило бы {count}, а предел — {limit}" => "увеличьте шаг, сократите число свойств или разделите задание",
    }
}
