//! Why a file cannot be written.

use crate::message::problems;

problems! {
    in staging;
    no_space(path, cause) {
        en: "cannot write {path}: {cause}" => "free some space, or write to another disk",
        ru: "не удалось записать {path}: {cause}" => "освободите место или выберите другой диск",
    }
    held_open(path) {
        en: "cannot write {path}: another program has it open"
            => "close it in Excel, Word or the PDF viewer, and run this again",
        ru: "не удалось записать {path}: файл открыт в другой программе"
            => "закройте его в Excel, Word или программе просмотра PDF и повторите команду",
    }
    not_allowed(path, cause) {
        en: "cannot write {path}: {cause}"
            => "close it if it is open, make it and its folder writable, or write elsewhere",
        ru: "не удалось записать {path}: {cause}"
            => "закройте файл, если он открыт, разрешите запись в него и в его папку или \
                выберите другую папку",
    }
    read_only(path) {
        en: "cannot write {path}: it is read-only" => "make it writable, or write elsewhere",
        ru: "не удалось записать {path}: файл доступен только для чтения"
            => "разрешите запись в него или выберите другую папку",
    }
    not_a_file(path) {
        en: "cannot write {path}: something other than a file has that name"
            => "rename it, or write elsewhere",
        ru: "не удалось записать {path}: это имя занято, и не файлом"
            => "освободите это имя или выберите другую папку",
    }
    unwritable(path, cause) {
        en: "cannot write {path}: {cause}" => "check the path, or write elsewhere",
        ru: "не удалось записать {path}: {cause}" => "проверьте путь или выберите другую папку",
    }
    replaces_input(path) {
        en: "the output {path} would replace an input"
            => "write to another folder, or rename one of them",
        ru: "результат {path} заменил бы исходный файл"
            => "выберите другую папку или переименуйте один из файлов",
    }
}
