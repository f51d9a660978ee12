//! Turns text that is not UTF-8 into it. Real Spark would read such a file as gibberish.

use rdd_python::host::Host;

/// Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
/// How much of a file a guess looks at.
const SAMPLE_BYTES: usize = 64 << 10;

pub struct Converted {
    pub text: String,
    /// What the file is, in words for the learner.
    pub encoding: String,
}

/// `None` for UTF-8, even with a few damaged bytes, which Spark replaces.
pub fn to_utf8(host: &dyn Host, bytes: &[u8]) -> Option<Converted> {
    if let Some(text) = utf16(bytes) {
        return Some(Converted { text, encoding: "is UTF-16".into() });
    }
    if std::str::from_utf8(bytes).is_ok() {
        return None;
    }
    let (sound, damaged) = bytes.utf8_chunks().fold((0, 0), |(sound, damaged), chunk| {
        (sound + chunk.valid().chars().filter(|letter| !letter.is_ascii()).count(), damaged + chunk.invalid().len())
    });
    (damaged > sound && !bytes.contains(&0)).then(|| {
        let (label, text) = legacy(host, bytes);
        Converted { text, encoding: format!("is not UTF-8, and looks like {label}") }
    })
}

/// By its byte-order mark or, lacking one, by the zero half of most units.
fn utf16(bytes: &[u8]) -> Option<String> {
    let units = &bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks::<2>().0;
    let is_mostly = |half: usize| {
        let ascii =
            units.iter().filter(|unit| unit[1 - half] == 0 && matches!(unit[half], b'\t'..=b'\r' | b' '..=b'~'));
        units.len() > 1 && bytes.len().is_multiple_of(2) && 3 * ascii.count() > 2 * units.len()
    };
    let (unit_of, body): (fn([u8; 2]) -> u16, _) = match bytes {
        [0xFF, 0xFE, body @ ..] => (u16::from_le_bytes, body),
        [0xFE, 0xFF, body @ ..] => (u16::from_be_bytes, body),
        _ if is_mostly(0) => (u16::from_le_bytes, bytes),
        _ if is_mostly(1) => (u16::from_be_bytes, bytes),
        _ => return None,
    };
    let letters = char::decode_utf16(body.as_chunks().0.iter().copied().map(unit_of));
    Some(letters.map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

/// No code page marks its files, so this takes the first whose letters look like its language.
fn legacy(host: &dyn Host, bytes: &[u8]) -> (&'static str, String) {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let runs = sample.split(u8::is_ascii).filter(|run| !run.is_empty());
    let (count, total) = runs.fold((0, 0), |(count, total), run| (count + 1, total + run.len()));
    // Latin alphabets put one or two accented letters among plain ones. Others write whole words in high bytes.
    let is_latin = 2 * total < 5 * count;
    // Polish and its neighbours have letters where Windows-1252 has these signs.
    let is_central =
        sample.windows(2).any(|pair| pair[0].is_ascii_lowercase() && b"\xb3\xb9\xbf\x9f\x9d".contains(&pair[1]));

    type Guess = (&'static str, bool, fn(char) -> bool, f64);
    let guesses: [Guess; 6] = [
        ("shift_jis", true, |letter| ('ぁ'..='ヿ').contains(&letter), 0.2),
        ("windows-1250", is_latin && is_central, char::is_alphabetic, 0.8),
        ("euc-kr", !is_latin, |letter| ('가'..='힣').contains(&letter), 0.98),
        ("gbk", !is_latin && has_only_even_runs(sample), |letter| letter >= '\u{3000}', 0.9),
        ("windows-1251", !is_latin, |letter| ('а'..='я').contains(&letter), 0.5),
        ("koi8-r", !is_latin, |letter| ('а'..='я').contains(&letter), 0.5),
    ];
    let guessed = guesses.into_iter().filter(|guess| guess.1).find_map(|(label, _, is_typical, least_share)| {
        let text = host.decode(label, bytes)?;
        let letters = || text.chars().filter(|letter| !letter.is_ascii()).take(SAMPLE_BYTES);
        let share = letters().filter(|letter| is_typical(*letter)).count() as f64 / letters().count() as f64;
        (share >= least_share).then_some((label, text))
    });
    guessed.unwrap_or_else(|| ("windows-1252", windows_1252(bytes)))
}

fn has_only_even_runs(sample: &[u8]) -> bool {
    sample.split(u8::is_ascii).all(|run| run.len().is_multiple_of(2))
}

fn windows_1252(bytes: &[u8]) -> String {
    let extra = |byte: u8| WINDOWS_EXTRAS.chars().nth(usize::from(byte.checked_sub(0x80)?));
    bytes.iter().map(|byte| extra(*byte).unwrap_or(char::from(*byte))).collect()
}
