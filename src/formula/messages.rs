//! What is said of a formula.

use crate::message::problems;

problems! {
    in formula;
    too_long(limit) { en: "the formula is longer than the limit of {limit} characters" => "move its numbers to `constants`", ru: "формула длиннее предела в {limit} знаков" => "перенесите ее числа в `constants`" }
    too_deep(limit) { en: "this is nested deeper than the limit of {limit} levels" => "give a part of it a name, on a line of its own", ru: "вложенность больше предела в {limit} уровней" => "дайте части выражения имя в отдельной строке" }
    too_many_operations(limit) { en: "the formula takes more than the limit of {limit} operations" => "check that no sum stands inside another by mistake", ru: "число действий в формуле больше предела в {limit}" => "проверьте, не попала ли одна сумма внутрь другой" }
    too_many_references(limit) { en: "the formulas use more than {limit} reference temperatures" => "use the same one where the papers do", ru: "в формулах больше {limit} опорных температур" => "используйте одну и ту же, если она общая в источниках" }
    strange_sign(sign) { en: "`{sign}` has no meaning in a formula" => "the signs are + - * / ^ ( ) , = < and >; a decimal is written with a point", ru: "знак `{sign}` в формуле не имеет смысла" => "допустимы + - * / ^ ( ) , = < и >; дробь пишется с точкой" }
    not_a_number(text) { en: "`{text}` is not a number" => "write it as 1.5 or 2.5e-3, with * before a name", ru: "`{text}` — не число" => "пишите 1.5 или 2.5e-3, а перед именем ставьте *" }
    no_step() { en: "a line of a formula begins with a name and =" => "for example: x = T / Tc", ru: "строка формулы начинается с имени и знака =" => "например: x = T / Tc" }
    no_value() { en: "a number, a name or a bracket is missing here" => "look for a sign with nothing after it; a power is written x^2", ru: "здесь не хватает числа, имени или скобки" => "проверьте, нет ли знака без операнда; степень пишется как x^2" }
    no_operator() { en: "a sign of operation is missing here" => "write every product with *, and decimals with a point; put each step on its own line", ru: "здесь не хватает знака действия" => "пишите произведения со знаком *, дроби — с точкой, а каждый шаг — в своей строке" }
    unclosed() { en: "this bracket is not closed" => "add the ) that it needs", ru: "эта скобка не закрыта" => "добавьте недостающую )" }
    unknown_name(name, choices) { en: "unknown name `{name}`" => "define it above this line or in `constants`; {choices}", ru: "неизвестное имя `{name}`" => "определите его выше или в `constants`; {choices}" }
    unknown_function(name, choices) { en: "unknown function `{name}`" => "{choices}", ru: "неизвестная функция `{name}`" => "{choices}" }
    taken_name(name) { en: "the name `{name}` is already taken" => "choose another: a step is defined once, and the state's quantities and the functions keep their names", ru: "имя `{name}` уже занято" => "выберите другое: шаг определяется один раз, а имена величин состояния и функций менять нельзя" }
    wrong_arguments(name, example) { en: "`{name}` cannot take these arguments" => "it is written as {example}", ru: "для `{name}` такие аргументы не подходят" => "пишите так: {example}" }
    list_for_number(name) { en: "`{name}` is a list, not a number" => "use it in sum({name}, …) if it holds terms, or in poly({name}, x) if it holds numbers", ru: "`{name}` — список, а не число" => "используйте его в sum({name}, …), если в нем слагаемые, или в poly({name}, x), если в нем числа" }
    uneven_terms(name) { en: "the terms of `{name}` have different keys" => "give every term the same keys, with 0 where the paper has none", ru: "у слагаемых списка `{name}` разные ключи" => "задайте всем одни и те же ключи, с нулем там, где в источнике значения нет" }
    not_a_condition() { en: "a condition is needed here" => "for example: if(x < 1, a, b)", ru: "здесь нужно условие" => "например: if(x < 1, a, b)" }
    stray_condition() { en: "a condition is not a number" => "use it in a branch: if(x < 1, a, b)", ru: "условие — не число" => "используйте его в ветвлении: if(x < 1, a, b)" }
    only_temperature(name) { en: "this formula depends on T alone, and cannot use `{name}`" => "write it in terms of T", ru: "эта формула зависит только от T и не может использовать `{name}`" => "выразите ее через T" }
    varying_reference(name) { en: "the temperature in `{name}(…)` must be a constant above zero" => "for example: {name}(1.5 * Tc)", ru: "температура в `{name}(…)` должна быть положительной постоянной" => "например: {name}(1.5 * Tc)" }
    no_result(name) { en: "the formula does not define `{name}`" => "end it with a line such as: {name} = …", ru: "в формуле не определено `{name}`" => "завершите ее строкой вида: {name} = …" }
}
