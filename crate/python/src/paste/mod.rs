//! Makes a program of text pasted from a shell session, a notebook or a web page.
//!
//! Each line stays on its line. Strings, and programs that are valid as they are, change only in that each line end
//! becomes `\n`, which is how Python reads it.

mod commands;
mod lexical;
mod lines;
mod transcript;

use lines::{Kind, Line};

use crate::compile::{self, Origin, Source};

/// How a source differs from the text that was pasted.
pub struct Paste {
    typed: String,
    /// After each change, an offset in the source and the same place in `typed`.
    anchors: Vec<(usize, usize)>,
    /// The lines on which a bare expression prints its value. Sorted.
    echoed_lines: Vec<usize>,
    /// What was skipped, in sentences for the learner.
    pub notes: Vec<String>,
}

impl Paste {
    /// The pasted text that comes before an offset in the source.
    pub fn typed_before(&self, offset: u32) -> &str {
        let passed = &self.anchors[..self.anchors.partition_point(|(at, _)| *at <= offset as usize)];
        let (from, to) = passed.last().copied().unwrap_or_default();
        &self.typed[..self.typed.floor_char_boundary(to + offset as usize - from)]
    }

    pub fn echoes(&self, line: usize) -> bool {
        self.echoed_lines.binary_search(&line).is_ok()
    }
}

/// What runs of a pasted text, line for line.
pub struct Pasted {
    pub text: String,
    /// The lines, from 1, on which a bare expression prints its value.
    pub echoed_lines: Vec<usize>,
}

pub fn read(typed: &str) -> Pasted {
    let Source { text, paste, .. } = program("", typed);
    Pasted { text, echoed_lines: paste.map(|paste| paste.echoed_lines).unwrap_or_default() }
}

/// The source of the main program.
pub fn program(name: &str, typed: &str) -> Source {
    let mut lines = lines::read(typed);
    let mut paste = Paste { typed: typed.into(), anchors: Vec::new(), echoed_lines: Vec::new(), notes: Vec::new() };
    let mut text = rewrite(&lines, &mut paste);
    if text != typed && compile::parses(typed) {
        lines = lines::untouched(typed).collect();
        text = rewrite(&lines, &mut paste);
    }
    if text == typed {
        return Source::new(name, typed, Origin::Program);
    }
    paste.echoed_lines = (1..).zip(&lines).filter(|(_, line)| line.echoes).map(|(number, _)| number).collect();
    paste.notes = notes(&lines);
    Source::new(name, &text, Origin::Program).pasted_as(paste)
}

fn rewrite(lines: &[Line], paste: &mut Paste) -> String {
    let mut text = String::new();
    paste.anchors.clear();
    for line in lines {
        paste.anchors.push((text.len(), line.start));
        let kept = match line.kind {
            Kind::Code => line.code(),
            // A skipped command may be all that a block holds.
            Kind::Command(_) => &line.code()[..line.code().len() - line.code().trim_start().len()],
            Kind::RestOfCommand | Kind::Output => "",
        };
        let mut odd_spaces = line.odd_spaces.iter().skip_while(|at| **at < line.start).peekable();
        for (at, letter) in kept.char_indices().map(|(at, letter)| (line.start + at, letter)) {
            if odd_spaces.next_if_eq(&&at).is_some() {
                text.extend(letter.is_whitespace().then_some(' '));
            } else if !line.cut.contains(&at) {
                text.push(letter);
                continue;
            }
            paste.anchors.push((text.len(), at + letter.len_utf8()));
        }
        if matches!(line.kind, Kind::Command(_)) && !kept.is_empty() {
            text.push_str("pass");
        }
        paste.anchors.push((text.len(), line.start + line.code().len()));
        text.extend(line.has_ending.then_some('\n'));
    }
    text
}

fn notes(lines: &[Line]) -> Vec<String> {
    let (mut notes, mut output) = (Vec::new(), Vec::new());
    for (number, line) in (1_usize..).zip(lines) {
        match line.kind {
            Kind::Command(what) => notes.push(format!("Line {number} is {what}, and is skipped.")),
            Kind::Output if !line.code().trim().is_empty() => output.push(number),
            Kind::Code if line.text.contains("%timeit") && !line.cut.is_empty() => {
                notes.push(format!("Line {number} runs once, without %timeit."));
            }
            _ => {}
        }
    }
    let runs = output.chunk_by(|before, after| before + 1 == *after).map(|run| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    });
    match (output.len(), runs.collect::<Vec<_>>().join(", ")) {
        (0, _) => {}
        (1, listed) => notes.push(format!("Line {listed} looks like pasted output, and is skipped.")),
        (_, listed) => notes.push(format!("Lines {listed} look like pasted output, and are skipped.")),
    }
    notes
}
