//! The ratios as an SVG chart: a row of marks for each program, on a logarithmic axis.

use super::results::{Group, Row, geometric_mean};
use super::runner::Runner;

const WIDTH: f64 = 820.0;
const LEFT: f64 = 185.0;
const RIGHT: f64 = WIDTH - 30.0;
const TOP: f64 = 75.0;
const ROW_HEIGHT: f64 = 20.0;

/// The powers of two at the ends of the axis.
struct Axis {
    least: i32,
    most: i32,
}

impl Axis {
    fn around(ratios: impl Iterator<Item = f64>) -> Axis {
        ratios.map(f64::log2).fold(Axis { least: -1, most: 1 }, |axis, log| Axis {
            least: axis.least.min(log.floor() as i32),
            most: axis.most.max(log.ceil() as i32),
        })
    }

    fn x(&self, ratio: f64) -> f64 {
        LEFT + (RIGHT - LEFT) * (ratio.log2() - f64::from(self.least))
            / f64::from(self.most - self.least)
    }
}

pub fn draw(rows: &[Row], runners: &[Runner]) -> String {
    let ratios = |of: &dyn Fn(Runner) -> Option<f64>| -> Vec<_> {
        // In reverse, so that snaskc's marks are drawn over the others.
        runners.iter().rev().filter_map(|&runner| Some((runner, of(runner)?))).collect()
    };
    let mut lines = Vec::new();
    for group in Group::all(rows) {
        let mean = |runner| geometric_mean(&group.each(|row| row.ratio(runner)));
        lines
            .push((format!(r#"<tspan font-weight="bold">{}</tspan>"#, group.title), ratios(&mean)));
        lines.extend(
            group.rows.iter().map(|row| (row.program.title(), ratios(&|runner| row.ratio(runner)))),
        );
    }
    let axis = Axis::around(lines.iter().flat_map(|(_, ratios)| ratios).map(|&(_, ratio)| ratio));
    let bottom = TOP + ROW_HEIGHT * lines.len() as f64;

    let mut shapes = vec![text(
        LEFT,
        20.0,
        "start",
        "CPU time as a multiple of gcc -O2 (further left is faster; bold rows are geometric means)",
    )];
    let mut x = LEFT;
    for &runner in runners {
        let name = runner.to_string();
        shapes.extend([mark(runner, x + 5.0, 45.0), text(x + 15.0, 45.0, "start", &name)]);
        x += 36.0 + 6.5 * name.len() as f64;
    }
    for ratio in (axis.least..=axis.most).map(|power| 2_f64.powi(power)) {
        let (x, colour) = (axis.x(ratio), if ratio == 1.0 { "#333" } else { "#ddd" });
        shapes.push(format!(
            r#"<path d="M{x:.1} {}V{bottom}" stroke="{colour}"/>"#,
            TOP - ROW_HEIGHT / 2.0
        ));
        shapes.push(text(x, bottom + 12.0, "middle", &format!("{ratio}×")));
    }
    for (position, (title, ratios)) in lines.iter().enumerate() {
        let y = TOP + ROW_HEIGHT * position as f64;
        shapes.push(format!(r##"<path d="M{LEFT} {y}H{RIGHT}" stroke="#eee"/>"##));
        shapes.push(text(LEFT - 10.0, y, "end", title));
        shapes.extend(ratios.iter().map(|&(runner, ratio)| mark(runner, axis.x(ratio), y)));
    }
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
{}
</svg>
"#,
        bottom + 30.0,
        shapes.join("\n")
    )
}

fn text(x: f64, y: f64, anchor: &str, words: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{:.1}" text-anchor="{anchor}">{words}</text>"#, y + 4.0)
}

/// snaskc's are round and the peers' square, in Okabe and Ito's colours, which the colour-blind can tell apart.
fn mark(runner: Runner, x: f64, y: f64) -> String {
    let circle = |paint: &str| format!(r#"<circle cx="{x:.1}" cy="{y}" {paint}/>"#);
    let square = |fill: &str| {
        format!(r#"<rect x="{:.1}" y="{}" width="8" height="8" fill="{fill}"/>"#, x - 4.0, y - 4.0)
    };
    match runner {
        Runner::Typed => circle(r##"r="4.5" fill="#d55e00""##),
        Runner::Untyped => circle(r##"r="6.5" fill="none" stroke="#d55e00""##),
        Runner::C => square("#000000"),
        Runner::Luajit => square("#0072b2"),
        Runner::Node => square("#009e73"),
        Runner::Pypy => square("#cc79a7"),
        Runner::Mypyc => square("#56b4e9"),
        Runner::Cpython => square("#999999"),
    }
}
