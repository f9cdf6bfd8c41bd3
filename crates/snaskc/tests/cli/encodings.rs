//! Source files of every language, as editors save them.

use crate::sandbox::{Runnable, Sandbox};

/// Each prints `TEXT`, then divides by zero on its fourth line.
const PROGRAMS: [(&str, &str); 4] = [
    ("a.snask", "when true:\n    shoo \"ação€\"  # é\n\nshoo 1 / 0\n"),
    ("a.spy", "print(\"ação€\");\n\n\nprint(1 / 0);\n"),
    ("a.hak", "println \"ação€\";\n\n\nprintln 1 / 0;\n"),
    ("a.command", "if 1\n    show ação€\n\nset a 1 / 0\n"),
];
const TEXT: &str = "ação€";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|it| if it == '€' { 0x80 } else { u8::try_from(it).unwrap() }).collect()
}

#[test]
fn encodings_and_line_ends_change_neither_the_output_nor_the_errors() {
    let sandbox = Sandbox::new();
    for (name, program) in PROGRAMS {
        let run = |bytes: &[u8]| {
            sandbox.write(name, bytes);
            let ran = sandbox.snaskc(&["interp", name]).run();
            (ran.output, ran.errors)
        };
        let clean = run(program.as_bytes());
        assert_eq!(clean.0.trim_end(), TEXT, "{clean:?}");
        assert!(clean.1.contains(":4:") || clean.1.contains("linha 4"), "{clean:?}");
        for line_end in ["\n", "\r\n", "\r"] {
            let text = program.replace('\n', line_end);
            for bytes in [
                text.trim_end().into(),
                format!("\u{FEFF}{text}").into_bytes(),
                utf16(&text, u16::to_le_bytes),
                utf16(&text, u16::to_be_bytes),
                windows_1252(&text),
            ] {
                assert_eq!(run(&bytes), clean, "{name}: {bytes:?}");
            }
        }
    }
}
