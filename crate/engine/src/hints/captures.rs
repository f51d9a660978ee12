//! Notices a loop's variable that moved on between writing a function and sending it to the tasks.

use std::collections::BTreeMap;

use rdd_python::compile::Origin;
use rdd_python::prelude::*;

use super::hint;
use crate::driver::Driver;
use crate::trace::Span;
use crate::trace::preview::show;

/// Each keeps its variables' values alive until the run ends.
const MOST_DECLARATIONS: usize = 500;

/// By column.
#[derive(Default)]
pub struct Captures(BTreeMap<u32, Declaration>);

#[derive(Clone)]
struct Declaration {
    site: Span,
    function: Rc<Function>,
    variables: Vec<(Str, Value)>,
}

impl Captures {
    pub fn declare(&mut self, column: u32, site: Option<Span>, function: &Value) {
        if let (Some(site), Value::Function(function)) = (site, function)
            && function.code().source.origin == Origin::Program
            && self.0.len() < MOST_DECLARATIONS
        {
            let mut variables = function.outer_variables();
            variables.retain(|(_, value)| !matches!(value, Value::Unbound | Value::Module(_) | Value::Class(_)));
            if !variables.is_empty() {
                self.0.insert(column, Declaration { site, function: function.clone(), variables });
            }
        }
    }

    /// A variable that the column's function no longer sees as it was: its name, and its value then and now.
    fn late_variable(&self, column: u32) -> Option<(Span, Str, Value, Value)> {
        let Declaration { site, function, variables } = self.0.get(&column)?;
        let (name, then, now) = function.outer_variables().into_iter().find_map(|(name, now)| {
            let (_, then) = variables.iter().find(|(known, then)| *known == name && !then.is(&now))?;
            Some((name, then.clone(), now))
        })?;
        // The same call made again is what tells a loop from a variable that was changed on purpose.
        let is_in_loop = self.0.iter().any(|(other, declaration)| *other != column && declaration.site == *site);
        is_in_loop.then_some((*site, name, then, now))
    }
}

/// Call this as the columns' functions are packed.
pub fn check_captures(vm: &mut Vm, columns: &[u32]) -> PyResult<()> {
    let driver = Driver::of(vm)?;
    let late = columns.iter().find_map(|column| driver.observations.borrow().captures.late_variable(*column));
    let Some((site, name, then, now)) = late else { return Ok(()) };
    let (then, now) = (show(vm, &then).text, show(vm, &now).text);
    if then != now {
        driver.observations.borrow_mut().add(hint(
            "late-capture",
            Some(site),
            format!(
                "`{name}` was `{then}` when this function was written, but `{now}` when Spark sent it to the tasks. \
                 A function looks its variables up when it runs, and by then the loop had moved on."
            ),
            format!("Give each round its own copy, as a default: `lambda x, {name}={name}: …`."),
        ));
    }
    Ok(())
}
