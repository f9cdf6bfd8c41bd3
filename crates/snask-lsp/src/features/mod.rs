//! The answer to each request about a document.

mod actions;
mod completion;
mod descriptions;
mod diagnostics;
mod formatting;
mod hover;
mod navigation;
mod rename;
mod signatures;

pub(crate) use diagnostics::diagnostics;
use serde_json::{Value, json};
use snask_check::{Index, Symbol};
use snask_source::{Lang, Message, Span};

use crate::analysis::{Analysis, MAIN};
use crate::protocol::Params;
use crate::workspace::Workspace;

/// A result, which is null where there is nothing to say, or the reason for a refusal.
type Answer = Result<Value, Message>;

pub(crate) fn capabilities() -> Value {
    const INCREMENTAL: u8 = 2;
    json!({
        "textDocumentSync": {"openClose": true, "change": INCREMENTAL, "save": true},
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "documentSymbolProvider": true,
        "completionProvider": {"triggerCharacters": ["."]},
        "signatureHelpProvider": {"triggerCharacters": ["(", ","]},
        "codeActionProvider": {"codeActionKinds": ["quickfix"]},
        "renameProvider": {"prepareProvider": true},
        "documentFormattingProvider": true,
        "documentOnTypeFormattingProvider": {
            "firstTriggerCharacter": formatting::TRIGGERS[0],
            "moreTriggerCharacter": formatting::TRIGGERS[1..],
        },
    })
}

pub(crate) fn named(method: &str) -> Option<fn(Query) -> Answer> {
    Some(match method.strip_prefix("textDocument/")? {
        "hover" => |query| Ok(json!(hover::hover(&query))),
        "definition" => |query| Ok(json!(navigation::definition(&query))),
        "references" => |query| Ok(json!(navigation::references(&query))),
        "documentSymbol" => |query| Ok(json!(navigation::outline(&query))),
        "completion" => |query| Ok(json!(completion::completion(&query))),
        "signatureHelp" => |query| Ok(json!(signatures::help(&query))),
        "codeAction" => |query| Ok(json!(actions::quick_fixes(&query))),
        "prepareRename" => rename::prepare,
        "rename" => rename::rename,
        "formatting" => |query| Ok(json!(formatting::whole(&query))),
        "onTypeFormatting" => |query| Ok(json!(formatting::while_typing(&query))),
        _ => return None,
    })
}

/// Whether the answer may hold places in files that are not open.
pub(crate) fn reaches_other_files(method: &str) -> bool {
    matches!(method.strip_prefix("textDocument/"), Some("rename" | "references" | "definition"))
}

pub(crate) struct Query<'a, 'h> {
    pub workspace: &'a mut Workspace<'h>,
    pub params: Params,
    pub lang: Lang,
}

/// The name under the cursor.
struct Occurrence<'a> {
    analysis: &'a Analysis,
    span: Span,
    symbol: &'a Symbol,
}

impl Query<'_, '_> {
    /// `None` unless the document is open and in Snask.
    fn snask(&self) -> Option<(&Analysis, &Index)> {
        let document = self.workspace.documents.get(&self.params.text_document.uri)?;
        let analysis = document.analysis.as_ref()?;
        Some((analysis, analysis.index.as_ref()?))
    }

    fn offset(&self) -> Option<usize> {
        Some(self.snask()?.0.offset(self.params.position?))
    }

    fn occurrence(&self) -> Option<Occurrence<'_>> {
        let (analysis, index) = self.snask()?;
        let (span, symbol) = index.at(MAIN, self.offset()? as u32)?;
        Some(Occurrence { analysis, span, symbol: &index.symbols[symbol] })
    }

    /// Every occurrence of this one's symbol, in each open program that includes its file.
    fn uses(&self, of: &Occurrence) -> Vec<(&Analysis, Span)> {
        let anchor = of.symbol.definition.filter(|it| it.start < it.end).unwrap_or(of.span);
        let in_each_program = self.workspace.analyses().filter_map(|(_, analysis)| {
            let index = analysis.index.as_ref()?;
            let file = analysis.file_at(of.analysis.path(anchor.file))?;
            let (_, symbol) = index.at(file, anchor.start)?;
            Some(index.references(symbol).map(move |span| (analysis, span)))
        });
        let mut uses: Vec<_> = in_each_program.flatten().collect();
        uses.sort_by_key(|&(analysis, span)| (analysis.path(span.file), span.start));
        uses.dedup_by_key(|&mut (analysis, span)| (analysis.path(span.file), span.start));
        uses
    }
}
