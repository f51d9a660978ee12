//! Runs a program by backtracking. Its choices are kept on the heap, so a long text cannot overflow the stack.

use super::program::{Anchor, CharSet, Isolation, Op, Program, is_word};
use crate::prelude::*;

const UNSET: usize = usize::MAX;
const MOST_CHOICES: usize = 1 << 23;

/// Registers: the last closed group, three for each group (start, end, latest opening), two for each loop (passes,
/// where the latest optional pass began). Positions are byte offsets.
#[derive(Clone, Default)]
pub struct Captures(Vec<usize>);

impl Captures {
    pub fn span(&self, group: usize) -> Option<(usize, usize)> {
        let (start, end) = (self.0[1 + 3 * group], self.0[2 + 3 * group]);
        (end != UNSET).then_some((start, end))
    }

    pub fn last_group(&self) -> Option<usize> {
        Some(self.0[0]).filter(|group| *group != UNSET)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Search,
    Prefix,
    Whole,
}

enum Choice {
    Restore {
        register: usize,
        value: usize,
    },
    Resume {
        step: usize,
        at: usize,
    },
    /// A greedy run, which can give characters back as far as `floor`.
    Shorten {
        step: usize,
        at: usize,
        floor: usize,
    },
    /// A lazy run, which can take `spare` more.
    Lengthen {
        step: usize,
        at: usize,
        spare: usize,
    },
}

pub struct Matcher<'a> {
    program: &'a Program,
    /// Ends where the search must end.
    text: &'a str,
    pub captures: Captures,
    choices: Vec<Choice>,
    mode: Mode,
    /// Where the next search starts, and whether an empty match there was already given.
    pub cursor: (usize, bool),
}

