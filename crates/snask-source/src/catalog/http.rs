//! Why a URL could not be fetched.

messages! {
    cannot_get(url, reason) {
        en: "cannot get `{url}`: {reason}",
        pt: "não foi possível buscar `{url}`: {reason}",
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
    body_too_large(gibibytes) {
        en: "the body is larger than {gibibytes} GiB",
        pt: "o corpo da resposta tem mais de {gibibytes} GiB",
    }
    bad_compression() {
        en: "the compressed body is damaged",
        pt: "o corpo comprimido da resposta está corrompido",
    }
    unknown_compression(name) {
        en: "the body is compressed with `{name}`, which was not asked for",
        pt: "o corpo da resposta está comprimido com `{name}`, que não foi pedido",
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
