//! Compiles Python's regular expression syntax, with its error messages.

use super::program::{Anchor, Case, CharSet, Isolation, Member, Op, Program, UNBOUNDED, flag};
use super::scanner::{Fault, Parsed, Scanner, check_name, control_character, fault};
use crate::format::str_repr;
use crate::prelude::*;

/// Parsing and matching recurse once for each level of brackets.
const DEEPEST: usize = 150;

/// Some instructions, and the fewest and most characters that they match.
#[derive(Default)]
struct Piece {
    code: Vec<Op>,
    width: (usize, usize),
}

impl Piece {
    fn of(op: Op, width: (usize, usize)) -> Piece {
        Piece { code: vec![op], width }
    }

    fn between(mut self, first: Op, last: Op) -> Piece {
        self.code.insert(0, first);
        self.code.push(last);
        self
    }

    fn isolated(self, kind: Isolation) -> Piece {
        let exit = self.code.len() + 2;
        self.between(Op::Isolated { kind, exit }, Op::Succeed)
    }

    /// `choose` makes the instruction that goes on into `self` or skips to `other`.
    fn or(self, other: Piece, choose: &dyn Fn(usize) -> Op) -> Piece {
        let distance = self.code.len() + 2;
        let mut both = self.between(choose(distance), Op::Skip(other.code.len() + 1));
        both.code.extend(other.code);
        both.width = (both.width.0.min(other.width.0), both.width.1.max(other.width.1));
        both
    }

    fn append(&mut self, next: Piece) {
        self.code.extend(next.code);
        self.width = (self.width.0.saturating_add(next.width.0), self.width.1.saturating_add(next.width.1));
    }
}

struct Parser {
    text: Scanner,
    program: Program,
    /// Each group's width, once it is closed.
    widths: Vec<Option<(usize, usize)>>,
    /// Groups that conditions name, which may come later, with where they were named.
    conditions: Vec<(usize, usize)>,
    /// Inside a look-behind, the first group that is its own.
    look_behind_start: Option<usize>,
    /// Python reports this only of a pattern with no other fault.
    has_loose_look_behind: bool,
    is_bytes: bool,
    depth: usize,
}

pub fn parse(pattern: &str, flags: u32, is_bytes: bool) -> Parsed<Program> {
    let program = Program { code: Vec::new(), flags, names: vec![None], loops: 0 };
    let text = Scanner::new(pattern)?;
    let mut parser = Parser {
        text,
        program,
        widths: vec![None],
        conditions: Vec::new(),
        look_behind_start: None,
        has_loose_look_behind: false,
        is_bytes,
        depth: 0,
    };
    let code = parser.alternatives()?.code;
    if parser.text.peek().is_some() {
        return fault("unbalanced parenthesis", parser.text.at);
    }
    if let Some((group, position)) = parser.conditions.iter().find(|(group, _)| *group >= parser.widths.len()) {
        return fault(format!("invalid group reference {group}"), *position);
    }
    let conflict = match (is_bytes, parser.has(flag::UNICODE)) {
        (true, true) => "cannot use UNICODE flag with a bytes pattern",
        (false, _) if parser.has(flag::LOCALE) => "cannot use LOCALE flag with a str pattern",
        (false, true) if parser.has(flag::ASCII) => "ASCII and UNICODE flags are incompatible",
        _ if parser.has_loose_look_behind => {
            return Err(Fault::Syntax("look-behind requires fixed-width pattern".into(), None));
        }
        _ => {
            let flags = parser.program.flags | if parser.is_ascii() { 0 } else { flag::UNICODE };
            return Ok(Program { code, flags, ..parser.program });
        }
    };
    Err(Fault::Other(value_error(conflict)))
}

impl Parser {
    fn has(&self, flag: u32) -> bool {
        self.program.flags & flag != 0
    }

    fn is_ascii(&self) -> bool {
        self.is_bytes || self.has(flag::ASCII)
    }

    fn case(&self) -> Case {
        match (self.has(flag::IGNORE_CASE), self.is_ascii()) {
            (false, _) => Case::Exact,
            (true, true) => Case::IgnoreAscii,
            (true, false) => Case::Ignore,
        }
    }

    fn one_of(&self, members: Vec<Member>, is_negated: bool) -> Piece {
        let set = CharSet::new(members, is_negated, self.is_ascii(), self.case());
        Piece::of(Op::Run { set, least: 1, most: 1, is_lazy: false }, (1, 1))
    }

    fn alternatives(&mut self) -> Parsed<Piece> {
        let mut branches = vec![self.sequence(self.depth == 0)?];
        while self.text.eat('|') {
            branches.push(self.sequence(false)?);
        }
        Ok(branches.into_iter().rev().reduce(|later, branch| branch.or(later, &Op::Fork)).unwrap_or_default())
    }

