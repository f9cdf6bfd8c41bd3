//! Finding an element by its index, and what to say when an index or a key finds nothing.

use std::rc::Rc;

use snask_source::catalog::operations as say;
use snask_source::{Code, Message};

use crate::error::Detail;
use crate::value::excerpt;
use crate::{Dict, Error, Result, Str, Value, View, describe};

/// How many keys a hint lists. More would help more often, and bury the message.
const LISTED_KEYS: usize = 5;
/// How many keys are tried as the one that was meant. More would find it in a larger dict, and make
/// the error slower.
const COMPARED_KEYS: usize = 10_000;
/// Longer keys are not tried, since comparing two takes time in the product of their lengths.
const COMPARED_LEN: usize = 64;

/// Where an index, which may count from the end, falls in a str or list of this length.
#[inline]
pub(super) fn place(items: &Value, len: usize, index: &Value) -> Result<usize> {
    let from_start = index.as_int().map(|at| if at < 0 { at + len as i64 } else { at } as usize);
    from_start.filter(|&at| at < len).ok_or_else(|| bad_index(items, len, index))
}

#[cold]
fn bad_index(items: &Value, len: usize, index: &Value) -> Error {
    if index.as_whole().is_none() {
        let is_float = matches!(index.view(), View::Float(_));
        let help = if is_float { say::make_index_whole() } else { say::index_by_position() };
        return Error::new(Code::TypeMismatch, say::index_not_int(describe(index))).with_help(help);
    }
    let message = say::index_out_of_range(excerpt(index), items.type_of().name(), len);
    let help = if len == 0 { say::check_not_empty() } else { say::valid_indexes(len - 1, len) };
    Error::new(Code::IndexOutOfRange, message).with_help(help)
}

#[cold]
pub(super) fn missing_key(dict: &Dict, key: &Value) -> Error {
    let error = Error::new(Code::MissingKey, say::missing_key(excerpt(key)));
    let (dict, key) = (dict.clone(), key.clone());
    error.with_detail(Detail::LateHelp(Rc::new(move || key_help(&dict, &key))))
}

fn key_help(dict: &Dict, key: &Value) -> Message {
    if dict.is_empty() {
        say::dict_is_empty()
    } else if let Some(near) = nearest_key(dict, key) {
        say::nearest_key(excerpt(&near))
    } else {
        let listed = dict.iter().take(LISTED_KEYS).map(|(key, _)| excerpt(&key));
        let more = (dict.len() > LISTED_KEYS).then(|| "…".to_owned());
        say::keys_are(listed.chain(more).collect::<Vec<_>>().join(", "))
    }
}

/// A key that differs in its type alone (`1` and `"1"`), in case, or by a few letters.
fn nearest_key(dict: &Dict, wanted: &Value) -> Option<Value> {
    let spelling = |key: &Value| {
        let text = key.as_big_int().is_none().then(|| key.to_text().ok())??;
        (text.len() <= COMPARED_LEN).then(|| text.to_string().to_lowercase())
    };
    let typed = spelling(wanted)?;
    let tolerance = wanted.as_str().map_or(0, Str::len) / 3;
    let distances = dict
        .iter()
        .take(COMPARED_KEYS)
        .filter_map(|(key, _)| Some((strsim::osa_distance(&typed, &spelling(&key)?), key)));
    let (distance, key) = distances.min_by_key(|(distance, _)| *distance)?;
    (distance <= tolerance && excerpt(&key) != excerpt(wanted)).then_some(key)
}
