//! What the page's server says.

use crate::message::{messages, problems};

messages! {
    in ui;
    about() {
        en: "Open a page in the browser for tables, states, checks and verification",
        ru: "Открыть в браузере страницу для таблиц, состояний, сличения и верификации",
    }
    port() { en: "The port on 127.0.0.1 [default: 8991, or another if it is taken]", ru: "Порт на 127.0.0.1 [по умолчанию: 8991, а если он занят — другой]" }
    no_open() { en: "Only print the address", ru: "Только вывести адрес" }
    keep_open() {
        en: "The page works while this window is open. To stop, close it or press Ctrl-C.",
        ru: "Страница работает, пока открыто это окно. Чтобы закончить, закройте его или нажмите Ctrl-C.",
    }
    open_by_hand() {
        en: "The browser did not start: copy the address above into it.",
        ru: "Браузер не запустился: скопируйте в него адрес, указанный выше.",
    }
    usual_port_taken(port) {
        en: "Port {port} is taken, perhaps by another window of thermotab. What was entered there is not seen at this address.",
        ru: "Порт {port} занят, возможно, другим окном thermotab. Введенное там по этому адресу не видно.",
    }
    forbidden() {
        en: "This address is out of date: it changes at each start. Open the one that the window of thermotab shows. What you entered is kept.",
        ru: "Этот адрес устарел: он меняется при каждом запуске. Откройте адрес, указанный в окне thermotab. Введенное вами сохранено.",
    }
}

problems! {
    in ui;
    cannot_listen(port, cause) {
        en: "cannot serve the page on port {port}: {cause}" => "leave out --port, or choose another",
        ru: "не удалось открыть страницу на порту {port}: {cause}" => "уберите --port или выберите другой порт",
    }
    busy(most) {
        en: "{most} jobs are already running" => "wait for them to end, and try again",
        ru: "одновременно выполняется предельное число заданий: {most}" => "дождитесь их окончания и повторите",
    }
    too_large(mebibytes) {
        en: "the page takes at most {mebibytes} MiB of files" => "remove a file, or use the command line",
        ru: "страница принимает не более {mebibytes} МиБ файлов" => "уберите файл или воспользуйтесь командной строкой",
    }
    stalled() {
        en: "the files stopped arriving" => "try again",
        ru: "передача файлов прервалась" => "повторите попытку",
    }
    too_many_states(count, most) {
        en: "the grid has {count} states, and the page writes at most {most}" => "take a larger step, or save the grid and build it on the command line",
        ru: "состояний в задании: {count}, а страница записывает не более {most}" => "увеличьте шаг либо сохраните задание и постройте таблицы из командной строки",
    }
    malformed(details) {
        en: "the request could not be read: {details}" => "reload the page",
        ru: "не удалось прочитать запрос: {details}" => "обновите страницу",
    }
    not_a_grid(file) {
        en: "{file} is not a grid" => "open a file that was saved from this page, or written after the manual",
        ru: "{file} — не задание" => "откройте файл, сохраненный с этой страницы или написанный по руководству",
    }
}
