//! A frame that is run a `yield` at a time.

use std::cell::RefCell;

use super::frame::{Frame, Pause};
use crate::builtins::exceptions::STOP_ITERATION;
use crate::prelude::*;

pub struct Generator {
    pub function: Rc<Function>,
    /// `None` once it has ended. Borrowed while it runs.
    suspended: RefCell<Option<Suspended>>,
}

struct Suspended {
    frame: Frame,
    /// The exception that it was handling when it yielded.
    handling: Option<PyErr>,
}

pub enum Resumed {
    Yielded(Value),
    Returned(Value),
}

impl Generator {
    pub(super) fn new(frame: Frame) -> Generator {
        Generator {
            function: frame.function.clone(),
            suspended: RefCell::new(Some(Suspended { frame, handling: None })),
        }
    }

    /// Makes the pending `yield` give a value or raise an error.
    pub fn resume(&self, vm: &mut Vm, sent: PyResult) -> PyResult<Resumed> {
        let mut state = self.suspended.try_borrow_mut().map_err(|_| value_error("generator already executing"))?;
        let Some(Suspended { frame, handling }) = &mut *state else {
            return sent.map(|_| Resumed::Returned(Value::None));
        };
        let thrown = match (sent, frame.counter) {
            (Ok(Value::None), 0) => None,
            (Ok(_), 0) => return Err(type_error("can't send non-None value to a just-started generator")),
            (Err(error), 0) => {
                *state = None;
                return Err(error);
            }
            (Ok(value), _) => {
                frame.registers[frame.awaiting as usize].replace(value);
                None
            }
            (Err(error), _) => Some(error),
        };

        let outer = vm.handling.clone();
        vm.handling = handling.take().or_else(|| outer.clone());
        let pause = vm.run(frame, thrown);
        let is_own = |inner: &PyErr| !outer.as_ref().is_some_and(|outer| outer.is(inner));
        *handling = vm.handling.take().filter(is_own);
        vm.handling = outer;

        if let Ok(Pause::Yield) = pause {
            return Ok(Resumed::Yielded(std::mem::take(&mut frame.result)));
        }
        let result = state.take().map(|ended| vm.retire(ended.frame));
        match pause {
            Ok(_) => Ok(Resumed::Returned(result.into())),
            Err(stop) if stop.is_a(&STOP_ITERATION) => {
                let error = runtime_error("generator raised StopIteration");
                error.state().context.replace(Some(stop.clone()));
                error.state().cause.replace(Some(stop));
                Err(error)
            }
            Err(error) => Err(error),
        }
    }
}
