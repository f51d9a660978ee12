//! Random values as bytes. A program cannot reach packed bytes, so only pickles are damaged.

use fastrand::Rng;
use rdd_python::pack::{Copier, Packed};
use rdd_python::testing::for_seeds;

use crate::mutation::{damage, pick};
use crate::{globals_of, new_vm, witness};

const PRELUDE: &str = "class Box:
    def __init__(self, item): self.item = item
    def __repr__(self): return f'Box({self.item!r})'
class Items(list): pass
def looped(item):
    loop = [item]
    loop.append(loop)
    return loop
";

fn scalar(rng: &mut Rng) -> String {
    match rng.u8(..6) {
        0 => format!("({}2**{} + {})", pick(rng, "·-"), rng.u8(..130), rng.i8(-1..2)),
        1 => format!("float('{:e}')", f64::from_bits(rng.u64(..))),
        // Short strings are stored in place, and a length takes a second byte from 128.
        2 | 3 => format!("'{}' * {} + 'x' * {}", pick(rng, "a·é·😀·\\0"), rng.u8(..18), pick(rng, "0·0·1·120")),
        4 => format!("b'\\xff' * {}", rng.u8(..140)),
        _ => pick(rng, "None·True·False·-0.0·()·range(9, 0, -2)·len·int·Box").into(),
    }
}

fn value(rng: &mut Rng, depth: u8) -> String {
    if depth == 0 || rng.u8(..4) == 0 {
        return scalar(rng);
    }
    let items: String = (0..rng.u8(..4)).map(|_| value(rng, depth - 1) + ", ").collect();
    let shapes =
        "[$]·($)·($)·Box([$])·Items([$])·looped(($))·[[$]] * 2·dict(zip([#, #, #], [$]))·({#}, frozenset([#]))";
    let mut shape = pick(rng, shapes).to_owned();
    while shape.contains('#') {
        shape = shape.replacen('#', &scalar(rng), 1);
    }
    shape.replace('$', &items)
}

#[test]
fn values_are_the_same_when_unpacked_or_copied() {
    for_seeds(300, |seed| {
        let text = format!("{PRELUDE}value = {}", value(&mut Rng::with_seed(seed), 4));
        let _witness = witness(&text);
        let (mut home, mut away) = (new_vm(), new_vm());
        let value = globals_of(&mut home, &text).get_text("value").unwrap();
        let arrived = Packed::of(&mut home, &value).ok().unwrap().first(&mut away).ok().unwrap();
        let returned = Packed::of(&mut away, &arrived).ok().unwrap().first(&mut home).ok().unwrap();
        let copied = Copier::default().copy(&mut home, &value).ok().unwrap();
        let [value, returned, copied] = [value, returned, copied].map(|it| home.repr(&it).ok().unwrap().to_string());
        assert_eq!([&returned, &copied], [&value; 2]);
    });
}

#[test]
fn pickles_load_when_whole_and_give_a_pickle_error_when_damaged() {
    for_seeds(10, |seed| {
        let (rng, mut vm) = (&mut Rng::with_seed(seed), new_vm());
        let text = format!(
            "{PRELUDE}import pickle
value = [{}]
line = pickle.dumps(value).decode()
assert repr(pickle.loads(line.encode())) == repr(value)
def load(line):
    try: pickle.loads(line.encode())
    except (pickle.UnpicklingError, EOFError, NotImplementedError, ImportError, AttributeError): pass",
            value(rng, 3)
        );
        let _witness = witness(&text);
        let globals = globals_of(&mut vm, &text);
        let [line, load] = ["line", "load"].map(|name| globals.get_text(name).unwrap());
        for _ in 0..20 {
            let damaged = damage(rng, line.as_str().unwrap());
            assert!(vm.call(&load, &[damaged.as_str().into()]).is_ok(), "loading {damaged}");
        }
    });
}