    fn sequence(&mut self, may_set_flags: bool) -> Parsed<Piece> {
        let (mut whole, mut last) = (Piece::default(), None);
        let mut cannot_repeat = Some("nothing to repeat");
        while let Some(letter) = self.text.peek().filter(|letter| !"|)".contains(*letter)) {
            let start = self.text.at;
            self.text.at += 1;
            if self.has(flag::VERBOSE) && matches!(letter, ' ' | '\t'..='\r' | '#') {
                while letter == '#' && self.text.take().is_some_and(|skipped| skipped != '\n') {}
            } else if let Some((least, most)) = self.quantifier(letter)? {
                if let Some(reason) = cannot_repeat.replace("multiple repeat") {
                    return fault(reason, start);
                }
                last = last.map(|piece| self.repeat(piece, least, most));
            } else if let Some(piece) = self.atom(letter, may_set_flags && last.is_none())? {
                let is_anchor = letter != '(' && matches!(piece.code[..], [Op::Anchor(_)]);
                cannot_repeat = is_anchor.then_some("nothing to repeat");
                whole.append(last.replace(piece).unwrap_or_default());
            }
        }
        whole.append(last.unwrap_or_default());
        Ok(whole)
    }

    fn quantifier(&mut self, letter: char) -> Parsed<Option<(usize, usize)>> {
        match letter {
            '?' => return Ok(Some((0, 1))),
            '*' => return Ok(Some((0, UNBOUNDED))),
            '+' => return Ok(Some((1, UNBOUNDED))),
            '{' if self.text.peek() != Some('}') => {}
            _ => return Ok(None),
        }
        let start = self.text.at;
        let least = self.text.number(10, UNBOUNDED);
        let most = if self.text.eat(',') { self.text.number(10, UNBOUNDED) } else { least };
        if !self.text.eat('}') {
            self.text.at = start;
            return Ok(None);
        }
        if least.max(most) == Some(u32::MAX) {
            return Err(Fault::Other(overflow_error("the repetition number is too large")));
        }
        let (least, most) = (least.unwrap_or(0) as usize, most.map_or(UNBOUNDED, |most| most as usize));
        if least > most { fault("min repeat greater than max repeat", start) } else { Ok(Some((least, most))) }
    }

    fn repeat(&mut self, mut piece: Piece, least: usize, most: usize) -> Piece {
        let is_lazy = self.text.eat('?');
        piece.width = (piece.width.0.saturating_mul(least), piece.width.1.saturating_mul(most));
        if let [Op::Run { least: fewest @ 1, most: limit @ 1, is_lazy: laziness, .. }] = &mut piece.code[..] {
            (*fewest, *limit, *laziness) = (least, most, is_lazy);
        } else {
            if !is_lazy && self.text.peek() == Some('+') {
                piece = piece.isolated(Isolation::Atomic);
            }
            let (counter, length) = (self.program.loops, piece.code.len());
            self.program.loops += 1;
            piece = piece.between(Op::CountPass { counter, least }, Op::Back(length + 2));
            piece.code.insert(0, Op::Loop { counter, least, most, is_lazy, exit: length + 3 });
            piece.code.insert(0, Op::StartLoop(counter));
        }
        if !is_lazy && self.text.eat('+') { piece.isolated(Isolation::Atomic) } else { piece }
    }

    /// `None` for a comment or for flags.
    fn atom(&mut self, letter: char, may_set_flags: bool) -> Parsed<Option<Piece>> {
        let (start, by_line) = (self.text.at - 1, self.has(flag::MULTILINE));
        let anchor = match letter {
            '(' => return self.bracket(start, may_set_flags),
            '[' => return self.set(start).map(Some),
            '.' if self.has(flag::DOT_ALL) => return Ok(Some(self.one_of(Vec::new(), true))),
            '.' => return Ok(Some(self.one_of(vec![only('\n')], true))),
            '^' if by_line => Anchor::LineStart,
            '^' => Anchor::Start,
            '$' if by_line => Anchor::LineEnd,
            '$' => Anchor::EndOrFinalNewline,
            '\\' if self.text.eat('A') => Anchor::Start,
            '\\' if self.text.eat('Z') => Anchor::End,
            '\\' if let Some('b' | 'B') = self.text.peek() => {
                Anchor::Boundary { is_ascii: self.is_ascii(), is_negated: self.text.take() == Some('B') }
            }
            '\\' => {
                let member = match self.text.octal(true)? {
                    Some(code) => Member::Range(code, code),
                    None => match self.text.number(10, 2) {
                        Some(group) => return self.reference(group as usize, start + 1, start).map(Some),
                        None => self.escape()?,
                    },
                };
                return Ok(Some(self.one_of(vec![member], false)));
            }
            _ => return Ok(Some(self.one_of(vec![only(letter)], false))),
        };
        Ok(Some(Piece::of(Op::Anchor(anchor), (0, 0))))
    }

