//! The rows of the built-in modules, such as `math`.

/// Hands `$callback` the given rows, and then these.
#[doc(hidden)]
#[macro_export]
macro_rules! with_module_members {
    ($callback:ident; $($rows:tt)*) => {
        $callback! {
            $($rows)*

            MathSqrt: Member("math", "sqrt"), Pure, math::sqrt { (NUMBER) -> FLOAT }
            MathFloor: Member("math", "floor"), Pure, math::floor { (NUMBER) -> INT }
            MathCeil: Member("math", "ceil"), Pure, math::ceil { (NUMBER) -> INT }
            MathFabs: Member("math", "fabs"), Pure, math::fabs { (NUMBER) -> FLOAT }
            MathSin: Member("math", "sin"), Pure, math::sin { (NUMBER) -> FLOAT }
            MathCos: Member("math", "cos"), Pure, math::cos { (NUMBER) -> FLOAT }
            MathTan: Member("math", "tan"), Pure, math::tan { (NUMBER) -> FLOAT }
            MathAsin: Member("math", "asin"), Pure, math::asin { (NUMBER) -> FLOAT }
            MathAcos: Member("math", "acos"), Pure, math::acos { (NUMBER) -> FLOAT }
            MathAtan: Member("math", "atan"), Pure, math::atan { (NUMBER) -> FLOAT }
            MathAtan2: Member("math", "atan2"), Pure, math::atan2 { (NUMBER, NUMBER) -> FLOAT }
            MathExp: Member("math", "exp"), Pure, math::exp { (NUMBER) -> FLOAT }
            MathLog: Member("math", "log"), Pure, math::log { (NUMBER) -> FLOAT, (NUMBER, NUMBER) -> FLOAT }
            MathLog2: Member("math", "log2"), Pure, math::log2 { (NUMBER) -> FLOAT }
            MathLog10: Member("math", "log10"), Pure, math::log10 { (NUMBER) -> FLOAT }
            MathPow: Member("math", "pow"), Pure, math::pow { (NUMBER, NUMBER) -> FLOAT }
            MathHypot: Member("math", "hypot"), Pure, math::hypot { (; NUMBER..) -> FLOAT }
            MathGcd: Member("math", "gcd"), Pure, math::gcd { (; WHOLE..) -> INT }
            MathIsqrt: Member("math", "isqrt"), Pure, math::isqrt { (WHOLE) -> INT }
            MathFactorial: Member("math", "factorial"), Pure, math::factorial { (WHOLE) -> INT }

            RandomSeed: Member("random", "seed"), Io, random::seed { () -> VOID, (KEY) -> VOID }
            RandomRandom: Member("random", "random"), Io, random::random { () -> FLOAT }
            RandomRandint: Member("random", "randint"), Io, random::randint { (WHOLE, WHOLE) -> INT }
            RandomUniform: Member("random", "uniform"), Io, random::uniform { (NUMBER, NUMBER) -> FLOAT }
            RandomChoice: Member("random", "choice"), Io, random::choice { (STR) -> STR, (LIST) -> ANY; GivesItem }
            RandomShuffle: Member("random", "shuffle"), Mutates, random::shuffle { (LIST) -> VOID; Reorders }

            TimeTime: Member("time", "time"), Io, time::time { () -> FLOAT }
            TimeMonotonic: Member("time", "monotonic"), Io, time::monotonic { () -> FLOAT }
            TimePerfCounter: Member("time", "perf_counter"), Io, time::monotonic { () -> FLOAT }
            TimeSleep: Member("time", "sleep"), Io, process::sleep { (NUMBER) -> VOID }

            /// With two operands, the result may be the second itself.
            OsGetenv: Member("os", "getenv"), Io, os::getenv { (STR) -> STR | VOID, (STR, ANY) -> ANY; GivesStr, GivesLastOperand }
            OsGetcwd: Member("os", "getcwd"), Io, os::getcwd { () -> STR }
            OsChdir: Member("os", "chdir"), Io, os::chdir { (STR) -> VOID }
            OsListdir: Member("os", "listdir"), Io, os::listdir { () -> LIST, (STR) -> LIST; ListsStrs }
            OsMkdir: Member("os", "mkdir"), Io, os::mkdir { (STR) -> VOID }
            OsRemove: Member("os", "remove"), Io, os::remove { (STR) -> VOID }
            OsRename: Member("os", "rename"), Io, os::rename { (STR, STR) -> VOID }

            /// A new list each time: the checker keeps the one that `sys.argv` names.
            Arguments: Internal, Io, process::arguments { () -> LIST; ListsStrs }
            SysExit: Member("sys", "exit"), Io, process::sys_exit { () -> VOID, (ANY) -> VOID }

            JsonLoads: Member("json", "loads"), Pure, json::loads { (STR) -> ANY; GivesParsed }
            JsonDumps: Member("json", "dumps"), Pure, json::dumps { (ANY) -> STR }
        }
    };
}
