//! Damaged programs and pasted text. Debug builds also verify all the code that compiles.

use std::sync::Arc;

use fastrand::Rng;
use rdd_python::compile::{Mode, Source};
use rdd_python::paste;
use rdd_python::testing::for_seeds;
use rdd_python::traceback::Report;

use crate::mutation::{damage, excerpt, pick};
use crate::{new_vm, witness};

const FUEL: u64 = 3000;
const LINE_STARTS: &str = ">>> ·>>> ·... ·...·>>>·In [1]: ·   ...: ·Out[1]: ·%time ·%timeit -n 1 ·%%time·!·$ ·  ·\u{a0}·\
    \u{feff}·\u{3000}·```·%pyspark···";

fn run_to_any_end(source: Source) {
    let (mut vm, source) = (new_vm(), Arc::new(source));
    let main = vm.main_module(&source.name);
    vm.fuel = FUEL;
    let Err(error) = vm.run_source(&source, Mode::Notebook, &main) else { return };
    vm.fuel = FUEL;
    let report = Report::new(&mut vm, &error);
    assert!(report.text().contains(&report.last_line()));
    if let Some(span) = report.program_span() {
        assert!(source.text.get(span.start as usize..span.end as usize).is_some(), "{span:?} is not in the source");
    }
}

#[test]
fn damaged_programs_end_in_a_result_or_a_python_error() {
    for_seeds(300, |seed| {
        let rng = &mut Rng::with_seed(seed);
        let sound = excerpt(rng);
        let text = damage(rng, &sound);
        let _witness = witness(&text);
        run_to_any_end(paste::program("case.py", &text));
    });
}

fn pasted_text(rng: &mut Rng) -> String {
    let (usual, ending) = (pick(rng, LINE_STARTS), pick(rng, "\n·\n·\r\n·\r"));
    let mut text = String::new();
    for line in excerpt(rng).lines().rev().take(6).collect::<Vec<_>>().into_iter().rev() {
        let line: String = line.chars().take(80).collect();
        text.extend([if rng.u8(..3) > 0 { usual } else { pick(rng, LINE_STARTS) }, &line, ending]);
    }
    damage(rng, &text)
}

#[test]
fn pasted_text_keeps_its_lines_and_offsets_lead_back_to_it() {
    for_seeds(300, |seed| {
        let typed = pasted_text(&mut Rng::with_seed(seed));
        let _witness = witness(&typed);
        let source = paste::program("case.py", &typed);
        let lines = |text: &str| text.replace("\r\n", "\n").matches(['\n', '\r']).count();
        assert_eq!(lines(&source.text), lines(&typed), "it became {:?}", source.text);
        let mut last = 0;
        for (offset, letter) in source.text.char_indices() {
            let at = source.typed_before(offset as u32).len();
            // The clean-up writes only spaces, line ends and `pass`.
            if !" \npas".contains(letter) {
                assert!(at >= last && typed[at..].starts_with(letter), "{letter:?} at {offset} leads to {at}");
                last = at;
            }
        }
        run_to_any_end(source);
    });
}
