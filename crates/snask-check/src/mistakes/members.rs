//! A `.` after a value that is no module: `p.nome`, `xs.reverse()`.

use snask_hir::{Builtin, Type, Types};
use snask_source::catalog::{check, mistakes as say, spellings};
use snask_source::{Code, Diagnostic, Message, Span};
use snask_syntax::ast::{Expr, ExprKind, Name, Suffix, SuffixKind};

use super::habits::Call;
use super::survey::{Event, Survey, name_of, only};
use super::walk::Usage;
use super::{Findings, advice, warning};
use crate::builtins;
use crate::project::Target;

pub fn expression<'a>(expr: &'a Expr, usage: Usage, survey: &Survey<'a>, found: &mut Findings) {
    let ExprKind::Postfix(head, suffixes) = &expr.kind else { return };
    let is_member = |suffix: &Suffix| !matches!(suffix.kind, SuffixKind::Index(_));
    let Some(position) = suffixes.iter().position(is_member) else { return };
    if let Some(module) = survey.module_before_dot(expr) {
        return found.all.extend(miscased(module, &suffixes[0]));
    } else if name_of(head).is_some_and(|it| survey.is_unknown(it)) {
        return;
    }
    let any = Types::of(Type::Any);
    let types = suffixes[..position].iter().fold(survey.types(head), |types, _| {
        Builtin::Index.result(&[types, any]).filter(|_| only(types, Type::Str)).unwrap_or(any)
    });
    let has_handles = survey.is_partial || !survey.events(Event::Python).is_empty();
    let suffix = &suffixes[position];
    if has_handles && types.overlaps(Types::of(Type::Module))
        || survey.tries.around(suffix.span).next().is_some()
    {
        return;
    }
    let owner = expr.span.before().to(suffix.span.before());
    let usage = if position + 1 == suffixes.len() { usage } else { Usage::Operand };
    let (name, (help, fix)) = match &suffix.kind {
        SuffixKind::Index(_) => return,
        SuffixKind::Member(name) if is_entry(name, types, survey) => {
            (name, entries(owner, &suffixes[position..], survey))
        }
        SuffixKind::Member(name) => (name, method(owner, types, name, &[], suffix, usage, survey)),
        SuffixKind::MemberCall(name, arguments) => {
            (name, method(owner, types, name, arguments, suffix, usage, survey))
        }
    };
    let message = say::no_such_member(survey.quote(owner), &name.text);
    // The checker takes `key = nota` for a call of the craft, and that error deserves the same advice.
    for argument in suffix.parts() {
        if let ExprKind::Named(_, value) = &argument.kind
            && let Some((span, text)) = &fix
        {
            let advice = |code| advice(code, value.span, help.clone()).with_edit(*span, text);
            found.all.extend([Code::WrongArguments, Code::UnknownName].map(advice));
        }
    }
    let warning = warning(Code::NoSuchMember, suffix.span, message, help);
    found
        .push(fix.into_iter().fold(warning, |warning, (span, text)| warning.with_edit(span, text)));
}

/// `math.PI` and `random.randInt`, which would be asked of Python in vain.
fn miscased(module: &Target, suffix: &Suffix) -> Option<Diagnostic> {
    let (Target::Python(module), SuffixKind::Member(name) | SuffixKind::MemberCall(name, _)) =
        (module, &suffix.kind)
    else {
        return None;
    };
    // Python has a class of this name.
    let meant =
        Some(name.text.to_lowercase()).filter(|it| *it != name.text && name.text != "Random")?;
    (builtins::member(module, &meant).is_some() || builtins::datum(module, &meant).is_some()).then(
        || {
            let (message, help) =
                (say::misspelt_member(module, &name.text), check::did_you_mean(&meant));
            warning(Code::NoSuchMember, name.span, message, help).with_edit(name.span, meant)
        },
    )
}

/// The help, and the edit if it is certain.
type Remedy = (Message, Option<(Span, String)>);

fn is_entry(name: &Name, types: Types, survey: &Survey) -> bool {
    let is_known = survey.keys.contains(&*name.text) || spellings::method(&name.text).is_none();
    is_known && types.overlaps(Types::of(Type::Dict))
}

/// `.a.b` as `["a"]["b"]`.
fn entries(owner: Span, suffixes: &[Suffix], survey: &Survey) -> Remedy {
    let keys = suffixes.iter().map_while(|suffix| match &suffix.kind {
        SuffixKind::Member(name) if is_entry(name, Types::of(Type::Dict), survey) => {
            Some(format!("[\"{}\"]", name.text))
        }
        SuffixKind::Index(_) | SuffixKind::Member(_) | SuffixKind::MemberCall(..) => None,
    });
    let keys: Vec<_> = keys.collect();
    let (replaced, text) = (suffixes[0].span.to(suffixes[keys.len() - 1].span), keys.concat());
    (say::read_with_brackets(format!("{}{text}", survey.quote(owner))), Some((replaced, text)))
}

fn method<'a>(
    owner: Span,
    types: Types,
    name: &Name,
    arguments: &'a [Expr],
    suffix: &Suffix,
    usage: Usage,
    survey: &Survey<'a>,
) -> Remedy {
    let call = Call {
        name,
        owner: Some((owner, types)),
        arguments,
        is_statement: usage == Usage::Dropped,
    };
    match call.in_snask(survey) {
        Some(spelling) => (check::snask_spells(&spelling), Some((owner.to(suffix.span), spelling))),
        None => (spellings::instead_of_member(&name.text), None),
    }
}
