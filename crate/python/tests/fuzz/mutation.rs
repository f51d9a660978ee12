//! Pieces of the recorded programs, and damage to them.

use std::path::Path;
use std::sync::LazyLock;

use fastrand::Rng;
use rdd_python::testing::files_under;

/// Separated by `·`.
const NOISE: &str = "(·)·[·]·{·}·,·:·;·.·=·:=·*·**·-·'·\"·'''·f'{·!r·\\·#·\n·\r·\r\n·\t· ·    ·\x0c·\0·é·😀·\u{a0}·\
    \u{200b}·\u{feff}·\u{2028}·“·’·0·-1·1e·0x·1_·1j·''·None·_·__x·__class__·super()·locals()·lambda · if · else · for · in ·\
    not ·yield ·return ·break·global ·nonlocal ·del ·class ·def · as ·print ·await ·@·->·%·!·?·>>> ·... ·In [1]: ";

/// Leaves out the folders whose programs wait, or take long to import.
static PROGRAMS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let folders = ["containers", "csv", "json", "language", "re", "text"];
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs");
    let mut paths: Vec<_> = folders.iter().flat_map(|folder| files_under(&root.join(folder))).collect();
    paths.retain(|path| path.extension().is_some_and(|it| it == "py"));
    paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
});

pub fn pick<'a>(rng: &mut Rng, choices: &'a str) -> &'a str {
    rng.choice(choices.split('·').collect::<Vec<_>>()).unwrap()
}

/// A few of a program's statements in a row, after the imports and definitions that they seem to use.
pub fn excerpt(rng: &mut Rng) -> String {
    let mut statements: Vec<String> = Vec::new();
    for line in rng.choice(PROGRAMS.iter()).unwrap().split_inclusive('\n') {
        let goes_on =
            [" ", "\n", ")", "]", "}", "else", "elif", "except", "finally"].iter().any(|it| line.starts_with(it));
        match statements.last_mut() {
            Some(last) if goes_on || last.lines().last().is_some_and(|it| it.starts_with('@')) => last.push_str(line),
            _ => statements.push(line.into()),
        }
    }
    let chosen = statements[rng.usize(..statements.len())..].iter().take(rng.usize(1..5)).cloned().collect::<String>();
    let is_used =
        |word: &String| word.len() > 1 && ["(", "."].iter().any(|next| chosen.contains(&(word.clone() + next)));
    let is_needed = |line: &&String| {
        let head = line.split(['(', '\n']).next().unwrap_or_default();
        ["import ", "from ", "def ", "class "].iter().any(|it| head.starts_with(it)) && words(head).iter().any(is_used)
    };
    statements.iter().filter(is_needed).take(4).cloned().collect::<String>() + &chosen
}

/// Runs of letters and digits, and each other character.
fn words(text: &str) -> Vec<String> {
    let is_word = |letter: &char| letter.is_alphanumeric() || *letter == '_';
    text.chars().collect::<Vec<_>>().chunk_by(|a, b| is_word(a) && is_word(b)).map(String::from_iter).collect()
}

pub fn damage(rng: &mut Rng, text: &str) -> String {
    let mut pieces = match rng.u8(..8) {
        0 => text.chars().map(String::from).collect(),
        1 => text.split_inclusive('\n').map(String::from).collect(),
        _ => words(text),
    };
    for _ in 0..rng.usize(1..4).min(pieces.len()) {
        let (at, other) = (rng.usize(..pieces.len()), rng.usize(..pieces.len()));
        let is_word = |piece: &&String| piece.starts_with(char::is_alphanumeric);
        match rng.u8(..9) {
            0 => pieces[at].clear(),
            1 => pieces.swap(at, other),
            2 => pieces[at] = pick(rng, NOISE).into(),
            3 => pieces[at].push_str(pick(rng, NOISE)),
            4 if rng.u8(..4) == 0 => pieces.truncate(at + 1),
            // One word for another mostly still compiles, and so reaches the machine.
            _ => {
                let word = pieces[other..].iter().find(is_word).cloned().unwrap_or_default();
                pieces[at..]
                    .iter_mut()
                    .find(|piece| is_word(&&**piece))
                    .into_iter()
                    .for_each(|it| it.clone_from(&word));
            }
        }
    }
    pieces.concat()
}
