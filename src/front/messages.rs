//! What is said of a fault of the program, and of the names of the files to write.

use crate::message::problems;

problems! {
    in cli;
    internal_fault(details) {
        en: "thermotab has failed through a fault of its own: {details}"
            => "no file was replaced; please report this, with the command and its files",
        ru: "сбой из-за ошибки в самой программе thermotab: {details}"
            => "ни один файл не заменен; сообщите об этом разработчикам, приложив команду и файлы",
    }
    unknown_report_format(path) {
        en: "the report {path} has no known format" => "end its name with .pdf, .xlsx or .docx",
        ru: "формат протокола {path} неизвестен"
            => "имя файла должно оканчиваться на .pdf, .xlsx или .docx",
    }
    unknown_format(name) {
        en: "`{name}` is not a format" => "choose among xlsx, pdf, docx, csv and json",
        ru: "формата `{name}` нет" => "выберите из xlsx, pdf, docx, csv и json",
    }
    not_xml(path) {
        en: "{path} is not a name for JUnit results" => "end it with .xml",
        ru: "{path} — неподходящее имя для результатов JUnit" => "оно должно оканчиваться на .xml",
    }
}