    fn reference(&self, group: usize, number_at: usize, start: usize) -> Parsed<Piece> {
        match self.widths.get(group) {
            Some(Some(width)) => {
                self.check_in_look_behind(group)?;
                Ok(Piece::of(Op::SameAsGroup { group, case: self.case() }, *width))
            }
            Some(None) => fault("cannot refer to an open group", start),
            None => fault(format!("invalid group reference {group}"), number_at),
        }
    }

    fn check_in_look_behind(&self, group: usize) -> Parsed<()> {
        match (self.look_behind_start, self.widths.get(group)) {
            (Some(_), None | Some(None)) => fault("cannot refer to an open group", self.text.at),
            (Some(first), _) if group >= first => {
                fault("cannot refer to group defined in the same lookbehind subpattern", self.text.at)
            }
            _ => Ok(()),
        }
    }

    /// An escape that means the same inside and outside a set, just after its backslash.
    fn escape(&mut self) -> Parsed<Member> {
        let (start, letter) = (self.text.at - 1, self.text.take().unwrap_or('\\'));
        let digits = match letter {
            'd' | 'D' | 's' | 'S' | 'w' | 'W' => return Ok(Member::Category(letter)),
            'x' => 2,
            'u' if !self.is_bytes => 4,
            'U' if !self.is_bytes => 8,
            'N' if !self.is_bytes => return Err(Fault::Other(unsupported("\\N{...} in a regular expression"))),
            _ if let Some(control) = control_character(letter) => return Ok(only(control)),
            _ if letter.is_ascii_alphanumeric() => return fault(format!("bad escape \\{letter}"), start),
            _ => return Ok(only(letter)),
        };
        match self.text.number(16, digits).filter(|_| self.text.at == start + 2 + digits) {
            Some(code @ ..0x11_0000) => Ok(Member::Range(code, code)),
            Some(_) => fault(format!("bad escape {}", self.text.since(start)), start),
            None => fault(format!("incomplete escape {}", self.text.since(start)), start),
        }
    }

    fn set_member(&mut self, start: usize) -> Parsed<Member> {
        match self.text.take() {
            Some('\\') => self.text.octal(false)?.map_or_else(|| self.escape(), |code| Ok(Member::Range(code, code))),
            Some(letter) => Ok(only(letter)),
            None => fault("unterminated character set", start),
        }
    }

    fn set(&mut self, start: usize) -> Parsed<Piece> {
        let (is_negated, mut members) = (self.text.eat('^'), Vec::new());
        while members.is_empty() || !self.text.eat(']') {
            let (member_at, first) = (self.text.at, self.set_member(start)?);
            if !self.text.eat('-') {
                members.push(first);
            } else if self.text.peek() == Some(']') {
                members.extend([first, only('-')]);
            } else {
                match (first, self.set_member(start)?) {
                    (Member::Range(low, _), Member::Range(high, _)) if low <= high => {
                        members.push(Member::Range(low, high))
                    }
                    _ => return fault(format!("bad character range {}", self.text.since(member_at)), member_at),
                }
            }
        }
        Ok(self.one_of(members, is_negated))
    }

    /// Parses with `inside` up to the bracket that closes the one at `start`.
    fn enclosed(&mut self, start: usize, inside: &dyn Fn(&mut Parser) -> Parsed<Piece>) -> Parsed<Piece> {
        self.depth += 1;
        if self.depth > DEEPEST {
            let hint = format!("RDD Playground limits a regex to {DEEPEST} nested groups.");
            return Err(Fault::Other(recursion_error("maximum recursion depth exceeded").with_hint(hint)));
        }
        let piece = inside(self)?;
        self.depth -= 1;
        if self.text.eat(')') { Ok(piece) } else { fault("missing ), unterminated subpattern", start) }
    }

    fn body(&mut self, start: usize) -> Parsed<Piece> {
        self.enclosed(start, &Parser::alternatives)
    }

    fn group(&mut self, start: usize, name: Option<String>) -> Parsed<Piece> {
        let group = self.widths.len();
        if let Some(earlier) = name.as_ref().and_then(|name| self.program.group_named(name)) {
            let name = str_repr(&name.unwrap_or_default());
            return fault(
                format!("redefinition of group name {name} as group {group}; was group {earlier}"),
                start + 4,
            );
        }
        self.program.names.push(name);
        self.widths.push(None);
        let piece = self.body(start)?;
        self.widths[group] = Some(piece.width);
        Ok(piece.between(Op::OpenGroup(group), Op::CloseGroup(group)))
    }

    fn known_group(&self, name: &str, position: usize) -> Parsed<usize> {
        check_name(name, position)?;
        self.program
            .group_named(name)
            .map_or_else(|| fault(format!("unknown group name {}", str_repr(name)), position), Ok)
    }

