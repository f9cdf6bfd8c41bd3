//! What can go wrong around a compilation: files, the linker, and the compiler itself.

messages! {
    cannot_read(path, reason) {
        en: "cannot read `{path}`: {reason}",
        pt: "não foi possível ler `{path}`: {reason}",
    }
    cannot_write(path, reason) {
        en: "cannot write `{path}`: {reason}",
        pt: "não foi possível gravar `{path}`: {reason}",
    }
    cannot_print(reason) {
        en: "cannot write to standard output: {reason}",
        pt: "não foi possível escrever na saída padrão: {reason}",
    }

    not_found() { en: "there is no such file or folder", pt: "o arquivo ou a pasta não existe" }
    not_permitted() { en: "permission denied", pt: "permissão negada" }
    is_a_folder() { en: "it is a folder (a directory)", pt: "é uma pasta" }
    not_a_folder() {
        en: "a part of the path is not a folder",
        pt: "uma parte do caminho não é uma pasta",
    }
    no_space() { en: "there is no space left on the disk", pt: "não há mais espaço no disco" }
    read_only() { en: "the disk is read-only", pt: "o disco é somente para leitura" }
    open_to_others() {
        en: "other users could change what is in it",
        pt: "outros usuários poderiam alterar o que há nela",
    }

    check_the_path() {
        en: "give the path of a source file that you can open, such as `program.snask`",
        pt: "informe o caminho de um arquivo de código que você possa abrir, como `programa.snask`",
    }
    try_this_file(path) { en: "did you mean `{path}`?", pt: "você quis dizer `{path}`?" }
    not_text(path) {
        en: "`{path}` is a binary file, not the text of a program",
        pt: "`{path}` é um arquivo binário, e não o texto de um programa",
    }
    save_as_text() {
        en: "give the source file, saved as plain text in UTF-8",
        pt: "informe o arquivo de código, salvo como texto simples em UTF-8",
    }
    no_memory_to_compile() {
        en: "there is not enough memory to read and compile this program",
        pt: "não há memória suficiente para ler e compilar este programa",
    }
    free_some_memory() {
        en: "raise the limit on memory (`ulimit -v`, `ulimit -d`), or move large data to a file that the program reads",
        pt: "aumente o limite de memória (`ulimit -v`, `ulimit -d`), ou passe os dados grandes para um arquivo que o programa leia",
    }
    source_too_large(path, limit) {
        en: "`{path}` is larger than {limit} MiB, the limit for a source file",
        pt: "`{path}` tem mais de {limit} MiB, o limite para um arquivo de código",
    }
    split_the_source() {
        en: "split it into libraries, or keep its data in a file that the program reads",
        pt: "divida-o em bibliotecas, ou guarde os dados em um arquivo que o programa leia",
    }
    unknown_language(path) {
        en: "the extension of `{path}` does not tell its language",
        pt: "a extensão de `{path}` não indica a sua linguagem",
    }
    name_the_language(languages) {
        en: "give it the extension of its language, or name the language with `--lang`: {languages}",
        pt: "use a extensão da linguagem, ou informe a linguagem com `--lang`: {languages}",
    }

    output_is_source(path) {
        en: "the output would overwrite `{path}`, which is a source file",
        pt: "a saída sobrescreveria `{path}`, que é um arquivo de código",
    }
    choose_another_output() {
        en: "choose another place for the output with `-o`",
        pt: "escolha outro lugar para a saída com `-o`",
    }
    no_temporary_folder(path, reason) {
        en: "cannot keep temporary files in `{path}`: {reason}",
        pt: "não foi possível guardar arquivos temporários em `{path}`: {reason}",
    }
    set_tmpdir() {
        en: "set `TMPDIR` to a folder of your own that has free space",
        pt: "defina `TMPDIR` como uma pasta sua que tenha espaço livre",
    }

    no_linker(name, reason) {
        en: "cannot start the linker `{name}`: {reason}",
        pt: "não foi possível iniciar o linker `{name}`: {reason}",
    }
    install_a_linker() {
        en: "install a C compiler (gcc or clang) and name it in `CC`; except on macOS, snaskc needs none if `CC` is not set",
        pt: "instale um compilador C (gcc ou clang) e indique-o em `CC`; fora do macOS, o snaskc não precisa de um se `CC` não estiver definida",
    }
    linker_failed(name, status) {
        en: "the linker `{name}` failed ({status})",
        pt: "o linker `{name}` falhou ({status})",
    }
    linker_made_nothing(name) {
        en: "the linker `{name}` made no executable",
        pt: "o linker `{name}` não gerou um executável",
    }
    check_the_linker() {
        en: "check that it can build a C program and that the disk has space, or name another in `CC`",
        pt: "verifique se ele compila um programa em C e se há espaço no disco, ou indique outro em `CC`",
    }

    compiler_bug(what, place) {
        en: "you have found a bug in the compiler, not in your program: {what} ({place})",
        pt: "você encontrou um bug no compilador, e não no seu programa: {what} ({place})",
    }
    report_the_bug(version) {
        en: "please report it with this message, your program and the version, snaskc {version}; meanwhile `-O0` or `snaskc interp` may work",
        pt: "por favor, relate-o com esta mensagem, o seu programa e a versão, snaskc {version}; enquanto isso, `-O0` ou `snaskc interp` podem funcionar",
    }
}
