//! Why a URL could not be fetched.

messages! {
    cannot_get(url, reason) {
        en: "cannot get `{url}`: {reason}",
        pt: "não foi possível buscar `{url}`: {reason}",
    }
    cannot_post(url, reason) {
        en: "cannot post to `{url}`: {reason}",
        pt: "não foi possível enviar para `{url}`: {reason}",
    }
    after_redirect(reason, url) {
        en: "{reason} (after a redirect to `{url}`)",
        pt: "{reason} (depois de um redirecionamento para `{url}`)",
    }
    through_proxy(reason, variable) {
        en: "{reason} (through the proxy in `{variable}`)",
        pt: "{reason} (pelo proxy definido em `{variable}`)",
    }

    not_http() {
        en: "the URL does not start with `http://` or `https://`",
        pt: "a URL não começa com `http://` nem com `https://`",
    }
    bad_host() {
        en: "the URL has no valid host and port",
        pt: "a URL não tem um host e uma porta válidos",
    }
    url_example() {
        en: "a URL looks like `https://example.com/data.json`",
        pt: "uma URL tem a forma `https://example.com/dados.json`",
    }
    bad_header_name(name) {
        en: "{name} cannot be the name of an HTTP header",
        pt: "{name} não pode ser o nome de um cabeçalho HTTP",
    }
    header_names() {
        en: "a name has letters without accents, digits and `-`, and no space or `:`, as in `\"Content-Type\"`",
        pt: "um nome tem letras sem acento, algarismos e `-`, sem espaço nem `:`, como em `\"Content-Type\"`",
    }
    bad_header_value(name) {
        en: "the value of the header {name} holds a line end or another control character",
        pt: "o valor do cabeçalho {name} contém uma quebra de linha ou outro caractere de controle",
    }
    snip_it() {
        en: "text from a file often ends in a line end, which `snip(text)` removes",
        pt: "um texto lido de arquivo costuma terminar em quebra de linha, que `snip(texto)` remove",
    }
    bad_proxy(variable) {
        en: "`{variable}` does not hold the URL of a proxy",
        pt: "`{variable}` não contém a URL de um proxy",
    }
    proxy_refused(answer) { en: "the proxy refused: {answer}", pt: "o proxy recusou: {answer}" }

    unknown_host() {
        en: "no host of that name was found",
        pt: "não foi encontrado nenhum host com esse nome",
    }
    refused() { en: "the connection was refused", pt: "a conexão foi recusada" }
    unreachable() { en: "the host cannot be reached", pt: "não foi possível alcançar o host" }
    silence(seconds) {
        en: "timed out after {seconds} seconds of silence",
        pt: "o tempo se esgotou após {seconds} segundos sem resposta",
    }
    cut_off() {
        en: "the connection closed before the answer was complete",
        pt: "a conexão foi fechada antes de a resposta terminar",
    }
    check_connection() {
        en: "check the URL, your connection, and that the server is running",
        pt: "confira a URL, a sua conexão e se o servidor está no ar",
    }

    status(status) {
        en: "the server answered with status {status}",
        pt: "o servidor respondeu com o status {status}",
    }
    too_many_redirects(limit) {
        en: "there are more than {limit} redirects",
        pt: "há mais de {limit} redirecionamentos",
    }
    not_an_answer(detail) {
        en: "the answer is not valid HTTP ({detail})",
        pt: "a resposta não é HTTP válido ({detail})",
    }
    bad_length() { en: "a faulty `Content-Length`", pt: "`Content-Length` inválido" }
    bad_chunk() { en: "a chunk has a faulty size", pt: "um trecho do corpo tem tamanho inválido" }
    head_too_large(kibibytes) {
        en: "the headers of the answer are larger than {kibibytes} KiB",
        pt: "os cabeçalhos da resposta têm mais de {kibibytes} KiB",
    }
    body_too_large(gibibytes) {
        en: "the body is larger than {gibibytes} GiB",
        pt: "o corpo da resposta tem mais de {gibibytes} GiB",
    }
    bad_compression() {
        en: "the compressed body is damaged",
        pt: "o corpo comprimido da resposta está corrompido",
    }
    unknown_compression(name) {
        en: "the body is compressed with `{name}`, and only `gzip` and `deflate` can be read",
        pt: "o corpo da resposta está comprimido com `{name}`, e só `gzip` e `deflate` podem ser lidos",
    }

    untrusted_certificate() {
        en: "the server's certificate is not from an authority that this system trusts",
        pt: "o certificado do servidor não vem de uma autoridade em que este sistema confia",
    }
    expired_certificate() {
        en: "the server's certificate has expired or is not valid yet",
        pt: "o certificado do servidor expirou ou ainda não é válido",
    }
    misnamed_certificate() {
        en: "the server's certificate is for another host",
        pt: "o certificado do servidor pertence a outro host",
    }
    bad_certificate(detail) {
        en: "the server's certificate is not valid ({detail})",
        pt: "o certificado do servidor não é válido ({detail})",
    }
    no_roots() {
        en: "no root certificate was found to check the server's against",
        pt: "não foi encontrado nenhum certificado raiz para conferir o do servidor",
    }
    name_the_authority() {
        en: "the system's roots are trusted, or else those in the PEM file that `SSL_CERT_FILE` names",
        pt: "valem os certificados raiz do sistema, ou então os do arquivo PEM indicado em `SSL_CERT_FILE`",
    }
    no_secure_connection(detail) {
        en: "no secure connection could be made ({detail})",
        pt: "não foi possível estabelecer uma conexão segura ({detail})",
    }
}