    fn bracket(&mut self, start: usize, may_set_flags: bool) -> Parsed<Option<Piece>> {
        if !self.text.eat('?') {
            return self.group(start, None).map(Some);
        }
        let prefix = self.text.peek().filter(|letter| "P<".contains(*letter)).inspect(|_| self.text.at += 1);
        let Some(kind) = self.text.take() else { return fault("unexpected end of pattern", self.text.at) };
        let piece = match (prefix, kind) {
            (Some('P'), '<') => {
                let name = self.text.name('>')?;
                check_name(&name, start + 4)?;
                self.group(start, Some(name))?
            }
            (Some('P'), '=') => {
                let name = self.text.name(')')?;
                self.reference(self.known_group(&name, start + 4)?, start + 4, start + 4)?
            }
            (None | Some('<'), '=' | '!') => {
                let outer_start = self.look_behind_start;
                self.look_behind_start = outer_start.or(prefix.map(|_| self.widths.len()));
                let piece = self.body(start)?;
                self.look_behind_start = outer_start;
                self.has_loose_look_behind |= prefix.is_some() && piece.width.0 != piece.width.1;
                let look = Isolation::Look { behind: prefix.map_or(0, |_| piece.width.0), is_negated: kind == '!' };
                Piece { width: (0, 0), ..piece.isolated(look) }
            }
            (None, ':') => self.body(start)?,
            (None, '>') => self.body(start)?.isolated(Isolation::Atomic),
            (None, '(') => self.conditional(start)?,
            (None, '#') => loop {
                match self.text.take() {
                    Some(')') => return Ok(None),
                    Some('\\') => self.text.at += 1,
                    Some(_) => {}
                    None => return fault("missing ), unterminated comment", start),
                }
            },
            (None, _) if kind == '-' || flag_named(kind).is_some() => return self.flags(start, may_set_flags),
            _ => {
                self.text.at += usize::from(kind == '\\');
                return fault(format!("unknown extension {}", self.text.since(start + 1)), start + 1);
            }
        };
        Ok(Some(piece))
    }

    fn conditional(&mut self, start: usize) -> Parsed<Piece> {
        let name = self.text.name(')')?;
        let group = name.parse().or_else(|_| self.known_group(&name, start + 3))?;
        if group == 0 {
            return fault("bad group number", start + 3);
        }
        self.check_in_look_behind(group)?;
        self.conditions.push((group, start + 3));
        self.enclosed(start, &|parser| {
            let matched = parser.sequence(false)?;
            let otherwise = if parser.text.eat('|') { parser.sequence(false)? } else { Piece::default() };
            if parser.text.peek() == Some('|') {
                return fault("conditional backref with more than two branches", parser.text.at);
            }
            Ok(matched.or(otherwise, &|distance| Op::SkipUnlessMatched { group, distance }))
        })
    }

    /// Reads flag letters, and gives them with the one of `endings` that follows.
    fn flag_letters(&mut self, endings: &str, complaint: &str) -> Parsed<(u32, char)> {
        let mut flags = 0;
        loop {
            match (self.text.at, self.text.take()) {
                (_, Some(letter)) if let Some(flag) = flag_named(letter) => flags |= flag,
                (_, Some(letter)) if endings.contains(letter) => return Ok((flags, letter)),
                (at, Some(letter)) if letter.is_alphabetic() => return fault("unknown flag", at),
                (at, _) => return fault(complaint, at),
            }
        }
    }

    fn flags(&mut self, start: usize, may_set_flags: bool) -> Parsed<Option<Piece>> {
        self.text.at = start + 2;
        let (outer, (added, ending)) = (self.program.flags, self.flag_letters("-:)", "missing -, : or )")?);
        let removed = match ending {
            ')' if may_set_flags => {
                self.program.flags |= added;
                return Ok(None);
            }
            ')' => return fault("global flags not at the start of the expression", start),
            '-' if !self.text.peek().is_some_and(char::is_alphabetic) => return fault("missing flag", self.text.at),
            '-' => self.flag_letters(":", "missing :")?.0,
            _ => 0,
        };
        let replaced = if added & flag::UNICODE == 0 { 0 } else { flag::ASCII };
        self.program.flags = (outer | added) & !(removed | replaced);
        let piece = self.body(start)?;
        self.program.flags = outer;
        Ok(Some(piece))
    }
}

fn only(letter: char) -> Member {
    Member::Range(letter.into(), letter.into())
}

fn flag_named(letter: char) -> Option<u32> {
    Some(match letter {
        'a' => flag::ASCII,
        'i' => flag::IGNORE_CASE,
        'L' => flag::LOCALE,
        'm' => flag::MULTILINE,
        's' => flag::DOT_ALL,
        'u' => flag::UNICODE,
        'x' => flag::VERBOSE,
        _ => return None,
    })
}
