//! The outline of a random program: its globals, its crafts, and the loops that call them.

use fastrand::Rng;

use crate::grammar::{GRAMMAR, Kind};
use crate::style::Style;
use crate::tree::{HOLE, Node};

/// About how many statements a whole run, and one call of a craft, may execute.
const PROGRAM_STEPS: u32 = 1500;
const CRAFT_STEPS: u32 = 80;
/// How deep a craft recurses. It calls itself at most twice at each level.
const RECURSION: u32 = 4;

pub struct Variable {
    /// A name, or an element of a list.
    pub place: String,
    pub kind: Kind,
}

pub struct Craft {
    name: String,
    params: Vec<Kind>,
    pub result: Kind,
    is_recursive: bool,
    pub steps: u32,
}

/// Where in the program the next part goes.
#[derive(Clone, Copy, Default)]
pub struct Site {
    /// About how many times it runs for each run of its craft or top level.
    pub rounds: u32,
    pub step_limit: u32,
    /// How many more levels of blocks and of operators may open here.
    pub blocks: u32,
    pub operators: u32,
    pub may_break: bool,
    pub may_skip: bool,
    /// What the craft returns, in a craft.
    pub result: Option<Kind>,
}

pub struct Generator {
    pub rng: Rng,
    pub style: Style,
    pub variables: Vec<Variable>,
    pub crafts: Vec<Craft>,
    pub steps: u32,
    names: u32,
    seed: u64,
}

/// The program of this seed. It runs only if the variable `chosen` is the seed, and its globals
/// and crafts have the seed in their names, so that many programs can share a file.
pub fn program(seed: u64) -> Node {
    let mut rng = Rng::with_seed(seed);
    let style = Style::new(&mut rng);
    Generator { rng, style, variables: Vec::new(), crafts: Vec::new(), steps: 0, names: 0, seed }
        .program()
}

impl Generator {
    fn program(mut self) -> Node {
        let site = Site {
            rounds: 1,
            step_limit: PROGRAM_STEPS,
            blocks: 3,
            operators: 2,
            ..Site::default()
        };
        // A number that the compiler cannot know.
        let unknown = self.name("small", site);
        let mut top = vec![Node::new("statement", format!("grabnum {unknown}: int"), Vec::new())];
        self.variables.push(Variable { place: unknown, kind: "small" });
        top.extend(self.declare_each_kind(75, site));
        let crafts = (0..self.rng.u32(..=3)).map(|_| self.craft()).collect();
        self.steps = 0;
        top.extend(self.declare_each_kind(35, site));
        for _ in 0..self.rng.u32(1..=2) {
            top.push(self.part("loop", site));
            top.extend(self.rng.bool().then(|| self.part("statement", site)));
        }
        top.extend(self.show_variables(1));
        let text = format!("{HOLE}\nwhen chosen == {} {{\n{HOLE}\n}}", self.seed);
        Node::new("program", text, vec![Node::block(crafts), Node::block(top)])
    }

    fn declare_each_kind(&mut self, percent: u32, site: Site) -> Vec<Node> {
        let mut kinds = self.style.kinds.clone();
        kinds.retain(|_| self.rng.u32(..100) < percent);
        let site = Site { operators: 1, ..site };
        kinds
            .into_iter()
            .filter_map(|kind| self.expand("statement", "make ?item = $item", kind, site))
            .collect()
    }

    /// Prints the variables from this one on.
    fn show_variables(&self, first: usize) -> Vec<Node> {
        let show = |variable: &Variable| {
            Node::new("statement", format!("shoo({})", variable.place), Vec::new())
        };
        self.variables[first..].iter().map(show).collect()
    }

    fn craft(&mut self) -> Node {
        let (globals, result) = (self.variables.len(), self.any_kind());
        let mut craft = Craft {
            name: self.name("f", Site::default()),
            params: (0..self.rng.u32(..=3)).map(|_| self.any_kind()).collect(),
            result,
            is_recursive: self.rng.u32(..4) == 0,
            steps: 0,
        };
        let step_limit = if craft.is_recursive { CRAFT_STEPS / 8 } else { CRAFT_STEPS };
        let site = Site {
            rounds: 1,
            step_limit,
            blocks: 2,
            operators: 2,
            result: Some(result),
            ..Site::default()
        };
        // A craft that touches no global is compiled differently.
        let hidden =
            if self.rng.u32(..3) == 0 { std::mem::take(&mut self.variables) } else { Vec::new() };
        let first_local = self.variables.len();
        self.steps = 1;
        let params = self.params(&craft, site);
        let body = if craft.is_recursive {
            self.recursion(&craft, site)
        } else {
            self.body(first_local, result, site)
        };
        craft.steps = self.steps << if craft.is_recursive { RECURSION } else { 0 };
        self.variables.splice(..0, hidden);
        self.variables.truncate(globals);
        let text = format!(
            "craft {}({params}){} {{\n{}\n}}",
            craft.name,
            self.annotation(" ->", result),
            body.text
        );
        self.crafts.push(craft);
        Node::new("craft", text, body.children)
    }

    fn params(&mut self, craft: &Craft, site: Site) -> String {
        let mut params = Vec::new();
        if craft.is_recursive {
            params.push(format!("depth{}", self.annotation(":", "int")));
            self.variables.push(Variable { place: "depth".into(), kind: "small" });
        }
        for &kind in &craft.params {
            let place = self.name(kind, site);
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
            let call =
                self.call_with(&craft.name, Some(format!("depth - {step}")), &craft.params, site);
            let place = self.name(craft.result, site);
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

    pub fn any_kind(&mut self) -> Kind {
        self.style.kinds[self.rng.usize(..self.style.kinds.len())]
    }

    pub fn name(&mut self, stem: &str, site: Site) -> String {
        self.names += 1;
        match site.result {
            Some(_) => format!("{stem}{}", self.names),
            None => format!("{stem}{}_{}", self.names, self.seed),
        }
    }

    /// The kind's type after `lead`, or nothing.
    pub fn annotation(&mut self, lead: &str, kind: Kind) -> String {
        let ty = GRAMMAR.annotation(kind).filter(|_| self.rng.u32(..100) < self.style.annotated);
        ty.map(|ty| format!("{lead} {ty}")).unwrap_or_default()
    }
}
