//! Errors and warnings of Snask's grammar and layout.

messages! {
    expected(wanted, found) {
        en: "expected {wanted}, but found {found}",
        pt: "esperava {wanted}, mas encontrei {found}",
    }
    quoted(text) { en: "`{text}`", pt: "`{text}`" }
    either(one, other) { en: "{one} or {other}", pt: "{one} ou {other}" }
    a_statement() { en: "a statement", pt: "um comando" }
    a_value() { en: "a value", pt: "um valor" }
    a_name() { en: "a name", pt: "um nome" }
    a_type() { en: "a type", pt: "um tipo" }
    a_key() { en: "a key", pt: "uma chave" }
    a_library() { en: "the name of a library", pt: "o nome de uma biblioteca" }
    the_statement_end() { en: "the end of the statement", pt: "o fim do comando" }
    the_line_end() { en: "the end of the line", pt: "o fim da linha" }
    the_file_end() { en: "the end of the file", pt: "o fim do arquivo" }

    not_snask(text) { en: "Snask has no `{text}`", pt: "Snask não tem `{text}`" }
    write_instead(spelling) { en: "write `{spelling}`", pt: "escreva `{spelling}`" }
    for_example(example) { en: "for example: `{example}`", pt: "por exemplo: `{example}`" }
    types_help() {
        en: "the types are `int`, `float`, `str`, `bool`, `list`, `dict`, `void`, `module` and `any`",
        pt: "os tipos são `int`, `float`, `str`, `bool`, `list`, `dict`, `void`, `module` e `any`",
    }
    continuation_help() {
        en: "a statement ends with its line: to go on over several, put the expression in `( )`",
        pt: "um comando termina com a linha: para continuar em outras, coloque a expressão entre `( )`",
    }
    call_in_expression_help() {
        en: "`call` only starts a statement: leave it out to use the result",
        pt: "`call` só serve para iniciar um comando: tire-o para usar o resultado",
    }
    packadd_index_help() {
        en: "a `[ ]` that touches the name is an index: to append a list, put a comma before it",
        pt: "um `[ ]` colado no nome é um índice: para acrescentar uma lista, ponha uma vírgula antes dela",
    }
    result_needs_params_help() {
        en: "a craft with a result type needs parentheses: `craft f() -> int:`",
        pt: "um craft com tipo de resultado precisa de parênteses: `craft f() -> int:`",
    }
    comma_help() { en: "put `,` between two values", pt: "ponha `,` entre dois valores" }
    join_help() {
        en: "put `,` or `+` between two values; a quote inside a text is written `\\\"`",
        pt: "ponha `,` ou `+` entre dois valores; aspas dentro de um texto são escritas `\\\"`",
    }

    reserved(word) {
        en: "`{word}` is a reserved word, so it cannot be a name",
        pt: "`{word}` é uma palavra reservada, então não pode ser um nome",
    }
    reserved_help(word) {
        en: "choose another name, such as `{word}_`",
        pt: "escolha outro nome, como `{word}_`",
    }
    unused_value() {
        en: "this value is not a statement",
        pt: "este valor não é um comando",
    }
    unused_value_in_craft_help(value) {
        en: "give it back with `back {value}`, or print it with `shoo {value}`",
        pt: "devolva-o com `back {value}` ou mostre-o com `shoo {value}`",
    }
    unused_value_help(value) {
        en: "print it with `shoo {value}`, or keep it with `make x = {value}`",
        pt: "mostre-o com `shoo {value}` ou guarde-o com `make x = {value}`",
    }
    chained() {
        en: "comparisons cannot be chained",
        pt: "comparações não podem ser encadeadas",
    }
    chained_help() {
        en: "join them with `and`: `a < b and b < c`",
        pt: "una-as com `and`: `a < b and b < c`",
    }
    misplaced_not() {
        en: "`not` cannot follow this operator",
        pt: "`not` não pode vir depois deste operador",
    }
    misplaced_not_help() {
        en: "put it in parentheses: `(not x)`",
        pt: "coloque-o entre parênteses: `(not x)`",
    }

    bad_number(text) { en: "`{text}` is not a number", pt: "`{text}` não é um número" }
    bad_number_help() {
        en: "numbers look like `12`, `1_000`, `1.0` and `2e10`, and a name cannot start with a digit",
        pt: "números são como `12`, `1_000`, `1.0` e `2e10`, e um nome não pode começar com algarismo",
    }
    unclosed_string() {
        en: "this text has no closing `\"`",
        pt: "falta o `\"` que fecha este texto",
    }
    unclosed_string_help() {
        en: "a text starts and ends with one `\"` on the same line; a line break in it is `\\n`",
        pt: "um texto começa e termina com um `\"` na mesma linha; nele, a quebra de linha é `\\n`",
    }
    wrong_quotes() {
        en: "these quotes do not make a text",
        pt: "estas aspas não formam um texto",
    }
    wrong_quotes_help() {
        en: "use straight double quotes: `\"like this\"`",
        pt: "use aspas duplas retas: `\"assim\"`",
    }
    lone_surrogate(escape) {
        en: "`{escape}` is only half of a character",
        pt: "`{escape}` é só metade de um caractere",
    }
    lone_surrogate_help() {
        en: "write both halves of the surrogate pair, as in `\\uD83D\\uDE00`, or the character itself",
        pt: "escreva as duas metades do par substituto, como em `\\uD83D\\uDE00`, ou o próprio caractere",
    }
    stray_character(code_point) {
        en: "the character {code_point} cannot stand outside a text",
        pt: "o caractere {code_point} não pode ficar fora de um texto",
    }
    stray_character_help() {
        en: "delete it; it may be invisible, and have come with pasted text",
        pt: "apague-o; ele pode ser invisível e ter vindo com um texto colado",
    }

    unclosed_bracket(opener) {
        en: "this `{opener}` is never closed",
        pt: "este `{opener}` nunca é fechado",
    }
    unclosed_bracket_help(closer) { en: "add the missing `{closer}`", pt: "acrescente o `{closer}` que falta" }
    commented_closer_help(closer) {
        en: "`//` starts a comment, which hides the `{closer}`; floor division is `intdiv(a, b)`",
        pt: "`//` inicia um comentário, que esconde o `{closer}`; a divisão inteira é `intdiv(a, b)`",
    }
    opened_here() { en: "opened here", pt: "aberto aqui" }
    closes_nothing(closer) { en: "this `{closer}` closes nothing", pt: "este `{closer}` não fecha nada" }
    stray_brace_help() {
        en: "delete it; a block that opens with `:` ends with `done`",
        pt: "apague-o; um bloco aberto com `:` termina com `done`",
    }

    missing_done() { en: "this block has no `done`", pt: "falta o `done` deste bloco" }
    missing_done_help() {
        en: "indent the lines of the block, or write `done` after the last one",
        pt: "indente as linhas do bloco ou escreva `done` depois da última",
    }
    missing_brace() { en: "this block has no `}}`", pt: "falta o `}}` deste bloco" }
    missing_brace_help() {
        en: "write `}}` after its last line",
        pt: "escreva `}}` depois da última linha dele",
    }
    took_the_closer() {
        en: "going by the indentation, it is this block that lacks its end",
        pt: "a julgar pela indentação, é este bloco que ficou sem fim",
    }
    empty_block() { en: "this block is empty", pt: "este bloco está vazio" }
    empty_block_help() {
        en: "indent a statement under it, or write `done` right after the `:`",
        pt: "ponha um comando indentado abaixo dele ou escreva `done` logo depois do `:`",
    }
    stray_done() { en: "this `done` has no block to end", pt: "este `done` não tem bloco para encerrar" }
    stray_done_help() {
        en: "delete it, or check the indentation above: a block also ends where its indentation does",
        pt: "apague-o ou confira a indentação acima: um bloco também termina onde a indentação dele acaba",
    }
    done_after_inline_help() {
        en: "delete it: a block that starts on its header's line ends with that line",
        pt: "apague-o: um bloco que começa na linha do cabeçalho termina com essa linha",
    }
    done_in_braces() {
        en: "`done` cannot end a block that opens with `{{`",
        pt: "`done` não encerra um bloco aberto com `{{`",
    }
    done_in_braces_help() { en: "end that block with `}}`", pt: "encerre esse bloco com `}}`" }
    stray_arm(word) {
        en: "this `{word}` has no `when` to continue",
        pt: "este `{word}` não tem um `when` para continuar",
    }
    stray_arm_help(word) {
        en: "`{word}` comes right after the block of a `when` or `whenn`, with no statement between",
        pt: "`{word}` vem logo depois do bloco de um `when` ou `whenn`, sem nenhum comando no meio",
    }
    arm_after_whenem_help() {
        en: "`whenem` takes all that is left, so it is the last branch",
        pt: "`whenem` fica com tudo o que sobra, então é o último ramo",
    }
    arm_inside_when_help(word) {
        en: "the block of the `when` is still open: end it, and line `{word}` up with its `when`",
        pt: "o bloco do `when` ainda está aberto: encerre-o e alinhe o `{word}` com o `when`",
    }

    blocks_too_deep(limit) {
        en: "blocks are nested more than {limit} deep",
        pt: "há mais de {limit} níveis de blocos aninhados",
    }
    blocks_too_deep_help() {
        en: "move the inner ones into a craft, or check for a missing `done` or `}}`",
        pt: "leve os mais internos para um craft ou veja se falta um `done` ou `}}`",
    }
    brackets_too_deep(limit) {
        en: "this expression is nested more than {limit} deep",
        pt: "esta expressão tem mais de {limit} níveis de aninhamento",
    }
    brackets_too_deep_help() {
        en: "keep an inner part in a variable first",
        pt: "guarde antes uma parte interna em uma variável",
    }
    too_many_errors() {
        en: "too many errors: the rest of the file was not read",
        pt: "erros demais: o resto do arquivo não foi lido",
    }

    comment_not_division() {
        en: "`//` starts a comment, and does not divide",
        pt: "`//` inicia um comentário, não uma divisão",
    }
    intdiv_help(divisor) {
        en: "for floor division write `intdiv(a, {divisor})`",
        pt: "para a divisão inteira, escreva `intdiv(a, {divisor})`",
    }
    long_index() {
        en: "all of this is the index of `packget`",
        pt: "tudo isto é o índice do `packget`",
    }
    long_index_help() {
        en: "say which you mean: `packget xs (i + 1)` or `(packget xs i) + 1`",
        pt: "deixe claro o que você quer: `packget xs (i + 1)` ou `(packget xs i) + 1`",
    }
}
