//! What is said of CoolProp's JSON.

use crate::message::{messages, problems};

messages! {
    in import;
    no_evidence() {
        en: "CoolProp's JSON has no uncertainties and no control values; add them from the paper",
        ru: "в JSON из CoolProp нет неопределенностей и контрольных значений; добавьте их по статье",
    }
    left_out(section, cause) {
        en: "[{section}] is not carried over: {cause}",
        ru: "раздел [{section}] не перенесен: {cause}",
    }
    not_in_file(section) {
        en: "there is no [{section}]: the JSON has none",
        ru: "раздела [{section}] не будет: этих данных в JSON нет",
    }
    backward_melting() {
        en: "the part of the melting line below the triple point is not carried over",
        ru: "часть линии плавления ниже тройной точки не перенесена",
    }
}

problems! {
    in import;
    too_large(mebibytes) {
        en: "the file is larger than the limit of {mebibytes} MiB" => "give the JSON of one fluid",
        ru: "размер файла больше предела в {mebibytes} МиБ" => "укажите JSON одного вещества",
    }
    too_many_sections(limit) {
        en: "the file has more objects and lists than the limit of {limit}" => "give the JSON of one fluid",
        ru: "объектов и списков в файле больше предела в {limit}" => "укажите JSON одного вещества",
    }
    not_json(column) {
        en: "this is not valid JSON, at column {column}" => "take the file from CoolProp again",
        ru: "ошибка в записи JSON, позиция {column}" => "возьмите файл из CoolProp заново",
    }
    several_fluids() {
        en: "the file holds several fluids" => "give the JSON of one fluid",
        ru: "в файле несколько веществ" => "укажите JSON одного вещества",
    }
    mixture() {
        en: "this is a mixture that CoolProp treats as one fluid" => "only pure fluids can be imported",
        ru: "это смесь, которую CoolProp считает одним веществом" => "переносить можно только чистые вещества",
    }
    missing(key, place) {
        en: "`{key}` in `{place}` is missing, or is not as CoolProp writes it" => "take the file from CoolProp again",
        ru: "ключа `{key}` в `{place}` нет, или он записан не так, как в CoolProp" => "возьмите файл из CoolProp заново",
    }
    only_in_code(name) {
        en: "CoolProp has the model `{name}` only as code" => "write it as a formula, from the paper",
        ru: "модель `{name}` есть в CoolProp только в виде кода" => "запишите ее формулой по статье",
    }
    unknown_model(name) {
        en: "the model `{name}` is not one that can be converted" => "enter the equation from the paper",
        ru: "модель `{name}` преобразовать нельзя" => "введите уравнение по статье",
    }
    needs_viscosity() {
        en: "it needs the viscosity" => "write that as a formula, from the paper",
        ru: "для него нужна вязкость" => "запишите ее формулой по статье",
    }
    fractional_power(power) {
        en: "a power of density is {power}, and must be a whole number" => "check the file against the paper",
        ru: "степень плотности равна {power}, а должна быть целой" => "сверьте файл со статьей",
    }
    does_not_load(cause) {
        en: "the fluid file made of this would not load: {cause}" => "check the JSON against the paper",
        ru: "полученный файл вещества не загружается: {cause}" => "сверьте JSON со статьей",
    }
}
