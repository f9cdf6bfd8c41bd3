//! What sets one program apart. Each leaves out many rules and kinds and favours a few, because
//! a program that does a little of everything never stays long on any one fast path.

use fastrand::Rng;

use crate::grammar::{Grammar, Kind, Rule};

/// The kinds that variables have, each with how often a program has them, in percent.
const KINDS: [(Kind, u32); 20] = [
    ("int", 100),
    ("int", 100),
    ("int_list", 70),
    ("float", 45),
    ("float_list", 25),
    ("bool", 25),
    ("bool_list", 15),
    ("str", 35),
    ("char", 10),
    ("char_list", 12),
    ("point", 15),
    ("str_list", 10),
    ("number", 25),
    ("number_list", 15),
    ("any", 15),
    ("any_list", 10),
    ("record", 30),
    ("record_list", 12),
    ("table", 20),
    ("int_list_list", 15),
];

/// Kinds that only their own rules use: they are never printed, nor taken for an `item`.
const SPECIAL_KINDS: [(Kind, u32); 4] = [("dice", 15), ("maths", 5), ("log", 4), ("node", 4)];

pub fn is_special(kind: Kind) -> bool {
    SPECIAL_KINDS.iter().any(|&(special, _)| special == kind)
}

/// So that a rule can be made rarer than a weight of 1.
const USUAL: u32 = 8;

/// How many programs in a hundred may use Python. More would slow a campaign down.
const PYTHON_PERCENT: u32 = 4;

pub struct Style {
    pub kinds: Vec<Kind>,
    pub special_kinds: Vec<Kind>,
    /// How many declarations in a hundred have a type.
    pub annotated: u32,
    /// Whether it favours the first variables, which all crafts share, or else the innermost.
    pub likes_globals: bool,
    liking: Vec<u32>,
    for_risks: u32,
    for_edges: u32,
    for_catching: u32,
    for_python: u32,
    /// No rule that has one of these texts is used.
    unwanted: Vec<String>,
}

impl Style {
    pub fn new(grammar: &Grammar, rng: &mut Rng, unwanted: &[String]) -> Style {
        let [kinds, special_kinds] = [&KINDS[..], &SPECIAL_KINDS].map(|all| {
            let chosen = all.iter().filter(|(_, percent)| rng.u32(..100) < *percent);
            chosen.filter_map(|(kind, _)| grammar.kind(kind)).collect()
        });
        let mut one_of = |options: &[u32]| options[rng.usize(..options.len())];
        Style {
            kinds,
            special_kinds,
            annotated: one_of(&[0, 0, 50, 100]),
            likes_globals: one_of(&[0, 0, 1]) == 1,
            liking: (0..grammar.rule_count).map(|_| one_of(&[0, 1, 1, 1, 1, 3])).collect(),
            for_risks: one_of(&[0, 0, 0, 1, 2, USUAL]),
            for_edges: one_of(&[0, 1, 4, USUAL, 3 * USUAL]),
            for_catching: one_of(&[0, 0, USUAL]),
            for_python: if rng.u32(..100) < PYTHON_PERCENT { 4 * USUAL } else { 0 },
            unwanted: unwanted.to_vec(),
        }
    }

    pub fn weight(&self, rule: &Rule, is_tried: bool) -> u32 {
        let taste = match rule {
            _ if self.unwanted.iter().any(|text| rule.pattern.contains(text)) => 0,
            Rule { needs_python: true, .. } => self.for_python,
            Rule { is_risky: true, .. } if is_tried => 4 * USUAL,
            Rule { is_risky: true, .. } => self.for_risks,
            Rule { is_edge: true, .. } => self.for_edges,
            Rule { catches: true, .. } => self.for_catching,
            _ => USUAL,
        };
        // The common rules are what programs are made of, so none is left out.
        let liking = self.liking[rule.number].max(u32::from(rule.weight >= 8));
        rule.weight * liking * taste
    }
}
