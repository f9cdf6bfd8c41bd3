//! An error that a front end words and the running program raises.
//!
//! It travels from one to the other as a single str constant, which holds every language.

use crate::{Code, Message};

/// Fills the blank that the offending value will take. No message or name holds this character.
pub const CULPRIT: &str = "\u{1a}";

const SEPARATOR: &str = "\u{1f}";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub code: Code,
    pub message: Message,
    pub help: Option<Message>,
}

impl Fault {
    pub fn new(code: Code, message: Message) -> Fault {
        Fault { code, message, help: None }
    }

    pub fn with_help(self, help: Message) -> Fault {
        Fault { help: Some(help), ..self }
    }

    pub fn pack(&self) -> String {
        let messages = std::iter::once(&self.message).chain(&self.help);
        let texts = messages.flat_map(|message| [message.en.as_str(), message.pt.as_str()]);
        std::iter::once(self.code.name()).chain(texts).collect::<Vec<_>>().join(SEPARATOR)
    }

    /// The fault that [`Fault::pack`] gave this text for, with its blank filled.
    pub fn unpack(packed: &str, culprit: &str) -> Option<Fault> {
        let mut parts = packed.split(SEPARATOR).map(|part| part.replace(CULPRIT, culprit));
        let name = parts.next()?;
        let code = *Code::ALL.iter().find(|code| code.name() == name)?;
        let mut message = || Some(Message { en: parts.next()?, pt: parts.next()? });
        Some(Fault { code, message: message()?, help: message() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::hak;

    #[test]
    fn a_packed_fault_comes_back_with_its_culprit() {
        let bare = |culprit| Fault::new(Code::TypeMismatch, hak::needs_numbers("-", culprit));
        let helped = |culprit| bare(culprit).with_help(hak::needs_numbers_help());
        assert_eq!(Fault::unpack(&bare(CULPRIT).pack(), "true"), Some(bare("true")));
        assert_eq!(Fault::unpack(&helped(CULPRIT).pack(), SEPARATOR), Some(helped(SEPARATOR)));
    }
}
