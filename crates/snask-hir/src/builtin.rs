//! The rows of the table of built-ins, as data.

use crate::{Type, Types};

/// How a program asks for an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// An operator or a statement, as messages name it.
    Syntax(&'static str),
    /// A call by this name.
    Named(&'static str),
    /// A call of a member of a built-in module.
    Member(&'static str, &'static str),
    /// It cannot: the compiler uses it to spell out something else.
    Internal,
}

/// What an operation does besides computing its result, or failing.
///
/// No operation keeps an operand after it returns, except inside its result or, if it `Mutates`,
/// inside its first operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Pure,
    /// Changes the collection that is its first operand.
    Mutates,
    /// Touches the world outside the program's values.
    Io,
}

/// Where the lists and dicts that an operation returns come from, and how it changes its first
/// operand. Type inference follows values through an operation by these.
///
/// A row that names any flow must name all that it has. A row that names none is always safe: if it
/// mutates or may return a collection, its operands are taken to go anywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    /// Gives what its first operand holds under the index or key that is its second.
    GivesIndexed,
    /// Gives one of the items that `for` would find in its first operand.
    GivesItem,
    /// Gives one of its operands or, if it has only one, an item of that.
    GivesChoice,
    GivesLastOperand,
    GivesStr,
    /// Gives a new collection with the storage, keys and values of its first operand.
    GivesCopy,
    /// Gives a new tree of values, made from text.
    GivesParsed,
    /// Gives a value from Python, which only gets copies of the operands.
    GivesForeign,

    /// Gives a new list of elements of those operands that are lists.
    ListsElements,
    /// Gives a new list of the keys of its operand.
    ListsKeys,
    /// Gives a new list of the values of its operand.
    ListsValues,
    ListsStrs,
    /// Gives a new list of new lists of strs. All are stored as whole values.
    ListsRowsOfStrs,
    /// Gives a new list of ints that lie between its operands.
    ListsInts,

    /// Stores its last operand under the index or key that is its second.
    StoresIndexed,
    /// Makes its last operand a new element.
    Appends,
    /// Moves the elements of a list to other indexes.
    Reorders,
    Removes,
}

/// One way to call an operation. Operands that match no signature always fail.
#[derive(Clone, Copy, Debug)]
pub struct Signature {
    pub params: &'static [Types],
    /// The type of any number of further operands.
    pub rest: Option<Types>,
    pub result: Types,
}

impl Signature {
    pub fn takes(&self, count: usize) -> bool {
        count == self.params.len() || (count > self.params.len() && self.rest.is_some())
    }

    fn may_match(&self, operands: &[Types]) -> bool {
        let expected = self.params.iter().chain(self.rest.iter().cycle());
        self.takes(operands.len()) && operands.iter().zip(expected).all(|(a, b)| a.overlaps(*b))
    }
}

const ANY: Types = Types::of(Type::Any);
const NEVER: Types = Types::NEVER;
const VOID: Types = Types::of(Type::Void);
const BOOL: Types = Types::of(Type::Bool);
const INT: Types = Types::of(Type::Int);
const FLOAT: Types = Types::of(Type::Float);
const STR: Types = Types::of(Type::Str);
const LIST: Types = Types::of(Type::List);
const DICT: Types = Types::of(Type::Dict);
const MODULE: Types = Types::of(Type::Module);
const WHOLE: Types = INT.or(BOOL);
const NUMBER: Types = WHOLE.or(FLOAT);
const KEY: Types = NUMBER.or(STR).or(VOID);

macro_rules! define_builtins {
    (@rest) => { None };
    (@rest $rest:ident) => { Some($rest) };
    ($(
        $(#[$doc:meta])*
        $variant:ident: $spelling:ident $(($($word:literal),+))?, $effect:ident, $($path:ident)::+ {
            $(($($($param:ident)|+),* $(; $rest:ident ..)?) -> $($result:ident)|+),+ $(,)?
            $(; $($flow:ident),+)?
        }
    )*) => {
        /// An operation on values. See [`for_each_builtin`](crate::for_each_builtin).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Builtin {
            $($(#[$doc])* $variant,)*
        }

        impl Builtin {
            pub const ALL: &[Builtin] = &[$(Builtin::$variant,)*];

            pub const fn spelling(self) -> Spelling {
                match self {
                    $(Builtin::$variant => Spelling::$spelling $(($($word),+))?,)*
                }
            }

            pub const fn effect(self) -> Effect {
                match self {
                    $(Builtin::$variant => Effect::$effect,)*
                }
            }

            pub const fn flows(self) -> &'static [Flow] {
                match self {
                    $(Builtin::$variant => &[$($(Flow::$flow),+)?],)*
                }
            }

            /// The name under which the runtime exports it to compiled code.
            pub const fn symbol(self) -> &'static str {
                match self {
                    $(Builtin::$variant => concat!("snask_", stringify!($variant)),)*
                }
            }

            pub const fn signatures(self) -> &'static [Signature] {
                match self {
                    $(Builtin::$variant => const {
                        &[$(Signature {
                            params: &[$(NEVER$(.or($param))+),*],
                            rest: define_builtins!(@rest $($rest)?),
                            result: NEVER$(.or($result))+,
                        }),+]
                    },)*
                }
            }
        }
    };
}

crate::for_each_builtin!(define_builtins);

impl Builtin {
    /// The types that the result may have, or `None` if such operands always fail.
    pub fn result(self, operands: &[Types]) -> Option<Types> {
        let matching = self.signatures().iter().filter(|signature| signature.may_match(operands));
        matching.map(|signature| signature.result).reduce(Types::or)
    }
}
