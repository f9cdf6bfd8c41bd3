//! Picks rules and fills in their patterns.

use std::collections::HashMap;

use crate::crafts::handed;
use crate::generate::{Generator, Site, Variable};
use crate::grammar::{self, Kind, Rule, Token};
use crate::style::Reach;
use crate::tree::{HOLE, Node};

/// How many rules are tried before the simplest, which always applies.
const TRIES: usize = 12;

/// What a heavy rule counts as, so that no loop calls its craft.
const HEAVY_STEPS: u32 = 600;

/// The variables that one use of a rule has picked and made, by their names in the pattern.
#[derive(Default)]
struct Names<'p> {
    old: HashMap<&'p str, String>,
    new: HashMap<&'p str, String>,
}

impl Generator {
    /// A random expression or statement of this kind.
    pub fn part(&mut self, kind: Kind, site: Site) -> Node {
        let is_statement = matches!(kind, "statement" | "loop");
        let inner =
            Site { operators: site.operators.saturating_sub(u32::from(!is_statement)), ..site };
        self.steps += if is_statement { site.rounds } else { 0 };
        let rules = self.language.grammar().rules_of(kind);
        let weight = |(position, (rule, _)): (usize, &(&Rule, Kind))| {
            let applies = if is_statement {
                self.has_room(rule, site)
            } else {
                position == 0 || site.operators > 0 || !rule.pattern.contains('$')
            };
            if applies { self.style.weight(rule, site.is_tried) } else { 0 }
        };
        let weights: Vec<u32> = rules.iter().enumerate().map(weight).collect();
        let favoured = |((rule, _), &weight): (&(&Rule, Kind), &u32)| {
            if rule.topic == self.style.favourite { weight } else { 0 }
        };
        let favoured: Vec<u32> = rules.iter().zip(&weights).map(favoured).collect();
        let has_favoured = favoured.iter().any(|&weight| weight > 0);
        (0..TRIES)
            .find_map(|_| {
                let favours = has_favoured && self.rng.u32(..100) < self.style.favour(is_statement);
                let (rule, item) = rules[self.weighted(if favours { &favoured } else { &weights })];
                let item = if is_statement { self.any_item() } else { item };
                // A rule that only names another kind adds no operator.
                let is_alias = rule.pattern.starts_with('$') && !rule.pattern.contains([' ', '[']);
                let site = if is_alias && rule.pattern != "$call" { site } else { inner };
                let site = Site {
                    rounds: site.rounds * rule.rounds,
                    needs_names: rule.needs_names,
                    needs_globals: rule.needs_globals,
                    ..site
                };
                let node = self.expand(kind, &rule.pattern, item, site)?;
                self.steps += if rule.is_heavy { HEAVY_STEPS } else { 0 };
                Some(node)
            })
            .or_else(|| self.expand(kind, &rules[0].0.pattern, rules[0].1, inner))
            .expect("the first rule of a kind needs no variable")
    }

    fn has_room(&self, rule: &Rule, site: Site) -> bool {
        let repeats = rule.rounds > 1 || rule.pattern == "$loop";
        let opens = repeats || ["$block", "$tried"].iter().any(|part| rule.pattern.contains(part));
        (!rule.is_for_top_level || !site.has_locals)
            && (!rule.is_for_crafts || site.result.is_some())
            && (!rule.is_heavy || site.rounds == 1)
            && (!rule.breaks || site.may_break)
            && (!rule.skips || site.may_skip)
            && (!opens || site.blocks > 0)
            && (!repeats || site.rounds * rule.rounds.max(3) * 3 <= site.step_limit)
    }

    fn weighted(&mut self, weights: &[u32]) -> usize {
        let mut left = self.rng.u32(..weights.iter().sum::<u32>().max(1));
        weights
            .iter()
            .position(|&weight| left.checked_sub(weight).map(|rest| left = rest).is_none())
            .unwrap_or(0)
    }

    /// One of the program's kinds, or what one of its lists holds.
    fn any_item(&mut self) -> Kind {
        let kind = self.any_kind();
        kind.strip_suffix("_list").filter(|_| self.rng.u32(..4) > 0).unwrap_or(kind)
    }

    /// `None` if the pattern needs a variable or a craft that is not at hand.
    pub fn expand(&mut self, kind: Kind, pattern: &str, item: Kind, site: Site) -> Option<Node> {
        let pattern = grammar::settle(pattern, |count| self.rng.usize(..count));
        let (mut node, mut names) =
            (Node::new(kind, "", Vec::new()), self.pick_variables(&pattern, item, site)?);
        // What is declared in a block is not sure to be set after it.
        let (mut outer_variables, at_start) = (None, self.variables.len());
        for line in pattern.lines() {
            let visible = self.variables.len();
            let Some(text) = self.expand_line(line, item, site, &mut names, &mut node.children)
            else {
                self.variables.truncate(at_start);
                return None;
            };
            match text.strip_prefix("= ") {
                Some(place) => self.variables.push(Variable { place: place.into(), kind: item }),
                None => node.text.extend([if node.text.is_empty() { "" } else { "\n" }, &text]),
            }
            if line.ends_with('{') {
                outer_variables.get_or_insert(visible);
            }
        }
        self.variables.truncate(outer_variables.unwrap_or(usize::MAX));
        Some(node)
    }

