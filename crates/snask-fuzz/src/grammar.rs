//! The rules that programs are made from, read from the files in `rules/`, one for each topic.
//!
//! `[kind] type` starts the rules of a kind of expression or statement; the type, if any, is how
//! a variable of that kind may be annotated. A rule is a weight, any flags after commas, and a
//! pattern, which runs on over indented lines. The first rule of a kind is its simplest.
//!
//! | in a pattern | stands for |
//! | --- | --- |
//! | `` `a|b` `` | one of these |
//! | `$kind` | something of that kind |
//! | `@kind`, `@kind2` | a variable that exists, the same throughout the rule |
//! | `?kind`, `?kind2` | a new variable, the same throughout the rule |
//! | `item`, `list` | as kinds: any one kind, and the lists of it |
//! | `$block`, `$body`, `$straight` | statements: of a branch, of a loop, of a loop with no `skipit` |
//! | `$tried`, `$tried_loop` | statements or a loop in a `try`, which take more risks |
//! | `$call`, `$kind_call`, `$effect` | a call that gives an item, one that gives that kind, any call |
//! | `$result` | what this craft returns |
//! | `$bits` | an int with 32 or 64 random bits, or near a power of two |
//! | `$handed`, `$kind_handed` | such a call as arguments for Python: `craft f, a, b` |
//! | `$sorter` | the name of a craft that gives an item's key for `order` |
//! | a line `9× text` | nine such lines, in which `#` is the number of each |
//! | a line `= place` | nothing, but the place now counts as a variable that holds an item |

use std::collections::BTreeMap;

use crate::tree::{HOLE, Node};

pub type Kind = &'static str;

/// The name of a file of rules, without its folder.
pub type Topic = &'static str;

#[derive(Default)]
pub struct Rule {
    /// Its position among all rules.
    pub number: usize,
    pub topic: Topic,
    pub weight: u32,
    pub pattern: String,
    /// `xN`: about how many times its inner parts run.
    pub rounds: u32,
    /// `risky`: likely to end the program with an error.
    pub is_risky: bool,
    /// `edge`: brings in numbers at the edges of the machine's types.
    pub is_edge: bool,
    /// `breaks`: needs a loop around it.
    pub breaks: bool,
    /// `skips`: needs a loop that still ends if a round is cut short.
    pub skips: bool,
    /// `catches`: has a `try`, which most programs go without.
    pub catches: bool,
    /// `python`: needs Python, which takes long to start, so few programs have it.
    pub needs_python: bool,
    /// `named`: takes no element of a list for a variable.
    pub needs_names: bool,
    /// `global`: takes only globals for its variables.
    pub needs_globals: bool,
    /// `top`: only for the top level.
    pub is_for_top_level: bool,
    /// `inner`: only for a craft.
    pub is_for_crafts: bool,
    /// `heavy`: takes long to run, so it must not be repeated.
    pub is_heavy: bool,
    /// `rare`: takes long to compile, so few programs have it.
    pub is_rare: bool,
}

#[derive(Default)]
struct Section {
    /// The first topic that has rules for it.
    topic: Topic,
    annotation: Option<&'static str>,
    rules: Vec<Rule>,
}

#[derive(Default)]
pub struct Grammar {
    sections: BTreeMap<Kind, Section>,
    pub rule_count: usize,
    pub topics: Vec<Topic>,
}

impl Grammar {
    /// Each file is its path and its text.
    pub fn read(files: &[(&'static str, &'static str)]) -> Grammar {
        let mut grammar = Grammar::default();
        for (path, text) in files {
            grammar.add(path.rsplit_once('/').map_or(path, |(_, name)| name), text);
        }
        grammar
    }

