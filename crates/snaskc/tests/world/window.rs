//! Windows made with tkinter, on a screen that Xvfb stands in for.

use snask_testing::Launch;

use crate::sandbox::{Ran, Runnable, is_missing};
use crate::way::{Way, both_ways};

const EXAMPLE: &str = include_str!("../../../../examples/window.snask");

/// Types and clicks through Tk's own queue of events, once the window is up.
const USER: &str = r#"
craft press(text):
    for widget in window.winfo_children():
        when widget.winfo_class() is "Button" and widget["text"] is text:
            for event in ["<Enter>", "<Button-1>", "<ButtonRelease-1>"]:
                widget.event_generate(event, when = "tail")
craft type_a_name():
    for widget in window.winfo_children():
        when not widget.winfo_viewable(): back window.after(1, craft type_a_name)
    entry.insert(0, " Zoé ")
    press("Greet")
    window.after(1, craft leave_once_greeted)
craft leave_once_greeted():
    when clicks is 0: back window.after(1, craft leave_once_greeted)
    shoo label["text"]
    press("Close")
window.after(1, craft type_a_name)
window.mainloop()
"#;

const FAILING: &str = r#"
to use tkinter
craft broken(): fail("no luck")
craft leave(): exit(5)
make window = tkinter.Tk()
make button = tkinter.Button(window, command = craft broken)
try: button.invoke()
catch e: shoo "invoke", e["message"]
window.after(1, craft broken)
try: window.mainloop()
catch e: shoo "mainloop", e["message"]
window.after(1, craft leave)
window.mainloop()
"#;

fn lacks_a_screen() -> bool {
    let has_tkinter = snask_testing::command("python3").args(["-c", "import tkinter"]).finish();
    let has_tkinter = has_tkinter.is_ok_and(|ended| ended.status.success());
    if !has_tkinter {
        eprintln!("skipped: tkinter is not installed");
    }
    !has_tkinter || is_missing("Xvfb")
}

/// Xvfb picks a free screen itself, and says which once it is ready.
fn on_a_screen(way: &Way) -> Ran {
    let script = r#"mkfifo ready
        Xvfb -displayfd 3 -nolisten tcp 3> ready > /dev/null 2>&1 &
        trap "kill $!" EXIT
        read -r screen < ready
        DISPLAY=:$screen "$@""#;
    way.script(script).run()
}

#[test]
fn a_button_calls_its_craft_from_the_main_loop() {
    if !lacks_a_screen() {
        both_ways(&EXAMPLE.replace("window.mainloop()", USER), |way| {
            on_a_screen(way).prints("Hello, Zoé! Clicks: 1\nClicks: 1\n");
        });
    }
}

#[test]
fn an_error_or_an_exit_in_a_craft_ends_the_main_loop() {
    if !lacks_a_screen() {
        both_ways(FAILING, |way| {
            let Ran { status, output, errors } = on_a_screen(way);
            assert_eq!(
                (status, &*output, &*errors),
                (Some(5), "invoke no luck\nmainloop no luck\n", "")
            );
        });
    }
}