    fn pick_variables<'p>(
        &mut self,
        pattern: &'p str,
        item: Kind,
        site: Site,
    ) -> Option<Names<'p>> {
        let mut names = Names::default();
        for token in grammar::tokens(pattern) {
            match token {
                Token::Old(name) if !names.old.contains_key(name) => {
                    let kind = self.language.grammar().resolve(name, item)?;
                    let fits = |found: &&Variable| {
                        found.kind == kind && !(site.needs_names && found.place.contains('['))
                    };
                    let visible = if site.needs_globals { site.globals } else { usize::MAX };
                    let found: Vec<_> = self.variables.iter().take(visible).filter(fits).collect();
                    let [a, b] = [(); 2].map(|()| self.rng.choice(0..found.len()));
                    let position = match self.style.reach {
                        Reach::First => a.map(|_| 0),
                        Reach::Outer => a.min(b),
                        Reach::Inner => a.max(b),
                    }?;
                    names.old.insert(name, found[position].place.clone());
                }
                Token::Part("list") => _ = self.language.grammar().resolve("list", item)?,
                Token::Part("result") => _ = site.result?,
                Token::Text(_) | Token::Part(_) | Token::Old(_) | Token::New(_) => {}
            }
        }
        Some(names)
    }

    fn expand_line<'p>(
        &mut self,
        line: &'p str,
        item: Kind,
        site: Site,
        names: &mut Names<'p>,
        children: &mut Vec<Node>,
    ) -> Option<String> {
        let (mut text, mut declared) = (String::new(), None);
        for token in grammar::tokens(line) {
            match token {
                Token::Text(plain) => text += plain,
                Token::Old(name) => text += &names.old[name],
                Token::New(name) if names.new.contains_key(name) => text += &names.new[name],
                Token::New(name) => {
                    let kind = self.language.grammar().resolve(name, item).unwrap_or("temporary");
                    let place = self.name(kind);
                    text += &place;
                    if line.starts_with("make ") && !line.contains(':') {
                        text += &self.annotation(":", kind);
                    }
                    names.new.insert(name, place.clone());
                    declared = Some(Variable { place, kind }).filter(|_| kind != "temporary");
                }
                Token::Part(name) => {
                    children.push(self.child(name, item, site)?);
                    text.push(HOLE);
                }
            }
        }
        self.variables.extend(declared);
        Some(text)
    }

    fn child(&mut self, name: &str, item: Kind, site: Site) -> Option<Node> {
        let in_loop = Site { may_break: true, may_skip: name == "body", ..site };
        match name {
            "block" => Some(self.block(2, site)),
            "body" | "straight" => Some(self.block(site.blocks + 1, in_loop)),
            "tried" => Some(self.block(3, Site { is_tried: true, ..site })),
            "tried_loop" => Some(self.part(
                "loop",
                Site { is_tried: true, blocks: site.blocks.saturating_sub(1), ..site },
            )),
            "bits" => Some(Node::new("literal", self.bits().to_string(), Vec::new())),
            _ if let Some(kind) = name.strip_suffix("_call") => {
                self.call(Some(self.language.grammar().kind(kind)?), site)
            }
            _ if let Some(kind) = name.strip_suffix("_handed") => {
                self.call(Some(self.language.grammar().kind(kind)?), site).map(handed)
            }
            "handed" => self.call(Some(item), site).map(handed),
            "call" => self.call(Some(item), site),
            "sorter" => self.sorter(item, site),
            "effect" => self.call(None, site),
            "result" => Some(self.part(site.result?, site)),
            _ => Some(self.part(self.language.grammar().resolve(name, item)?, site)),
        }
    }

    fn bits(&mut self) -> i64 {
        match self.rng.u32(..4) {
            0 | 1 => self.rng.i32(..).into(),
            2 => self.rng.i64(..),
            _ => ((1 << self.rng.u32(..63)) + self.rng.i64(-2..=2)) * [1, -1][self.rng.usize(..2)],
        }
    }

    fn block(&mut self, most: u32, site: Site) -> Node {
        let (visible, site) =
            (self.variables.len(), Site { blocks: site.blocks.saturating_sub(1), ..site });
        let statements =
            (0..self.rng.u32(1..=most)).map(|_| self.part("statement", site)).collect();
        self.variables.truncate(visible);
        Node::block(statements)
    }
}