impl<'a> Matcher<'a> {
    pub fn new(program: &'a Program, text: &'a str, start: usize, mode: Mode) -> Matcher<'a> {
        Matcher { program, text, captures: Captures::default(), choices: Vec::new(), mode, cursor: (start, false) }
    }

    /// Finds the next match, and gives its span.
    pub fn advance(&mut self) -> PyResult<Option<(usize, usize)>> {
        self.captures.0.clear();
        self.captures.0.resize(self.loop_register(self.program.loops), UNSET);
        self.choices.clear();
        let first = match self.program.code.iter().find(|op| !matches!(op, Op::OpenGroup(_))) {
            Some(Op::Run { set, least: 1.., .. }) => Some(set),
            _ => None,
        };
        let mut start = self.cursor.0;
        while start <= self.text.len() {
            let letter = self.after(start);
            if first.is_none_or(|set| letter.is_some_and(|letter| set.contains(letter)))
                && let Some(end) = self.run(0, start)?
            {
                self.captures.0[1..3].copy_from_slice(&[start, end]);
                self.cursor = (end, start == end);
                return Ok(Some((start, end)));
            }
            if self.mode != Mode::Search {
                break;
            }
            start += letter.map_or(1, char::len_utf8);
        }
        Ok(None)
    }

    fn loop_register(&self, counter: usize) -> usize {
        1 + 3 * self.program.names.len() + 2 * counter
    }

    #[inline]
    fn after(&self, at: usize) -> Option<char> {
        match self.text.as_bytes().get(at)? {
            byte @ ..128 => Some(char::from(*byte)),
            _ => self.text[at..].chars().next(),
        }
    }

    fn before(&self, at: usize) -> Option<char> {
        self.text[..at].chars().next_back()
    }

    /// Passes up to `most` characters of a set, giving where that ends and how many there were.
    #[inline]
    fn pass(&self, set: &CharSet, mut at: usize, most: usize) -> (usize, usize) {
        let mut count = 0;
        while count < most
            && let Some(letter) = self.after(at).filter(|letter| set.contains(*letter))
        {
            at += letter.len_utf8();
            count += 1;
        }
        (at, count)
    }

    fn set(&mut self, register: usize, value: usize) {
        let value = std::mem::replace(&mut self.captures.0[register], value);
        self.choices.push(Choice::Restore { register, value });
    }

    fn holds(&self, anchor: Anchor, at: usize) -> bool {
        match anchor {
            Anchor::Start => at == 0,
            Anchor::LineStart => matches!(self.before(at), None | Some('\n')),
            Anchor::End => at == self.text.len(),
            Anchor::EndOrFinalNewline => matches!(&self.text[at..], "" | "\n"),
            Anchor::LineEnd => matches!(self.after(at), None | Some('\n')),
            Anchor::Boundary { is_ascii, is_negated } => {
                let is_word = |letter: Option<char>| letter.is_some_and(|letter| is_word(letter, is_ascii));
                !self.text.is_empty() && (is_word(self.before(at)) != is_word(self.after(at))) != is_negated
            }
        }
    }

    /// Matches from an instruction, giving where the match ends. A failure leaves the registers as they were.
    fn run(&mut self, mut step: usize, mut at: usize) -> PyResult<Option<usize>> {
        let floor = self.choices.len();
        loop {
            let next = match self.program.code.get(step) {
                Some(Op::Succeed) => return Ok(Some(at)),
                Some(op) => self.perform(op, step, at)?,
                None if self.mode == Mode::Whole && at != self.text.len() || self.cursor == (at, true) => None,
                None => return Ok(Some(at)),
            };
            let Some(next) = next.or_else(|| self.backtrack(floor)) else { return Ok(None) };
            (step, at) = next;
        }
    }

    /// Gives the next instruction and position, or `None` if this one fails.
    #[inline]
    fn perform(&mut self, op: &Op, step: usize, mut at: usize) -> PyResult<Option<(usize, usize)>> {
        let mut distance = 1;
        match *op {
            Op::Run { ref set, least, most, is_lazy } => {
                let (floor, count) = self.pass(set, at, least);
                if count < least {
                    return Ok(None);
                }
                at = if is_lazy { floor } else { self.pass(set, floor, most - least).0 };
                if is_lazy {
                    self.choices.push(Choice::Lengthen { step, at, spare: most - least });
                } else if at > floor {
                    self.choices.push(Choice::Shorten { step, at, floor });
                }
            }
            Op::Anchor(anchor) if self.holds(anchor, at) => {}
            Op::Anchor(_) | Op::Succeed => return Ok(None),
            Op::Fork(other) => self.choices.push(Choice::Resume { step: step + other, at }),
            Op::Skip(ahead) => distance = ahead,
            Op::Back(_) if self.choices.len() > MOST_CHOICES => {
                return Err(memory_error(
                    "RDD Playground limits a regular expression to 8,388,608 places to go back to",
                ));
            }
            Op::Back(back) => return Ok(Some((step - back, at))),
            Op::OpenGroup(group) => self.set(3 + 3 * group, at),
            Op::CloseGroup(group) => {
                self.set(1 + 3 * group, self.captures.0[3 + 3 * group]);
                self.set(2 + 3 * group, at);
                self.set(0, group);
            }
            Op::SameAsGroup { group, case } => {
                let Some((start, end)) = self.captures.span(group) else { return Ok(None) };
                for wanted in self.text[start..end].chars() {
                    match self.after(at) {
                        Some(letter) if case.lower(letter) == case.lower(wanted) => at += letter.len_utf8(),
                        _ => return Ok(None),
                    }
                }
            }
            Op::SkipUnlessMatched { group, distance: ahead } => {
                distance = self.captures.span(group).map_or(ahead, |_| 1)
            }
            Op::StartLoop(counter) => {
                self.set(self.loop_register(counter), 0);
                self.set(self.loop_register(counter) + 1, UNSET);
            }
            Op::Loop { counter, least, most, is_lazy, exit } => {
                let register = self.loop_register(counter);
                let (passes, latest_start) = (self.captures.0[register], self.captures.0[register + 1]);
                // As in Python, a pass may match nothing, but is then the last.
                if passes >= most || passes >= least && latest_start == at {
                    distance = exit;
                } else if passes >= least {
                    let (first, second) = if is_lazy { (exit, 1) } else { (1, exit) };
                    self.choices.push(Choice::Resume { step: step + second, at });
                    distance = first;
                }
            }
            Op::CountPass { counter, least } => {
                let register = self.loop_register(counter);
                let passes = self.captures.0[register];
                self.set(register, passes + 1);
                if passes >= least {
                    self.set(register + 1, at);
                }
            }
            Op::Isolated { kind, exit } => return Ok(self.isolated(kind, step + 1, at)?.map(|at| (step + exit, at))),
        }
        Ok(Some((step + distance, at)))
    }

    fn isolated(&mut self, kind: Isolation, step: usize, at: usize) -> PyResult<Option<usize>> {
        let start = match kind {
            Isolation::Look { behind: behind @ 1.., .. } => {
                self.text[..at].char_indices().nth_back(behind - 1).map(|it| it.0)
            }
            _ => Some(at),
        };
        let floor = self.choices.len();
        let end = start.map(|start| self.run(step, start)).transpose()?.flatten();
        let mut kept = floor;
        for index in floor..self.choices.len() {
            if matches!(self.choices[index], Choice::Restore { .. }) {
                self.choices.swap(kept, index);
                kept += 1;
            }
        }
        self.choices.truncate(kept);
        Ok(match kind {
            Isolation::Atomic => end,
            Isolation::Look { is_negated, .. } => (end.is_some() != is_negated).then_some(at),
        })
    }

    fn backtrack(&mut self, oldest: usize) -> Option<(usize, usize)> {
        while self.choices.len() > oldest {
            match self.choices.pop()? {
                Choice::Restore { register, value } => self.captures.0[register] = value,
                Choice::Resume { step, at } => return Some((step, at)),
                Choice::Shorten { step, at, floor } => {
                    let at = at - self.before(at)?.len_utf8();
                    if at > floor {
                        self.choices.push(Choice::Shorten { step, at, floor });
                    }
                    return Some((step + 1, at));
                }
                Choice::Lengthen { step, at, spare } => {
                    if let Op::Run { set, .. } = &self.program.code[step]
                        && let (at, 1) = self.pass(set, at, spare.min(1))
                    {
                        self.choices.push(Choice::Lengthen { step, at, spare: spare - 1 });
                        return Some((step + 1, at));
                    }
                }
            }
        }
        None
    }
}
