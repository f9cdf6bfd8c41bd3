//! The outline of a random program: its globals, its crafts, and the loops that call them.

use fastrand::Rng;

use crate::crafts::Craft;
use crate::grammar::Kind;
use crate::language::Language;
use crate::style::{Style, Topics, is_special};
use crate::tree::{HOLE, Node};

/// About how many statements a run may execute.
const PROGRAM_STEPS: u32 = 1500;

pub struct Variable {
    /// A name, or an element of a list.
    pub place: String,
    pub kind: Kind,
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
    /// A `try` is waiting, so errors are welcome.
    pub is_tried: bool,
    /// The rule at hand takes no element of a list for a variable.
    pub needs_names: bool,
    /// Or takes only globals.
    pub needs_globals: bool,
    /// How many of the variables, from the first, were declared before the craft at hand.
    pub globals: usize,
    /// What is declared here is local.
    pub has_locals: bool,
    /// What the craft returns, in a craft.
    pub result: Option<Kind>,
}

/// Those that the rules name. A program brings in only the ones that it needs.
const PYTHON_MODULES: [&str; 4] = ["builtins", "collections", "fractions", "functools"];

pub struct Generator {
    pub language: Language,
    pub rng: Rng,
    pub style: Style,
    pub variables: Vec<Variable>,
    pub crafts: Vec<Craft>,
    pub steps: u32,
    names: u32,
}

pub fn program(language: Language, seed: u64, topics: &Topics) -> Node {
    let mut rng = Rng::with_seed(seed);
    let style = Style::new(language.grammar(), &mut rng, topics);
    Generator {
        language,
        rng,
        style,
        variables: Vec::new(),
        crafts: Vec::new(),
        steps: 0,
        names: 0,
    }
    .program()
}

impl Generator {
    fn program(mut self) -> Node {
        let site = Site {
            rounds: 1,
            step_limit: PROGRAM_STEPS,
            blocks: if self.style.is_small { 2 } else { 3 },
            operators: self.style.operators,
            ..Site::default()
        };
        // A number that the compiler cannot know.
        let unknown = self.name("small");
        let mut top = vec![Node::new("statement", self.language.read(&unknown), Vec::new())];
        self.variables.push(Variable { place: unknown, kind: "small" });
        top.extend(self.declare_each_kind(75, site));
        let counts: &[u32] =
            if self.language == Language::Snask { &[0, 1, 1, 2, 2, 3] } else { &[0] };
        let crafts = (0..counts[self.rng.usize(..counts.len())]).map(|_| self.craft()).collect();
        self.steps = 0;
        top.extend(self.declare_each_kind(35, site));
        for _ in 0..self.rng.u32(1..=2) {
            top.push(self.part("loop", site));
            top.extend(self.rng.bool().then(|| self.part("statement", site)));
        }
        top.extend(self.show_variables(1));
        let parts = vec![Node::block(crafts), Node::block(top)];
        let mut program = Node::new("program", format!("{HOLE}\n{HOLE}"), parts);
        let source = program.source();
        for module in PYTHON_MODULES.iter().filter(|it| source.contains(&format!("{it}."))) {
            program.text.insert_str(0, &format!("to use {module}\n"));
        }
        program
    }

    pub fn declare_each_kind(&mut self, percent: u32, site: Site) -> Vec<Node> {
        let mut kinds = [&self.style.kinds[..], &self.style.special_kinds].concat();
        kinds.retain(|_| self.rng.u32(..100) < percent);
        let site = Site { operators: 1, ..site };
        kinds
            .into_iter()
            .filter_map(|kind| {
                self.expand("statement", &self.language.declaration(kind), kind, site)
            })
            .collect()
    }

    /// Prints the variables from this one on.
    pub fn show_variables(&self, first: usize) -> Vec<Node> {
        let show = |variable: &Variable| {
            Node::new("statement", self.language.show(&variable.place), Vec::new())
        };
        let is_printable = |variable: &&Variable| !is_special(variable.kind);
        self.variables[first..].iter().filter(is_printable).map(show).collect()
    }

    pub fn any_kind(&mut self) -> Kind {
        self.style.kinds[self.rng.usize(..self.style.kinds.len())]
    }

    pub fn param_kind(&mut self) -> Kind {
        let special = self.rng.choice(&self.style.special_kinds).filter(|_| self.rng.u32(..4) == 0);
        special.copied().unwrap_or_else(|| self.any_kind())
    }

    pub fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        self.language.spell(format!("{stem}{}", self.names))
    }

    /// The kind's type after `lead`, or nothing.
    pub fn annotation(&mut self, lead: &str, kind: Kind) -> String {
        let ty = self
            .language
            .grammar()
            .annotation(kind)
            .filter(|_| self.rng.u32(..100) < self.style.annotated);
        ty.map(|ty| format!("{lead} {ty}")).unwrap_or_default()
    }
}
