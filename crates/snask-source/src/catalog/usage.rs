//! The help of the command line, and what it says when it is misused.

messages! {
    about() {
        en: "Compiles Snask, SnipPy, Hak and Command programs to native executables",
        pt: "Compila programas em Snask, SnipPy, Hak e Command para executáveis nativos",
    }
    examples() {
        en: "Examples:\n  snaskc run game.snask       compile and run\n  snaskc game.snask -o game   make an executable\n\nSet SNASK_LANG=pt-BR for messages in Portuguese.",
        pt: "Exemplos:\n  snaskc run jogo.snask       compila e executa\n  snaskc jogo.snask -o jogo   gera um executável\n\nDefina SNASK_LANG=en para ver as mensagens em inglês.",
    }
    usage_heading() { en: "Usage", pt: "Uso" }
    commands_heading() { en: "Commands", pt: "Comandos" }
    arguments_heading() { en: "Arguments", pt: "Argumentos" }
    options_heading() { en: "Options", pt: "Opções" }
    name_heading() { en: "Name", pt: "Nome" }
    environment_heading() { en: "Environment", pt: "Ambiente" }
    status_heading() { en: "Exit status", pt: "Status de saída" }

    command_word() { en: "COMMAND", pt: "COMANDO" }
    file_word() { en: "FILE", pt: "ARQUIVO" }
    format_word() { en: "FORMAT", pt: "FORMATO" }
    language_word() { en: "LANGUAGE", pt: "LINGUAGEM" }
    level_word() { en: "LEVEL", pt: "NÍVEL" }
    options_word() { en: "OPTIONS", pt: "OPÇÕES" }
    stage_word() { en: "STAGE", pt: "ETAPA" }

    build() {
        en: "Make an executable (the same as `snaskc FILE`)",
        pt: "Gera um executável (o mesmo que `snaskc ARQUIVO`)",
    }
    run() { en: "Compile a program and run it", pt: "Compila um programa e o executa" }
    interp() {
        en: "Run a program in the reference interpreter",
        pt: "Executa um programa no interpretador de referência",
    }
    check() {
        en: "Show errors and warnings, without running anything",
        pt: "Mostra erros e avisos, sem executar nada",
    }
    fmt() { en: "Lay out Snask source in the standard style", pt: "Formata código Snask no estilo padrão" }
    fmt_paths() {
        en: "Files or folders to rewrite; with none, or `-`, standard input goes to standard output",
        pt: "Arquivos ou pastas a reescrever; sem nenhum, ou com `-`, lê a entrada padrão e escreve na saída padrão",
    }
    fmt_check() {
        en: "Change nothing: list what is not formatted, and fail if there is any",
        pt: "Não altera nada: lista o que não está formatado e falha se houver algo",
    }
    lsp() {
        en: "Serve an editor, over the Language Server Protocol",
        pt: "Atende a um editor pelo Language Server Protocol",
    }
    repl() {
        en: "Type Snask and see the results at once",
        pt: "Digite Snask e veja os resultados na hora",
    }
    completions() {
        en: "Print the script that completes snaskc's commands in a shell",
        pt: "Mostra o script que completa os comandos do snaskc em um shell",
    }
    man() { en: "Print the manual page", pt: "Mostra a página de manual" }
    help() { en: "Show this help", pt: "Mostra esta ajuda" }
    version() { en: "Show the version", pt: "Mostra a versão" }

    source() { en: "The program's main file", pt: "O arquivo principal do programa" }
    source_and_arguments() {
        en: "The program's main file, then any arguments for the program",
        pt: "O arquivo principal do programa, seguido dos argumentos para o programa",
    }
    sources() { en: "The main file of each program", pt: "O arquivo principal de cada programa" }
    output() {
        en: "Where to write the result (default: the source's name without its extension)",
        pt: "Onde gravar o resultado (padrão: o nome do código-fonte sem a extensão)",
    }
    level() {
        en: "-O0 turns the optimiser off; any other level leaves it on",
        pt: "-O0 desliga o otimizador; qualquer outro nível o deixa ligado",
    }
    debug_info() {
        en: "Add what debuggers and profilers need",
        pt: "Inclui o que depuradores e profilers precisam",
    }
    cpu() {
        en: "`native` uses all that this processor offers; the executable may not run on others",
        pt: "`native` usa tudo o que este processador oferece; o executável pode não funcionar em outros",
    }
    emit() {
        en: "Stop at a stage: print ast, ir, clif or asm, or write an obj file",
        pt: "Para em uma etapa: mostra ast, ir, clif ou asm, ou grava um arquivo obj",
    }
    language(names) {
        en: "The source's language, whatever its extension: {names}",
        pt: "A linguagem do código-fonte, seja qual for a extensão: {names}",
    }
    format() {
        en: "`text` for people, or `json` for tools",
        pt: "`text` para pessoas ou `json` para ferramentas",
    }
    shell() {
        en: "bash, zsh, fish, elvish or powershell",
        pt: "bash, zsh, fish, elvish ou powershell",
    }

    lang_variable() {
        en: "The language of messages, en or pt-BR (default: that of the locale)",
        pt: "O idioma das mensagens, pt-BR ou en (padrão: o do sistema)",
    }
    no_color_variable() { en: "Turns colour off", pt: "Desliga as cores" }
    cc_variable() {
        en: "A C compiler to link executables with (by default snaskc needs none)",
        pt: "Um compilador C para fazer a ligação dos executáveis (por padrão, o snaskc não precisa de um)",
    }
    python_variable() {
        en: "The Python that runs Python modules (default: python3; on Windows, python or py)",
        pt: "O Python que executa os módulos do Python (padrão: python3; no Windows, python ou py)",
    }
    cache_variable() {
        en: "Where `snaskc run` keeps executables (default: ~/.cache)",
        pt: "Onde `snaskc run` guarda os executáveis (padrão: ~/.cache)",
    }
    statuses() {
        en: "0 for success, 1 for a faulty program or a failure around it, 2 for a faulty command line, 101 for a bug in the compiler. `run` and `interp` give the program's own status.",
        pt: "0 em caso de sucesso, 1 para um programa com erro ou uma falha ao processá-lo, 2 para uma linha de comando errada, 101 para um bug no compilador. `run` e `interp` devolvem o status do próprio programa.",
    }

    unexpected(argument) {
        en: "`{argument}` was not expected here",
        pt: "`{argument}` não era esperado aqui",
    }
    unknown_command(name) {
        en: "`{name}` is neither a command nor a file",
        pt: "`{name}` não é um comando nem um arquivo",
    }
    missing(argument) { en: "`{argument}` is missing", pt: "está faltando `{argument}`" }
    missing_value(option) { en: "`{option}` needs a value", pt: "`{option}` precisa de um valor" }
    bad_value(value, option) {
        en: "`{value}` is not a value that `{option}` takes",
        pt: "`{value}` não é um valor aceito por `{option}`",
    }
    repeated(option) { en: "`{option}` was given twice", pt: "`{option}` foi informado duas vezes" }
    conflict(first, second) {
        en: "`{first}` cannot be used with `{second}`",
        pt: "`{first}` não pode ser usado com `{second}`",
    }
    not_understood() {
        en: "this command line cannot be understood",
        pt: "não foi possível entender esta linha de comando",
    }
    did_you_mean(word) { en: "did you mean `{word}`?", pt: "você quis dizer `{word}`?" }
    choose_from(values) { en: "use one of: {values}", pt: "use um destes: {values}" }
    see_help() {
        en: "`snaskc --help` shows how to use it",
        pt: "`snaskc --help` mostra como usar",
    }
}
