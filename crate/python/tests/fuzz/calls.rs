//! Built-in functions, methods and operators, given awkward arguments.

use fastrand::Rng;
use rdd_python::prelude::*;
use rdd_python::testing::for_seeds;

use crate::{globals_of, new_vm, witness};

const CALLS_PER_SEED: usize = 500;

#[test]
fn any_call_ends_in_a_result_or_a_python_error() {
    for_seeds(1, |seed| {
        let (rng, mut vm) = (&mut Rng::with_seed(seed), new_vm());
        let globals = globals_of(&mut vm, include_str!("calls.py"));
        let call = globals.get_text("call").unwrap();
        let describe = globals.get_text("describe").unwrap();
        for _ in 0..CALLS_PER_SEED {
            let choices: Vec<Value> =
                (0..rng.choice([2, 3, 3, 3, 4, 4, 5]).unwrap()).map(|_| i64::from(rng.u16(..)).into()).collect();
            vm.fuel = u64::MAX;
            let text = vm.call(&describe, &choices).ok().unwrap();
            let _witness = witness(text.as_str().unwrap());
            vm.fuel = 3000;
            if let Err(error) = vm.call(&call, std::slice::from_ref(&text)) {
                assert_ne!(error.value().type_name().to_string(), "SyntaxError", "the case never ran");
            }
        }
    });
}
