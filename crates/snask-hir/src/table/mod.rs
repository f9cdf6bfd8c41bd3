//! The one table of built-in operations. Its last rows are in `members`.

mod members;

/// Hands every row of the table to the macro `$callback`. A row reads
///
/// ```text
/// Variant: Spelling, Effect, path::in::the::runtime { (OPERAND, … [; REST..]) -> RESULT, … [; Flow, …] }
/// ```
///
/// The checker and the optimiser trust the signatures. The runtime turns the same rows into the
/// interpreter's dispatch and the entry points of compiled code, so a new built-in is one row here
/// and one function there. `WHOLE` is an int or a bool, `NUMBER` adds floats, and `KEY` is what a
/// dict takes as one. A list or dict that an operation returns is new, unless it is an element of
/// an operand or the row says otherwise. The [`Flow`](crate::Flow)s are optional, and only make
/// programs faster.
#[macro_export]
macro_rules! for_each_builtin {
    ($callback:ident) => {
        $crate::with_module_members! {
            $callback;

            // Operators
            Add: Syntax("+"), Pure, arithmetic::add {
                (WHOLE, WHOLE) -> INT, (FLOAT, NUMBER) -> FLOAT, (NUMBER, FLOAT) -> FLOAT,
                (STR, ANY) -> STR, (ANY, STR) -> STR, (LIST, LIST) -> LIST;
                ListsElements
            }
            Subtract: Syntax("-"), Pure, arithmetic::subtract {
                (WHOLE, WHOLE) -> INT, (FLOAT, NUMBER) -> FLOAT, (NUMBER, FLOAT) -> FLOAT,
            }
            Multiply: Syntax("*"), Pure, arithmetic::multiply {
                (WHOLE, WHOLE) -> INT, (FLOAT, NUMBER) -> FLOAT, (NUMBER, FLOAT) -> FLOAT,
                (STR, WHOLE) -> STR, (WHOLE, STR) -> STR, (LIST, WHOLE) -> LIST, (WHOLE, LIST) -> LIST;
                ListsElements
            }
            Divide: Syntax("/"), Pure, arithmetic::divide { (NUMBER, NUMBER) -> FLOAT }
            Modulo: Syntax("%"), Pure, arithmetic::modulo {
                (WHOLE, WHOLE) -> INT, (FLOAT, NUMBER) -> FLOAT, (NUMBER, FLOAT) -> FLOAT,
            }
            Power: Syntax("**"), Pure, arithmetic::power {
                (WHOLE, WHOLE) -> INT | FLOAT, (FLOAT, NUMBER) -> FLOAT, (NUMBER, FLOAT) -> FLOAT,
            }
            Negate: Syntax("-"), Pure, arithmetic::negate { (WHOLE) -> INT, (FLOAT) -> FLOAT }
            Not: Syntax("not"), Pure, comparison::not { (ANY) -> BOOL }
            Equal: Syntax("is"), Pure, comparison::equal { (ANY, ANY) -> BOOL }
            NotEqual: Syntax("aint"), Pure, comparison::not_equal { (ANY, ANY) -> BOOL }
            Less: Syntax("under"), Pure, comparison::less {
                (NUMBER, NUMBER) -> BOOL, (STR, STR) -> BOOL, (LIST, LIST) -> BOOL,
            }
            LessOrEqual: Syntax("undereq"), Pure, comparison::less_or_equal {
                (NUMBER, NUMBER) -> BOOL, (STR, STR) -> BOOL, (LIST, LIST) -> BOOL,
            }
            Greater: Syntax("over"), Pure, comparison::greater {
                (NUMBER, NUMBER) -> BOOL, (STR, STR) -> BOOL, (LIST, LIST) -> BOOL,
            }
            GreaterOrEqual: Syntax("overeq"), Pure, comparison::greater_or_equal {
                (NUMBER, NUMBER) -> BOOL, (STR, STR) -> BOOL, (LIST, LIST) -> BOOL,
            }

            /// `(a * b + c) % m`, which the optimiser joins so that the product is never made.
            MultiplyModulo: Internal, Pure, arithmetic::multiply_modulo { (INT, INT, INT, INT) -> INT }

            // Checks
            /// `(value, type, role, name)`: the value itself, or a float for an int that must be
            /// one. The type and the role are the codes of a `Type` and a `Role`.
            Fit: Internal, Pure, checks::fit { (ANY, INT, INT, STR) -> ANY }
            /// Fails because the variable of this name is unset.
            FailUnset: Internal, Pure, checks::fail_unset { (STR) -> NEVER }
            /// Fails because recursion has reached its limit.
            FailTooDeep: Internal, Pure, checks::fail_too_deep { () -> NEVER }

            // Loops
            /// A bound of a range, as an int.
            RangeBound: Internal, Pure, iteration::range_bound { (WHOLE) -> INT }
            /// The step of a range, as an int other than 0.
            RangeStep: Internal, Pure, iteration::range_step { (WHOLE) -> INT }
            /// The size of what a loop is about to go through.
            LoopSize: Syntax("for"), Pure, iteration::size { (STR | LIST | DICT) -> INT }
            /// `(items, cursor, size)`: the first cursor from this one on that is not a hole.
            /// Only a dict has holes, and it fails if it no longer has that size.
            LoopSeek: Internal, Pure, iteration::seek { (STR | LIST | DICT, INT, INT) -> INT }
            /// The cursor after the last item.
            LoopEnd: Internal, Pure, iteration::end { (STR | LIST | DICT) -> INT }
            /// The item at a cursor that `LoopSeek` gave and that is before `LoopEnd`.
            LoopItem: Internal, Pure, iteration::item { (STR, INT) -> STR, (LIST | DICT, INT) -> ANY; GivesItem }

            // Lists and dicts
            NewList: Syntax("[…]"), Pure, collections::new_list { (; ANY..) -> LIST }
            /// Keys and values in turn.
            NewDict: Syntax("{…}"), Pure, collections::new_dict { (; ANY..) -> DICT }
            Index: Syntax("[ ]"), Pure, collections::index {
                (STR, WHOLE) -> STR, (LIST, WHOLE) -> ANY, (DICT, KEY) -> ANY;
                GivesIndexed
            }
            SetIndex: Syntax("set"), Mutates, collections::set_index {
                (LIST, WHOLE, ANY) -> VOID, (DICT, KEY, ANY) -> VOID;
                StoresIndexed
            }
            Append: Syntax("packadd"), Mutates, collections::append { (LIST, ANY) -> VOID; Appends }
            Put: Syntax("boxput"), Mutates, collections::put { (DICT, KEY, ANY) -> VOID; StoresIndexed }
            Length: Named("lenof"), Pure, collections::length { (STR | LIST | DICT) -> INT }
            Contains: Named("finds"), Pure, collections::contains {
                (STR, STR) -> BOOL, (LIST, ANY) -> BOOL, (DICT, KEY) -> BOOL,
            }
            IndexOf: Named("indexof"), Pure, collections::index_of { (STR, STR) -> INT, (LIST, ANY) -> INT }
            Slice: Named("slice"), Pure, collections::slice {
                (STR, WHOLE) -> STR, (STR, WHOLE, WHOLE) -> STR,
                (LIST, WHOLE) -> LIST, (LIST, WHOLE, WHOLE) -> LIST;
                ListsElements
            }
            Range: Named("range"), Pure, collections::range {
                (WHOLE) -> LIST, (WHOLE, WHOLE) -> LIST, (WHOLE, WHOLE, WHOLE) -> LIST;
                ListsInts
            }
            Pluck: Named("pluck"), Mutates, collections::pluck { (LIST, WHOLE) -> ANY, (DICT, KEY) -> ANY; GivesIndexed, Removes, Reorders }
            GetOr: Named("getor"), Pure, collections::get_or { (DICT, KEY, ANY) -> ANY; GivesIndexed, GivesLastOperand }
            Insert: Named("tuck"), Mutates, collections::insert { (LIST, WHOLE, ANY) -> VOID; Appends, Reorders }
            Remove: Named("packdel"), Mutates, collections::remove { (LIST, ANY) -> VOID; Removes, Reorders }
            Reverse: Named("flip"), Mutates, sorting::reverse { (LIST) -> VOID; Reorders }
            Copy: Named("clone"), Pure, collections::copy { (LIST) -> LIST, (DICT) -> DICT; GivesCopy }
            Keys: Named("locks"), Pure, collections::keys { (DICT) -> LIST; ListsKeys }
            Values: Named("treasures"), Pure, collections::values { (DICT) -> LIST; ListsValues }

            // Sorting
            Sort: Named("order"), Mutates, sorting::sort {
                (LIST) -> VOID, (LIST, KEY) -> VOID, (LIST, KEY, BOOL) -> VOID;
                Reorders
            }
            /// `(list, descending)`: a copy of a list that is about to be sorted by a craft.
            ElementsToSort: Internal, Pure, sorting::elements { (LIST, BOOL) -> LIST; GivesCopy }
            /// `(list, elements, keys, descending)`: fills the list with what `ElementsToSort` gave,
            /// in the order of the keys. It may reorder all three.
            SortByKeys: Internal, Mutates, sorting::sort_by_keys { (LIST, LIST, LIST, BOOL) -> VOID; Reorders }

            // Numbers
            FloorDivide: Named("intdiv"), Pure, numbers::floor_divide { (WHOLE, WHOLE) -> INT }
            Absolute: Named("straighten"), Pure, numbers::absolute { (WHOLE) -> INT, (FLOAT) -> FLOAT }
            Round: Named("smooth"), Pure, numbers::round { (NUMBER) -> INT, (NUMBER, WHOLE) -> INT | FLOAT }
            Min: Named("min"), Pure, numbers::min {
                (LIST) -> ANY, (NUMBER, NUMBER; NUMBER..) -> ANY, (STR, STR; STR..) -> ANY, (LIST, LIST; LIST..) -> ANY;
                GivesChoice
            }
            Max: Named("max"), Pure, numbers::max {
                (LIST) -> ANY, (NUMBER, NUMBER; NUMBER..) -> ANY, (STR, STR; STR..) -> ANY, (LIST, LIST; LIST..) -> ANY;
                GivesChoice
            }
            Sum: Named("sum"), Pure, numbers::sum { (LIST) -> INT | FLOAT }
            BitAnd: Named("bitand"), Pure, bits::and { (WHOLE, WHOLE) -> INT }
            BitOr: Named("bitor"), Pure, bits::or { (WHOLE, WHOLE) -> INT }
            BitXor: Named("bitxor"), Pure, bits::xor { (WHOLE, WHOLE) -> INT }

            // Text
            Upper: Named("toupper"), Pure, text::upper { (STR) -> STR }
            Lower: Named("tolower"), Pure, text::lower { (STR) -> STR }
            Plain: Named("plain"), Pure, text::plain { (STR) -> STR }
            Trim: Named("snip"), Pure, text::trim { (STR) -> STR }
            StartsWith: Named("startswith"), Pure, text::starts_with { (STR, STR) -> BOOL }
            EndsWith: Named("endswith"), Pure, text::ends_with { (STR, STR) -> BOOL }
            Split: Named("chop"), Pure, text::split { (STR) -> LIST, (STR, STR) -> LIST; ListsStrs }
            Join: Named("glue"), Pure, text::join { (LIST, STR) -> STR }
            Replace: Named("swap"), Pure, text::replace { (STR, STR, STR) -> STR }
            Ord: Named("ord"), Pure, text::ord { (STR) -> INT }
            Chr: Named("chr"), Pure, text::chr { (WHOLE) -> STR }
            Format: Named("format"), Pure, text::format { (ANY; ANY..) -> STR }

            // Conversions
            TypeOf: Named("typeis"), Pure, conversion::type_of { (ANY) -> STR }
            ToInt: Named("toint"), Pure, conversion::to_int { (NUMBER | STR) -> INT }
            ToFloat: Named("tofloat"), Pure, conversion::to_float { (NUMBER | STR) -> FLOAT }
            ToStr: Named("tostr"), Pure, conversion::to_str { (ANY) -> STR }
            ToBool: Syntax("convert"), Pure, conversion::to_bool { (ANY) -> BOOL }
            IsNumber: Named("isnum"), Pure, conversion::is_number { (STR) -> BOOL }
            IsInt: Named("isint"), Pure, conversion::is_int { (STR) -> BOOL }
            ToComma: Named("tocomma"), Pure, conversion::to_comma { (NUMBER, WHOLE) -> STR }
            FromComma: Named("fromcomma"), Pure, conversion::from_comma { (STR) -> FLOAT }

            // The console and the process
            Print: Syntax("shoo"), Io, console::print { (; ANY..) -> VOID }
            PrintPart: Named("put"), Io, console::put { (ANY; ANY..) -> VOID }
            /// Writes a str with no line end.
            Write: Internal, Io, console::write { (STR) -> VOID }
            ReadLine: Syntax("grab"), Io, console::read_line { () -> STR }
            ReadInt: Syntax("grab"), Io, console::read_int { () -> INT }
            ReadFloat: Syntax("grab"), Io, console::read_float { () -> FLOAT }
            ReadBool: Syntax("grab"), Io, console::read_bool { () -> BOOL }
            Ask: Named("ask"), Io, console::ask { () -> STR, (ANY) -> STR }
            HasInput: Named("hasinput"), Io, console::has_input { () -> BOOL }
            Sleep: Syntax("snooze"), Io, process::sleep { (NUMBER) -> VOID }
            Raise: Named("fail"), Pure, process::raise { (ANY) -> NEVER }
            Exit: Named("exit"), Io, process::exit { () -> VOID, (WHOLE) -> VOID }

            // What front ends spell other languages' rules with
            /// `(value, mask)`: whether the value's type is in the constant `Types::bits`.
            HasType: Internal, Pure, guards::has_type { (ANY, INT) -> BOOL }
            /// `(value, mask, fault)`: the value itself if it has such a type, else `Fail(fault, value)`.
            Require: Internal, Pure, guards::require { (ANY, INT, STR) -> ANY }
            /// `(fault[, culprit])`: fails with a packed `Fault`, which may show the culprit.
            Fail: Internal, Pure, guards::fail { (STR) -> NEVER, (STR, ANY) -> NEVER }
            /// Ints round toward zero and refuse a zero divisor. With a float, IEEE division.
            TruncatingDivide: Internal, Pure, machine_arithmetic::divide {
                (INT, INT) -> INT, (FLOAT, INT | FLOAT) -> FLOAT, (INT, FLOAT) -> FLOAT,
            }
            /// What `TruncatingDivide` leaves, with the dividend's sign. With a float, `fmod`.
            TruncatingRemainder: Internal, Pure, machine_arithmetic::remainder {
                (INT, INT) -> INT, (FLOAT, INT | FLOAT) -> FLOAT, (INT, FLOAT) -> FLOAT,
            }
            /// IEEE `pow`, which gives an infinity or a NaN where `Power` fails.
            FloatPower: Internal, Pure, machine_arithmetic::power { (FLOAT, FLOAT) -> FLOAT }
            /// A whole float as an int, and any other finite number unchanged.
            WholeToInt: Internal, Pure, machine_arithmetic::whole_to_int { (INT) -> INT, (FLOAT) -> INT | FLOAT }
            /// As `ToStr`, but with `true`, `false`, and floats as `1.0E7`, `Infinity` and `NaN`.
            ScientificText: Internal, Pure, notation::scientific_text { (NUMBER | STR) -> STR }
            /// The number that a sign, digits and a point spell, or else the str itself.
            DecimalOrText: Internal, Pure, notation::decimal_or_text { (STR) -> INT | FLOAT | STR }
            /// The same, for any finite number that Python would read.
            NumberOrText: Internal, Pure, notation::number_or_text { (STR) -> INT | FLOAT | STR }
            /// Skips white space, line ends too, and reads up to the next.
            ReadWord: Internal, Io, words::read_word { () -> STR }
            /// Skips white space, line ends too, and reads the rest of that line.
            ReadPhrase: Internal, Io, words::read_phrase { () -> STR }

            // Files, HTTP, JSON and CSV
            ReadFile: Syntax("readfile"), Io, files::read { (STR) -> STR }
            WriteFile: Syntax("writefile"), Io, files::write { (STR, ANY) -> VOID }
            Exists: Named("exists"), Io, files::exists { (STR) -> BOOL }
            Beside: Named("beside"), Io, files::beside { (STR) -> STR }
            HttpGet: Named("httpget"), Io, http::get { (STR) -> STR, (STR, DICT) -> STR }
            HttpPost: Named("httppost"), Io, http::post { (STR, ANY) -> STR, (STR, ANY, DICT) -> STR }
            JsonParse: Named("jsonparse"), Pure, json::parse { (STR) -> ANY; GivesParsed }
            JsonDump: Named("jsondump"), Pure, json::dump { (ANY) -> STR, (ANY, WHOLE) -> STR }
            CsvParse: Named("csvparse"), Pure, csv::parse { (STR) -> LIST, (STR, STR) -> LIST; ListsRowsOfStrs }
            CsvDump: Named("csvdump"), Pure, csv::dump { (LIST) -> STR, (LIST, STR) -> STR }

            // Modules
            /// The value that stands for the Snask library of this name.
            LibraryModule: Internal, Pure, modules::library { (STR) -> MODULE }
            /// `(name, folder)`: the value that stands for a built-in or Python module. Python
            /// starts only when a member needs it, and also looks for the module in that folder.
            PythonModule: Internal, Io, modules::python { (STR, STR) -> MODULE }
            /// `(module, name)`
            GetMember: Syntax("."), Io, modules::get_member { (MODULE, STR) -> ANY }
            /// `(module, name, arguments…)`
            CallMember: Syntax("."), Io, modules::call_member { (MODULE, STR; ANY..) -> ANY }
            /// `(module, name, arguments…, named arguments as a dict)`: a member that is never built in.
            CallPython: Syntax("."), Io, modules::call_python { (MODULE, STR; ANY..) -> ANY; GivesForeign }

            // Handles. The signatures of the rows that take them leave them out: see `takes_handle`.
            ToTuple: Named("totuple"), Io, handles::to_tuple { (LIST) -> MODULE }
            /// What a loop goes through in place of this value: for a handle its iterator, and else itself.
            Iterate: Syntax("for"), Io, handles::iterate { (ANY) -> ANY; GivesLastOperand }
            /// `(index in Builtin::ALL, operands…)`: that built-in, on operands of which one is a module.
            Operate: Internal, Io, handles::operate { (INT; ANY..) -> ANY; GivesForeign }
            /// Does nothing, but its operand is alive until now.
            KeepAlive: Internal, Io, handles::keep_alive { (LIST | DICT | MODULE) -> VOID }

            // Crafts and built-ins that Python calls
            /// What crosses to Python as a function. See `Program::callback_operands`.
            CraftCallback: Internal, Pure, callbacks::craft { (INT, STR; KEY..) -> MODULE }
            /// The same for the built-in at this index in `Builtin::ALL`.
            BuiltinCallback: Internal, Pure, callbacks::builtin { (INT) -> MODULE }
            /// The same for one that needs HTTP, which only some executables have.
            HttpCallback: Internal, Pure, http::callback { (INT) -> MODULE }
            /// For compiled code: the number of the craft that Python is waiting for, once, or else -1.
            TakeCallback: Internal, Io, callbacks::take { () -> INT }
            /// The argument of that call at this position.
            CallbackArgument: Internal, Io, callbacks::argument { (INT) -> ANY; GivesForeign }
            /// Ends that call with a result, which goes straight to Python.
            CallbackReturns: Internal, Io, callbacks::returns { (ANY) -> VOID }
        }
    };
}
