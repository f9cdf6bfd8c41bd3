//! What sets one program apart. Each leaves out many rules and kinds and favours a few, because
//! a program that does a little of everything never stays long on any one fast path, and inference
//! learns nothing about it. Most faults also need several rules of one topic to meet.

use fastrand::Rng;

use crate::grammar::{Grammar, Kind, Rule, Topic};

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
const SPECIAL_KINDS: [(Kind, u32); 6] =
    [("dice", 15), ("maths", 5), ("system", 5), ("known", 10), ("log", 4), ("node", 4)];

pub fn is_special(kind: Kind) -> bool {
    SPECIAL_KINDS.iter().any(|&(special, _)| special == kind)
}

/// So that a rule can be made rarer than a weight of 1.
const USUAL: u32 = 8;

/// How many programs in a hundred may use Python. More would slow a campaign down.
const PYTHON_PERCENT: u32 = 4;

/// How many may use the rules that take long to compile.
const RARE_PERCENT: u32 = 6;

/// How often a program has each kind that its favourite topic brings in.
const FAVOURED_KIND_PERCENT: u32 = 70;

/// How many statements in a hundred are of the favourite topic, if it has any.
const FAVOURED_STATEMENTS: u32 = 50;

/// The topics of these kinds make up most of every program, so none needs to be a favourite.
const BASICS: [Kind; 3] = ["literal", "int", "statement"];

// What the user asks of the topics. A doc comment here would replace the command's own in `--help`.
#[derive(clap::Args, Default)]
pub struct Topics {
    /// Make this file of rules the favourite topic of every program
    #[arg(long, value_name = "TOPIC")]
    pub favour: Option<String>,
    /// Leave out these files of rules, such as those for features that an older compiler lacks
    #[arg(long, value_name = "TOPICS", value_delimiter = ',')]
    pub without: Vec<String>,
}

/// Which variables of a kind a program uses most.
#[derive(Clone, Copy)]
pub enum Reach {
    /// Only the first, so that crafts and loops all meet on it.
    First,
    /// The globals, which all crafts share.
    Outer,
    Inner,
}

pub struct Style {
    pub favourite: Topic,
    /// It has few kinds and short blocks, so that its statements meet on the same variables.
    pub is_small: bool,
    pub kinds: Vec<Kind>,
    pub special_kinds: Vec<Kind>,
    /// How many declarations in a hundred have a type.
    pub annotated: u32,
    pub reach: Reach,
    /// How deeply its expressions nest.
    pub operators: u32,
    /// How many expressions in a hundred are of the favourite topic. With none, their types stay plain.
    favoured_expressions: u32,
    liking: Vec<u32>,
    for_risks: u32,
    for_edges: u32,
    for_catching: u32,
    for_python: u32,
    for_rarities: u32,
    /// The topics that it leaves out.
    unwanted: Vec<String>,
}

impl Style {
    pub fn new(grammar: &Grammar, rng: &mut Rng, topics: &Topics) -> Style {
        let is_wanted = |topic: Topic| !topics.without.iter().any(|name| name == topic);
        let may_be_favourite = |&topic: &Topic| match &topics.favour {
            Some(name) => name == topic,
            None => is_wanted(topic) && !BASICS.iter().any(|kind| grammar.topic_of(kind) == topic),
        };
        let candidates = Vec::from_iter(grammar.topics.iter().copied().filter(may_be_favourite));
        let (favourite, is_small) = (rng.choice(candidates).unwrap_or_default(), rng.u32(..3) > 0);
        let mut chosen = |all: &[(Kind, u32)]| {
            let known =
                all.iter().filter_map(|&(kind, percent)| Some((grammar.kind(kind)?, percent)));
            let chance = |kind, percent| match grammar.topic_of(kind) {
                _ if percent == 100 => percent,
                topic if !is_wanted(topic) => 0,
                topic if topic == favourite => FAVOURED_KIND_PERCENT,
                _ if is_small => percent / 2,
                _ => percent,
            };
            known
                .filter(|&(kind, percent)| rng.u32(..100) < chance(kind, percent))
                .map(|(kind, _)| kind)
                .collect()
        };
        let (kinds, special_kinds) = (chosen(&KINDS), chosen(&SPECIAL_KINDS));
        let likings: &[u32] = if is_small { &[0, 0, 1, 3] } else { &[0, 1, 1, 1, 1, 3] };
        let mut one_of = |options: &[u32]| options[rng.usize(..options.len())];
        Style {
            favourite,
            is_small,
            kinds,
            special_kinds,
            annotated: one_of(&[0, 0, 50, 100]),
            operators: one_of(&[1, 2, 2]),
            favoured_expressions: one_of(&[0, 10, 35]),
            liking: (0..grammar.rule_count).map(|_| one_of(likings)).collect(),
            for_risks: one_of(&[0, 0, 0, 1, 2, USUAL]),
            for_edges: one_of(&[0, 1, 4, USUAL, 3 * USUAL]),
            for_catching: one_of(&[0, 0, USUAL]),
            for_python: if rng.u32(..100) < PYTHON_PERCENT { 4 * USUAL } else { 0 },
            for_rarities: if rng.u32(..100) < RARE_PERCENT { 8 * USUAL } else { 0 },
            reach: [Reach::First, Reach::Outer, Reach::Inner][rng.usize(..3)],
            unwanted: topics.without.clone(),
        }
    }

    /// How many choices in a hundred are made among the rules of the favourite topic alone.
    pub fn favour(&self, is_statement: bool) -> u32 {
        if is_statement { FAVOURED_STATEMENTS } else { self.favoured_expressions }
    }

    pub fn weight(&self, rule: &Rule, is_tried: bool) -> u32 {
        let taste = match rule {
            _ if self.unwanted.iter().any(|topic| topic == rule.topic) => 0,
            Rule { is_rare: true, .. } => self.for_rarities,
            Rule { needs_python: true, .. } => self.for_python,
            Rule { is_risky: true, .. } if is_tried => 4 * USUAL,
            Rule { is_risky: true, .. } => self.for_risks,
            Rule { is_edge: true, .. } => self.for_edges,
            Rule { catches: true, .. } if rule.topic != self.favourite => self.for_catching,
            _ => USUAL,
        };
        // The common rules are what programs are made of, so none is left out.
        let liking = self.liking[rule.number].max(u32::from(rule.weight >= 8));
        rule.weight * liking * taste
    }
}