    fn add(&mut self, topic: Topic, text: &'static str) {
        self.topics.push(topic);
        let mut kind = "";
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if let Some((name, annotation)) =
                line.strip_prefix('[').and_then(|rest| rest.split_once(']'))
            {
                let annotation = annotation.strip_prefix(' ');
                self.sections.entry(name).or_insert(Section {
                    topic,
                    annotation,
                    rules: Vec::new(),
                });
                kind = name;
                continue;
            }
            let rules = &mut self.sections.get_mut(kind).expect("a rule follows its kind").rules;
            match (line.strip_prefix("  "), rules.last_mut()) {
                (Some(more), Some(rule)) => rule.pattern.extend(["\n", &repeated(more)]),
                _ => {
                    rules.push(Rule { topic, ..Rule::read(line, self.rule_count) });
                    self.rule_count += 1;
                }
            }
        }
    }

    /// The topic that brings in a kind.
    pub fn topic_of(&self, kind: Kind) -> Topic {
        self.sections[kind].topic
    }

    fn rules(&self, kind: Kind) -> &[Rule] {
        &self.sections[kind].rules
    }

    pub fn annotation(&self, kind: Kind) -> Option<&'static str> {
        self.sections.get(kind)?.annotation
    }

    /// The kind of this name.
    pub fn kind(&self, name: &str) -> Option<Kind> {
        self.sections.get_key_value(name).map(|(&kind, _)| kind)
    }

    fn list_of(&self, item: Kind) -> Option<Kind> {
        self.kind(&format!("{item}_list"))
    }

    /// The kind that a name in a pattern stands for.
    pub fn resolve(&self, name: &str, item: Kind) -> Option<Kind> {
        match name.trim_end_matches('2') {
            "item" => Some(item),
            "list" => self.list_of(item),
            other => self.kind(other),
        }
    }

    /// The rules that make this kind, simplest first, each with what `item` means in it.
    pub fn rules_of(&self, kind: Kind) -> Vec<(&Rule, Kind)> {
        let of_lists = kind.strip_suffix("_list").map(|item| ("list", item));
        let is_storable = self.annotation(kind).is_some() || self.list_of(kind).is_some();
        let sections =
            of_lists.into_iter().chain([(kind, kind)]).chain(is_storable.then_some(("item", kind)));
        sections
            .flat_map(|(section, item)| self.rules(section).iter().map(move |rule| (rule, item)))
            .collect()
    }

    /// The least that this kind can be.
    pub fn simplest(&self, kind: Kind) -> Option<Node> {
        let (rule, item) = *self.rules_of(self.kind(kind)?).first()?;
        let mut node = Node::new(kind, "", Vec::new());
        for token in tokens(&settle(&rule.pattern, |_| 0)) {
            match token {
                Token::Text(plain) => node.text += plain,
                Token::Part(name) => {
                    node.children.push(self.simplest(self.resolve(name, item)?)?);
                    node.text.push(HOLE);
                }
                Token::Old(_) | Token::New(_) => return None,
            }
        }
        Some(node)
    }
}

impl Rule {
    fn read(line: &str, number: usize) -> Rule {
        let (head, pattern) = line.split_once(' ').expect("a rule is a weight and a pattern");
        let mut rule = Rule { number, pattern: repeated(pattern), rounds: 1, ..Rule::default() };
        let count =
            |digits: &str| digits.parse().unwrap_or_else(|_| panic!("a faulty rule: {line}"));
        for word in head.split(',') {
            match word {
                "risky" => rule.is_risky = true,
                "edge" => rule.is_edge = true,
                "breaks" => rule.breaks = true,
                "skips" => rule.skips = true,
                "catches" => rule.catches = true,
                "python" => rule.needs_python = true,
                "named" => rule.needs_names = true,
                "inner" => rule.is_for_crafts = true,
                "heavy" => rule.is_heavy = true,
                "rare" => rule.is_rare = true,
                "global" => rule.needs_globals = true,
                "top" => rule.is_for_top_level = true,
                _ if word.starts_with('x') => rule.rounds = count(&word[1..]),
                _ => rule.weight = count(word),
            }
        }
        rule
    }
}

/// A line of a pattern, as many times as it asks for.
fn repeated(line: &str) -> String {
    let Some((count, text)) = line.split_once("× ") else { return line.into() };
    let count = count.parse().unwrap_or_else(|_| panic!("a faulty count: {line}"));
    Vec::from_iter((0..count).map(|number: u32| text.replace('#', &number.to_string()))).join("\n")
}

/// The pattern with each set of alternatives replaced by the one that `pick` numbers.
pub fn settle(pattern: &str, mut pick: impl FnMut(usize) -> usize) -> String {
    let parts = pattern.split('`').enumerate().map(|(position, part)| {
        let options: Vec<_> = part.split('|').collect();
        if position % 2 == 0 { part } else { options[pick(options.len())] }
    });
    parts.collect()
}

pub enum Token<'p> {
    Text(&'p str),
    /// `$name`
    Part(&'p str),
    /// `@name`
    Old(&'p str),
    /// `?name`
    New(&'p str),
}

/// Splits a settled pattern.
pub fn tokens(mut pattern: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        let is_marked = pattern.chars().next().map(|first| "$@?".contains(first))?;
        let end = match is_marked {
            true => pattern[1..]
                .find(|next: char| next != '_' && !next.is_alphanumeric())
                .map(|at| at + 1),
            false => pattern.find(['$', '@', '?']),
        };
        let token;
        (token, pattern) = pattern.split_at(end.unwrap_or(pattern.len()));
        Some(match token.as_bytes()[0] {
            b'$' => Token::Part(&token[1..]),
            b'@' => Token::Old(&token[1..]),
            b'?' => Token::New(&token[1..]),
            _ => Token::Text(token),
        })
    })
}
