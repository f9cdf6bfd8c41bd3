//! The runtime's entry points for operands of known types. All others go through the table of
//! built-ins.

use crate::Tags;

macro_rules! routines {
    ($($(#[$doc:meta])* $name:ident = $symbol:literal ($($param:ident),*) -> $result:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Routine {
            $($(#[$doc])* $name,)*
        }

        impl Routine {
            pub const ALL: &[Routine] = &[$(Routine::$name,)*];

            pub fn symbol(self) -> &'static str {
                match self {
                    $(Routine::$name => $symbol,)*
                }
            }

            pub fn params(self) -> &'static [Tags] {
                match self {
                    $(Routine::$name => &[$(Tags::$param),*],)*
                }
            }

            /// Empty if it returns nothing.
            pub fn result(self) -> Tags {
                match self {
                    $(Routine::$name => Tags::$result,)*
                }
            }
        }
    };
}

routines! {
    /// `+`, which may reuse its first operand.
    Add = "snask_add"(ANY, ANY) -> ANY,
    AppendText = "snask_append_text"(STR, ANY) -> STR,
    AppendStr = "snask_append_str"(STR, STR) -> STR,
    AppendList = "snask_append_list"(LIST, LIST) -> LIST,
    StrEqual = "snask_str_equal"(STR, STR) -> BOOL,
    /// Below, at or above 0, as the first is before, equal to or after the second.
    StrCompare = "snask_str_compare"(STR, STR) -> INT,
    /// Whether a str has this code point.
    StrHasCode = "snask_str_has_code"(STR, INT) -> BOOL,
    /// The position of a key, or -1.
    DictFind = "snask_dict_find"(DICT, KEY) -> INT,
    DictFindStr = "snask_dict_find_str"(DICT, STR) -> INT,
    DictFindInt = "snask_dict_find_int"(DICT, INT) -> INT,
    /// The position of a key, which is first added, with `none` as its value, if it is absent.
    DictInsert = "snask_dict_insert"(DICT, KEY) -> INT,
    /// The same for a key that is known to be absent.
    AddKey = "snask_add_key"(DICT, KEY) -> INT,
    /// The same for a constant key. Dicts that shared their keys go on sharing them.
    AddField = "snask_add_field"(DICT, STR) -> INT,
    /// Gives a new list the storage of its class, if its elements fit. Ignores any other value.
    AdoptStorage = "snask_adopt_storage"(ANY_OR_UNSET, RAW) -> EMPTY,
    /// The same for each list in a new list.
    AdoptRowStorage = "snask_adopt_row_storage"(ANY_OR_UNSET, RAW) -> EMPTY,
    /// The dict that describes the error which has just been returned.
    TakeError = "snask_take_error"() -> DICT,
    /// Forgets that error.
    DropError = "snask_drop_error"() -> EMPTY,

    // Each of these is one case of a built-in, with no test of its operands' types.
    SliceStr = "snask_slice_str"(STR, INT, INT) -> STR,
    SliceList = "snask_slice_list"(LIST, INT, INT) -> LIST,
    CopyList = "snask_copy_list"(LIST) -> LIST,
    RepeatStr = "snask_repeat_str"(STR, INT) -> STR,
    RepeatList = "snask_repeat_list"(LIST, INT) -> LIST,
    IntToStr = "snask_int_to_str"(INT) -> STR,
    StrToInt = "snask_str_to_int"(STR) -> ANY_INT,
    StartsWith = "snask_starts_with"(STR, STR) -> BOOL,
    EndsWith = "snask_ends_with"(STR, STR) -> BOOL,
    StrHas = "snask_str_has"(STR, STR) -> BOOL,
    PluckList = "snask_pluck_list"(LIST, INT) -> ANY,
    ListFind = "snask_list_find"(LIST, ANY) -> INT,
    ListHas = "snask_list_has"(LIST, ANY) -> BOOL,
    ListLess = "snask_list_less"(LIST, LIST) -> BOOL,
    ListGreater = "snask_list_greater"(LIST, LIST) -> BOOL,

    // Code generation calls these to carry out instructions.
    /// `(storage, length, capacity)`, with the elements yet to be written.
    NewList = "snask_new_list"(RAW, RAW, RAW) -> LIST,
    /// `(dict, capacity)`: shares the keys of that dict, with the values yet to be written.
    NewRecord = "snask_new_record"(DICT, RAW) -> DICT,
    /// `(dict, key, its number)`: as `DictFindStr`, and leaves a hint for the next search.
    FindField = "snask_find_field"(DICT, STR, RAW) -> INT,
    MultiplyModulo = "snask_multiply_modulo"(INT, INT, INT, INT) -> INT,
    /// Of a big int.
    LowBits = "snask_low_bits"(BIG) -> RAW,
    /// The big int for a word whose top bit is set.
    FromBits = "snask_from_bits"(RAW) -> BIG,
    /// Makes room for one more element.
    GrowList = "snask_grow_list"(LIST) -> EMPTY,
    /// `(list, count)`: makes room for more elements, or for some of them.
    ReserveList = "snask_reserve_list"(LIST, INT) -> EMPTY,
    AppendCode = "snask_append_code"(STR, INT) -> STR,
    WideCharacter = "snask_wide_character"(INT) -> CHAR,
    Retain = "snask_retain"(ANY_OR_UNSET) -> EMPTY,
    Release = "snask_release"(ANY_OR_UNSET) -> EMPTY,
    /// Frees an object whose count has reached 0.
    Free = "snask_free"(RAW) -> EMPTY,
    /// `(first, count)`
    SaveGlobals = "snask_save_globals"(RAW, RAW) -> EMPTY,
    RestoreGlobals = "snask_restore_globals"(RAW, RAW) -> EMPTY,
    /// `(values, kept, dropped)`: retains the first values and releases those after them.
    HandOver = "snask_hand_over"(RAW, RAW, RAW) -> EMPTY,
    /// `(dispatcher)`: says how to run the crafts that Python calls.
    OfferCrafts = "snask_offer_crafts"(RAW) -> EMPTY,
    /// `(entry, slots, description, its length)`: runs the program to its end.
    Start = "snask_start"(RAW, RAW, RAW, RAW) -> EMPTY,
}

impl Routine {
    /// Whether it only looks at its operands, and never fails.
    pub fn is_query(self) -> bool {
        use Routine::*;
        self.finds_key() || matches!(self, StrEqual | StrCompare | StrHasCode)
    }

    pub fn finds_key(self) -> bool {
        matches!(self, Routine::DictFind | Routine::DictFindStr | Routine::DictFindInt)
    }

    pub fn adds_key(self) -> bool {
        matches!(self, Routine::DictInsert | Routine::AddKey | Routine::AddField)
    }

    pub fn consumes_first(self) -> bool {
        use Routine::*;
        matches!(self, Add | AppendText | AppendStr | AppendList)
    }
}
