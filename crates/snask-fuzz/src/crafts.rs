//! Random Snask crafts, and calls of them. Each calls only earlier ones, or itself to a set depth.

use crate::generate::{Generator, Site, Variable};
use crate::grammar::Kind;
use crate::tree::{HOLE, Node};

/// About how many statements one call may execute.
const CRAFT_STEPS: u32 = 80;
/// How deep a craft recurses. It calls itself at most twice at each level.
const RECURSION: u32 = 4;
/// About how many elements a list has.
const TYPICAL_LEN: u32 = 8;
/// The kinds whose values can be sorted.
const ORDERED: [Kind; 8] = ["small", "int", "float", "number", "bool", "char", "str", "int_list"];

pub struct Craft {
    name: String,
    params: Vec<Kind>,
    result: Kind,
    is_recursive: bool,
    /// Another craft that its calls of itself go through.
    detour: Option<String>,
    steps: u32,
}

impl Craft {
    fn detour_source(&self) -> String {
        let Some(detour) = self.detour.as_ref().filter(|_| self.is_recursive) else {
            return String::new();
        };
        let params: Vec<_> = (0..=self.params.len()).map(|number| format!("p{number}")).collect();
        format!("\ncraft {detour}({0}) {{\nback {1}({0})\n}}", params.join(", "), self.name)
    }
}

impl Generator {
    pub fn craft(&mut self) -> Node {
        let (globals, result) = (self.variables.len(), self.any_kind());
        let mut craft = Craft {
            name: self.name("f"),
            params: (0..self.rng.u32(..=3)).map(|_| self.param_kind()).collect(),
            result,
            is_recursive: self.rng.u32(..3) == 0,
            detour: self.rng.bool().then(|| self.name("f")),
            steps: 0,
        };
        // Left to chance, almost none would suit `order`.
        if self.rng.u32(..4) == 0 {
            (craft.params, craft.result, craft.is_recursive) = (vec!["int"], "int", false);
        }
        let result = craft.result;
        let step_limit = if craft.is_recursive { CRAFT_STEPS / 8 } else { CRAFT_STEPS };
        // Without parentheses, a craft has no scope of its own.
        let has_locals = craft.is_recursive || !craft.params.is_empty() || self.rng.bool();
        let site = Site {
            has_locals,
            rounds: 1,
            step_limit,
            blocks: 2,
            operators: self.style.operators,
            result: Some(result),
            ..Site::default()
        };
        // A craft that touches no global is compiled differently.
        let hidden =
            if self.rng.u32(..3) == 0 { std::mem::take(&mut self.variables) } else { Vec::new() };
        let first_local = self.variables.len();
        let site = Site { globals: first_local, ..site };
        self.steps = 1;
        let params = self.params(&craft);
        let body = if craft.is_recursive {
            self.recursion(&craft, site)
        } else {
            self.body(first_local, result, site)
        };
        craft.steps = self.steps << if craft.is_recursive { RECURSION } else { 0 };
        self.variables.splice(..0, hidden);
        self.variables.truncate(globals);
        let signature = match has_locals {
            true => format!("({params}){}", self.annotation(" ->", result)),
            false => String::new(),
        };
        let text = format!("craft {}{signature} {{\n{}\n}}", craft.name, body.text);
        let text = text + &craft.detour_source();
        self.crafts.push(craft);
        Node::new("craft", text, body.children)
    }

    fn params(&mut self, craft: &Craft) -> String {
        let mut params = Vec::new();
        if craft.is_recursive {
            params.push(format!("depth{}", self.annotation(":", "int")));
            self.variables.push(Variable { place: "depth".into(), kind: "small" });
        }
        for &kind in &craft.params {
            let place = self.name(kind);
            params.push(format!("{place}{}", self.annotation(":", kind)));
            self.variables.push(Variable { place, kind });
        }
        params.join(", ")
    }

    fn body(&mut self, first_local: usize, result: Kind, site: Site) -> Node {
        let mut statements = self.declare_each_kind(20, site);
        statements.extend((0..self.rng.u32(..=3)).map(|_| self.part("statement", site)));
        if self.rng.u32(..5) == 0 {
            statements.extend(self.show_variables(first_local));
        }
        let parts = vec![Node::block(statements), self.part(result, site)];
        Node::new("craft", format!("{HOLE}\nback {HOLE}"), parts)
    }

    fn recursion(&mut self, craft: &Craft, site: Site) -> Node {
        let (base, first_local) = (self.part(craft.result, site), self.variables.len());
        let mut statements = Vec::from_iter(self.rng.bool().then(|| self.part("statement", site)));
        for step in 1..=self.rng.u32(1..=2) {
            let call = self.call_with(
                craft.detour.as_ref().unwrap_or(&craft.name),
                Some(format!("depth - {step}")),
                &craft.params,
                site,
            );
            let place = self.name(craft.result);
            statements.push(Node::new(
                "statement",
                format!("make {place} = {}", call.text),
                call.children,
            ));
            self.variables.push(Variable { place, kind: craft.result });
        }
        let rest = self.body(first_local, craft.result, site);
        let text = format!("when depth <= 0 {{\nback {HOLE}\n}}\n{HOLE}\n{HOLE}");
        Node::new("craft", text, vec![base, Node::block(statements), rest])
    }

    /// A call of a craft that is cheap enough for this site, and returns this kind if one is given.
    pub fn call(&mut self, result: Option<Kind>, site: Site) -> Option<Node> {
        let fits = |craft: &&Craft| {
            result.is_none_or(|kind| kind == craft.result)
                && craft.steps * site.rounds <= site.step_limit
        };
        let craft = self.rng.choice(self.crafts.iter().filter(fits).collect::<Vec<_>>())?;
        let depth = craft.is_recursive.then(|| self.rng.u32(1..=RECURSION).to_string());
        let (name, params) = (craft.name.clone(), craft.params.clone());
        self.steps += craft.steps * site.rounds;
        Some(self.call_with(&name, depth, &params, site))
    }

    /// The name of a craft that takes just this kind, and gives something that has an order.
    pub fn sorter(&mut self, item: Kind, site: Site) -> Option<Node> {
        let rounds = site.rounds * TYPICAL_LEN;
        let fits = |craft: &&Craft| {
            craft.params == [item]
                && !craft.is_recursive
                && ORDERED.contains(&craft.result)
                && craft.steps * rounds <= site.step_limit
        };
        let craft = self.rng.choice(self.crafts.iter().filter(fits).collect::<Vec<_>>())?;
        self.steps += craft.steps * rounds;
        Some(Node::new("sorter", craft.name.clone(), Vec::new()))
    }

    fn call_with(
        &mut self,
        name: &str,
        depth: Option<String>,
        params: &[Kind],
        site: Site,
    ) -> Node {
        let holes: Vec<_> =
            depth.into_iter().chain(params.iter().map(|_| HOLE.to_string())).collect();
        let arguments = params.iter().map(|kind| self.part(kind, site)).collect();
        Node::new("call", format!("{name}({})", holes.join(", ")), arguments)
    }
}

/// Turns `f(a, b)` into `craft f, a, b`.
pub fn handed(call: Node) -> Node {
    let parts = call.text.split(['(', ')']).filter(|part| !part.is_empty());
    Node::new("handed", format!("craft {}", Vec::from_iter(parts).join(", ")), call.children)
}
