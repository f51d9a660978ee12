//! Seeded random files, read by `textFile` and `pickleFile`. See docs/fuzzing.md.

use std::sync::Arc;

use fastrand::Rng;
use rdd_engine::{Program, Stream};
use rdd_python::testing::{MemoryHost, STACK_BYTES, for_seeds};

const FILES_PER_SEED: usize = 25;

/// Runs `body` for each file, with its `name` and a number of `partitions`, and gives the lines printed.
fn printed_for(files: &[Vec<u8>], body: &str) -> Vec<String> {
    let host = Arc::new(MemoryHost::default());
    for (index, bytes) in files.iter().enumerate() {
        host.files.give(&index.to_string(), bytes.clone()).unwrap();
    }
    let source =
        format!("for index in range({}):\n name, partitions = str(index), index % 7 + 1\n {body}", files.len());
    let program = Program { source, cores: 2, ..Program::default() };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).build().unwrap();
    let outcome = pool.install(|| rdd_engine::run(&program, host.clone()));
    assert!(outcome.failure.is_none(), "{}", serde_json::to_string(&outcome.failure).unwrap());
    host.output(Stream::Stdout).lines().map(String::from).collect()
}

/// Lines, and a file that holds them in some encoding, with any line ends.
fn text_file(rng: &mut Rng) -> (Vec<String>, Vec<u8>) {
    let encoding = rng.u8(..5);
    let letters: Vec<char> = if encoding == 4 { "ab ,é€" } else { "ab ,é€日😀" }.chars().collect();
    // Each starts with a letter, so that no two line ends meet, and Windows-1252 never passes for UTF-8.
    let mut line = || (0..rng.usize(..6)).flat_map(|_| ['x', *rng.choice(&letters).unwrap()]).chain(['.']).collect();
    let lines: Vec<String> = (0..5).map(|_| line()).collect();
    let text: String = lines.iter().flat_map(|line| [line, rng.choice(["\n", "\r\n", "\r"]).unwrap()]).collect();
    let marked = format!("\u{feff}{text}");
    let bytes = match encoding {
        0 => text.into_bytes(),
        1 => marked.into_bytes(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.chars().map(|letter| u8::try_from(letter).unwrap_or(0x80)).collect(),
    };
    (lines, bytes)
}

fn damage(rng: &mut Rng, mut bytes: Vec<u8>, noise: &[u8]) -> Vec<u8> {
    for _ in 0..rng.usize(1..6) {
        let at = rng.usize(..=bytes.len());
        let end = bytes.len().min(at + rng.choice([0, 1, 1, 2, 99]).unwrap());
        bytes.splice(at..end, rng.choice(noise).copied());
    }
    bytes
}

#[test]
fn text_gives_its_lines_in_any_encoding() {
    for_seeds(2, |seed| {
        let rng = &mut Rng::with_seed(seed);
        let (lines, files): (Vec<_>, Vec<_>) = (0..FILES_PER_SEED).map(|_| text_file(rng)).unzip();
        let expected: Vec<String> = lines.iter().map(|lines| lines.join("|")).collect();
        assert_eq!(printed_for(&files, "print('|'.join(sc.textFile(name, partitions).collect()))"), expected);
    });
}

#[test]
fn damaged_text_gives_the_same_lines_however_it_is_split() {
    for_seeds(2, |seed| {
        let rng = &mut Rng::with_seed(seed);
        let mut damaged = || {
            let (_, bytes) = text_file(rng);
            damage(rng, bytes, b"\0\r\n\xff\xfe\xef\xbb\xbf\xd8\xdc\x81\xc3")
        };
        let files: Vec<_> = (0..FILES_PER_SEED).map(|_| damaged()).collect();
        let read = |count: &str| printed_for(&files, &format!("print(ascii(sc.textFile(name, {count}).collect()))"));
        assert_eq!(read("partitions * 3"), read("1"));
    });
}

#[test]
fn a_damaged_pickle_file_is_read_or_refused_by_name() {
    let sound =
        br#"["dict", ["tuple", 1.5, ["Row", ["list", "a"], ["tuple", ["bytes", 7]]]], ["tuple", "k", ["set"]]]"#;
    let body = "try: print(len(sc.pickleFile(name).collect()) >= 0)
 except Exception as error: print('pickle files that it did not write' in str(error) or ascii(error))";
    for_seeds(2, |seed| {
        let rng = &mut Rng::with_seed(seed);
        let files: Vec<_> = (0..FILES_PER_SEED).map(|_| damage(rng, sound.into(), b"[]{},\"19 \n\xff")).collect();
        assert_eq!(printed_for(&files, body), ["True"; FILES_PER_SEED]);
    });
}
