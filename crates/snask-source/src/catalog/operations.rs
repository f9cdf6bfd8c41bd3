//! What a running program says when an operator or a built-in fails.

messages! {
    unset(name) { en: "`{name}` has no value here", pt: "`{name}` não tem valor aqui" }
    declare_first(name) {
        en: "its declaration has not run yet, or `zap` has unset it; give it a value first with `make {name} = …`",
        pt: "a declaração ainda não foi executada, ou `zap` apagou a variável; dê um valor antes com `make {name} = …`",
    }
    recursion_too_deep(limit) {
        en: "the recursion is {limit} calls deep",
        pt: "a recursão chegou a {limit} chamadas de profundidade",
    }
    check_base_case() {
        en: "check that the craft has a case that stops, and that each call gets closer to it",
        pt: "confira se a craft tem um caso de parada e se cada chamada chega mais perto dele",
    }

    divided_by_zero(dividend) {
        en: "cannot divide {dividend} by zero",
        pt: "não é possível dividir {dividend} por zero",
    }
    check_divisor() {
        en: "check with `when` that the divisor is not 0 before dividing",
        pt: "confira com `when` se o divisor não é 0 antes de dividir",
    }
    zero_to_negative_power(exponent) {
        en: "0 to the power of {exponent} divides by zero",
        pt: "0 elevado a {exponent} é uma divisão por zero",
    }
    no_real_power(base, exponent) {
        en: "{base} to the power of {exponent} is not a real number",
        pt: "{base} elevado a {exponent} não é um número real",
    }
    whole_exponents_only() {
        en: "a negative number can be raised only to a whole exponent",
        pt: "um número negativo só pode ser elevado a um expoente inteiro",
    }
    float_overflow(operation) {
        en: "the result of `{operation}` is too large for a float",
        pt: "o resultado de `{operation}` é grande demais para um float",
    }
    outside_domain(operation, operands) {
        en: "`{operation}` is not defined for {operands}",
        pt: "`{operation}` não tem resultado para {operands}",
    }
    needs_not_negative() {
        en: "it takes a number that is 0 or more",
        pt: "use um número maior ou igual a 0",
    }
    needs_positive() {
        en: "it takes a number above 0, and a base above 0 other than 1",
        pt: "use um número maior que 0, e uma base maior que 0 e diferente de 1",
    }
    needs_unit_range() { en: "it takes a number from -1 to 1", pt: "use um número de -1 a 1" }
    needs_finite() { en: "it takes a finite number", pt: "use um número finito" }
    needs_real_power() {
        en: "a negative base needs a whole exponent, and a base of 0 one that is not negative",
        pt: "uma base negativa pede um expoente inteiro, e a base 0 pede um que não seja negativo",
    }
    nothing_to_choose(operation) {
        en: "`{operation}` cannot choose from an empty list",
        pt: "`{operation}` não tem o que escolher em uma lista vazia",
    }
    check_not_empty() {
        en: "check first that `lenof` of it is over 0",
        pt: "confira antes se o `lenof` dela é maior que 0",
    }
    cannot_sum(value) {
        en: "`sum` adds numbers, but the list holds {value}",
        pt: "`sum` soma números, mas a lista contém {value}",
    }
    sum_alternatives() {
        en: "`toint` and `tofloat` make a number of a str, and `glue` joins strs",
        pt: "`toint` e `tofloat` transformam um texto em número, e `glue` junta textos",
    }

    index_out_of_range(index, kind, length) {
        en: "index {index} is outside this {kind}, whose length is {length}",
        pt: "o índice {index} está fora desta {kind}, cujo tamanho é {length}",
    }
    valid_indexes(last, length) {
        en: "its indexes go from 0 to {last}, or from -{length} to -1 counting from the end",
        pt: "os índices vão de 0 a {last}, ou de -{length} a -1 contando do fim",
    }
    append_instead() {
        en: "`set` only replaces an element; `packadd` adds one at the end",
        pt: "`set` só troca um elemento; `packadd` acrescenta um no fim",
    }
    index_not_int(value) {
        en: "an index must be an int, not {value}",
        pt: "um índice deve ser um int, e não {value}",
    }
    make_index_whole() {
        en: "`/` always gives a float: divide with `intdiv`, or convert with `toint`",
        pt: "`/` sempre dá um float: divida com `intdiv`, ou converta com `toint`",
    }
    index_by_position() {
        en: "lists and strs are indexed by position, and only dicts by key; `toint` makes an int of a str",
        pt: "listas e textos são indexados por posição, e só os dicionários por chave; `toint` transforma um texto em int",
    }
    str_is_immutable() { en: "a str cannot be changed", pt: "um texto não pode ser alterado" }
    build_new_str() {
        en: "make a new one with `slice` and `+`, or with `swap`",
        pt: "crie uma nova com `slice` e `+`, ou com `swap`",
    }
    missing_key(key) { en: "this dict has no key {key}", pt: "este dicionário não tem a chave {key}" }
    nearest_key(key) { en: "did you mean {key}?", pt: "você quis dizer {key}?" }
    keys_are(keys) {
        en: "its keys are {keys}; `finds` tests for a key, and `getor` gives a default",
        pt: "as chaves são {keys}; `finds` testa se uma chave existe, e `getor` dá um valor padrão",
    }
    dict_is_empty() {
        en: "it is empty; `finds` tests for a key, and `getor` gives a default",
        pt: "ele está vazio; `finds` testa se uma chave existe, e `getor` dá um valor padrão",
    }
    not_in_list(value) { en: "{value} is not in this list", pt: "{value} não está nesta lista" }
    check_with_finds() {
        en: "check first with `finds`; to remove by position, use `pluck`",
        pt: "confira antes com `finds`; para remover pela posição, use `pluck`",
    }
    zero_step() { en: "the step of `range` cannot be 0", pt: "o passo de `range` não pode ser 0" }
    choose_a_step() {
        en: "use a positive step to count up, or a negative one to count down",
        pt: "use um passo positivo para subir, ou um negativo para descer",
    }
    range_needs_ints(value) {
        en: "`range` takes ints, not {value}",
        pt: "`range` aceita ints, e não {value}",
    }
    use_ints() {
        en: "`toint` makes an int of a str, and `lenof` gives the length of a list",
        pt: "`toint` transforma um texto em int, e `lenof` dá o tamanho de uma lista",
    }
    cannot_loop_over(value) {
        en: "`for` cannot go through {value}",
        pt: "`for` não consegue percorrer {value}",
    }
    what_loops_take() {
        en: "it goes through a list, a str or a dict; to count, write `for i in range(n)`",
        pt: "ele percorre uma lista, um texto ou um dicionário; para contar, escreva `for i in range(n)`",
    }
    dict_resized(before, after) {
        en: "the dict's size changed from {before} to {after} during this loop",
        pt: "o tamanho do dicionário mudou de {before} para {after} durante este laço",
    }
    loop_over_keys() {
        en: "go through a copy of its keys: `for k in locks(d)`",
        pt: "percorra uma cópia das chaves: `for k in locks(d)`",
    }

    empty_separator() {
        en: "`chop` cannot split on an empty str",
        pt: "`chop` não consegue separar por um texto vazio",
    }
    loop_over_characters() {
        en: "`for c in s` goes through the characters, and `chop(s)` splits on white space",
        pt: "`for c in s` percorre os caracteres, e `chop(s)` separa nos espaços",
    }
    not_one_character(text, length) {
        en: "`ord` takes one character, but {text} has {length}",
        pt: "`ord` aceita um caractere, mas {text} tem {length}",
    }
    pick_a_character() { en: "pick one with `s[i]`", pt: "escolha um com `s[i]`" }
    no_such_character(code) {
        en: "no character has the code {code}",
        pt: "nenhum caractere tem o código {code}",
    }
    character_codes() {
        en: "codes go from 0 to 1114111, without 55296 to 57343",
        pt: "os códigos vão de 0 a 1114111, sem os de 55296 a 57343",
    }
    placeholder_refuses(placeholder, value) {
        en: "the placeholder `{placeholder}` cannot show {value}",
        pt: "o marcador `{placeholder}` não consegue mostrar {value}",
    }
    placeholder_kinds() {
        en: "`d x b o` are for ints, with no places; `f e g %` and `+` for any number; `,` for decimal digits; and `s` for text",
        pt: "`d x b o` são para ints, sem casas decimais; `f e g %` e `+`, para qualquer número; `,`, para algarismos decimais; e `s`, para texto",
    }
    placeholder_too_wide(placeholder) {
        en: "a number in the placeholder `{placeholder}` is too large",
        pt: "um número no marcador `{placeholder}` é grande demais",
    }

    not_an_int(text) { en: "{text} is not an int", pt: "{text} não é um int" }
    int_spelling() {
        en: "an int is written with digits only, as in 42 or -7",
        pt: "um int é escrito só com algarismos, como 42 ou -7",
    }
    read_as_float() {
        en: "it has a fraction or an exponent, so read it as a `float`: `grabnum x: float`, or `tofloat(s)`",
        pt: "o número tem parte decimal ou expoente, então leia-o como `float`: `grabnum x: float` ou `tofloat(s)`",
    }
    not_a_number(text) { en: "{text} is not a number", pt: "{text} não é um número" }
    float_spelling() {
        en: "a number is written as in 42, 3.5 or 3,5",
        pt: "um número é escrito como 42, 3.5 ou 3,5",
    }
    ambiguous_comma(text) {
        en: "{text} is ambiguous: its comma may mark decimals or thousands",
        pt: "{text} é ambíguo: a vírgula pode separar decimais ou milhares",
    }
    avoid_the_comma() {
        en: "`fromcomma` takes the comma for the decimal mark; or write decimals with a point, and thousands with no separator",
        pt: "`fromcomma` lê a vírgula como separador decimal; ou escreva os decimais com ponto, e os milhares sem separador",
    }
    int_with_thousands() {
        en: "if the point marks thousands, read it with `toint(fromcomma(s))`; if decimals, with `tofloat(s)`",
        pt: "se o ponto separa milhares, leia com `toint(fromcomma(s))`; se separa decimais, com `tofloat(s)`",
    }
    float_with_thousands() {
        en: "`fromcomma` reads points between thousands",
        pt: "`fromcomma` lê números com ponto entre os milhares",
    }
    not_in_comma_notation(text) {
        en: "{text} is not a number as `fromcomma` reads one",
        pt: "{text} não é um número no formato que `fromcomma` lê",
    }
    comma_spelling() {
        en: "it reads 42, 3,5 and 1.234,56, with no currency sign; `tofloat` reads a decimal point",
        pt: "ele lê 42, 3,5 e 1.234,56, sem símbolo de moeda; para ponto decimal, use `tofloat`",
    }
    bad_places(places, limit) {
        en: "`tocomma` shows from 0 to {limit} decimal places, not {places}",
        pt: "`tocomma` mostra de 0 a {limit} casas decimais, e não {places}",
    }
    not_a_bool(text) { en: "{text} is not a bool", pt: "{text} não é um bool" }
    bool_spelling() { en: "type `true` or `false`", pt: "digite `true` ou `false`" }

    input_ended() {
        en: "the input has ended, so there is no line to read",
        pt: "a entrada terminou, então não há linha para ler",
    }
    give_more_input() {
        en: "give the program one line for each value that it reads",
        pt: "forneça ao programa uma linha para cada valor que ele lê",
    }
    cannot_read_input(reason) {
        en: "cannot read the program's input: {reason}",
        pt: "não foi possível ler a entrada do programa: {reason}",
    }
    cannot_sleep(seconds) {
        en: "cannot wait for {seconds} seconds",
        pt: "não é possível esperar {seconds} segundos",
    }
    sleep_range() {
        en: "the time must be a finite number, 0 or more",
        pt: "o tempo deve ser um número finito, maior ou igual a 0",
    }
}
