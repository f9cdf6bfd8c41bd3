//! What a running program says about files and folders.

use std::io::{self, ErrorKind};

use super::{Message, driver, targets, values};

/// Why the system refused. A rare reason stays in the system's own words.
pub fn reason(error: &io::Error) -> Message {
    /// Windows's `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`, which have no kind.
    const IN_USE: [Option<i32>; 2] = [Some(32), Some(33)];
    match error.kind() {
        _ if cfg!(windows) && IN_USE.contains(&error.raw_os_error()) => targets::open_elsewhere(),
        ErrorKind::NotFound => driver::not_found(),
        ErrorKind::PermissionDenied => driver::not_permitted(),
        ErrorKind::IsADirectory => driver::is_a_folder(),
        ErrorKind::NotADirectory => driver::not_a_folder(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => driver::no_space(),
        ErrorKind::ReadOnlyFilesystem => driver::read_only(),
        ErrorKind::AlreadyExists => already_exists(),
        ErrorKind::DirectoryNotEmpty => folder_not_empty(),
        ErrorKind::FileTooLarge => file_too_large(),
        ErrorKind::InvalidFilename | ErrorKind::InvalidInput => invalid_name(),
        ErrorKind::CrossesDevices => another_disk(),
        ErrorKind::BrokenPipe => reader_left(),
        _ => values::verbatim(error),
    }
}

messages! {
    cannot_list(path, reason) {
        en: "cannot list the folder `{path}`: {reason}",
        pt: "não foi possível listar a pasta `{path}`: {reason}",
    }
    cannot_make_folder(path, reason) {
        en: "cannot make the folder `{path}`: {reason}",
        pt: "não foi possível criar a pasta `{path}`: {reason}",
    }
    cannot_remove(path, reason) {
        en: "cannot remove `{path}`: {reason}",
        pt: "não foi possível remover `{path}`: {reason}",
    }
    cannot_rename(path, target, reason) {
        en: "cannot rename `{path}` to `{target}`: {reason}",
        pt: "não foi possível renomear `{path}` para `{target}`: {reason}",
    }
    cannot_enter(path, reason) {
        en: "cannot go to the folder `{path}`: {reason}",
        pt: "não foi possível entrar na pasta `{path}`: {reason}",
    }
    not_a_path(start, length) {
        en: "the str {start} is too long for a path: it has {length} characters",
        pt: "o texto {start} é longo demais para ser um caminho: tem {length} caracteres",
    }
    no_own_folder(reason) {
        en: "cannot tell the program's folder: {reason}",
        pt: "não foi possível descobrir a pasta do programa: {reason}",
    }
    no_working_folder(reason) {
        en: "cannot tell the working folder: {reason}",
        pt: "não foi possível descobrir a pasta de trabalho: {reason}",
    }

    already_exists() {
        en: "a file or folder of that name already exists",
        pt: "já existe um arquivo ou uma pasta com esse nome",
    }
    folder_not_empty() { en: "the folder is not empty", pt: "a pasta não está vazia" }
    file_too_large() {
        en: "the file would be larger than the system allows",
        pt: "o arquivo ficaria maior do que o sistema permite",
    }
    invalid_name() {
        en: "the path is too long, or is not one that the system allows",
        pt: "o caminho é longo demais, ou não é permitido pelo sistema",
    }
    another_disk() {
        en: "the two places are on different disks",
        pt: "os dois lugares ficam em discos diferentes",
    }
    reader_left() {
        en: "the program that was reading it has stopped",
        pt: "o programa que o estava lendo parou",
    }

    paths_are_relative() {
        en: "a path starts from the folder where the program is run; `exists(path)` tells whether it is there",
        pt: "um caminho parte da pasta em que o programa é executado; `exists(caminho)` diz se ele existe",
    }
    it_is_beside(path) {
        en: "a path starts from the folder where the program is run; this one is beside the program, where `beside(\"{path}\")` finds it",
        pt: "um caminho parte da pasta em que o programa é executado; este fica ao lado do programa, onde `beside(\"{path}\")` o encontra",
    }
    path_comes_first() {
        en: "is it the file's content? The path comes first, as in `writefile path with text`",
        pt: "seria o conteúdo do arquivo? O caminho vem primeiro, como em `writefile caminho with texto`",
    }
    make_the_folder_first() {
        en: "its folder must exist first; `os.mkdir(path)` makes one",
        pt: "a pasta precisa existir antes; `os.mkdir(caminho)` cria uma",
    }
    backslash_in_path() {
        en: "in a str, `\\n`, `\\t` and `\\r` are escapes; separate folders with `/`",
        pt: "em um texto, `\\n`, `\\t` e `\\r` são escapes; separe as pastas com `/`",
    }
}
