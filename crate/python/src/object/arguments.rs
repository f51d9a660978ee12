//! The arguments of a call, and their checks with CPython's wording.

use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Args<'a> {
    /// The receiver of a native method; `None` for a function.
    pub this: &'a Value,
    pub positional: &'a [Value],
    /// Keywords, with their values at the same positions of `named`.
    pub names: &'a [Str],
    pub named: &'a [Value],
    /// For error messages.
    pub callee: &'static str,
    pub owner: Option<&'static ClassSpec>,
}

impl<'a> Args<'a> {
    #[inline]
    pub fn new(positional: &'a [Value]) -> Args<'a> {
        Args { this: &Value::None, positional, names: &[], named: &[], callee: "function", owner: None }
    }

    pub fn is_empty(&self) -> bool {
        self.positional.is_empty() && self.names.is_empty()
    }

    /// The receiver of a method of a native object's class, which the call has checked.
    pub fn this_as<T: NativeObject>(&self) -> &'a T {
        self.this.as_native().expect("a method's receiver is of its class")
    }

    pub fn keywords(&self) -> impl Iterator<Item = (&'a Str, &'a Value)> + use<'a> {
        self.names.iter().zip(self.named)
    }

    /// The first positional argument, and the call without it.
    pub fn split_first(self) -> Option<(&'a Value, Args<'a>)> {
        let (first, positional) = self.positional.split_first()?;
        Some((first, Args { positional, ..self }))
    }

    fn qualified_name(&self) -> String {
        self.owner.map_or_else(|| self.callee.to_owned(), |owner| format!("{}.{}", owner.name, self.callee))
    }

    /// Any number of positional arguments and no keywords.
    #[inline]
    pub fn all(&self) -> PyResult<&'a [Value]> {
        if self.names.is_empty() {
            Ok(self.positional)
        } else {
            Err(type_error(format!("{}() takes no keyword arguments", self.qualified_name())))
        }
    }

    /// Exactly `N` positional arguments.
    #[inline]
    pub fn exactly<const N: usize>(&self) -> PyResult<&'a [Value; N]> {
        self.all()?.try_into().map_err(|_| self.wrong_count(N, N))
    }

    /// `R` required and `O` optional arguments, all positional.
    #[inline]
    pub fn optional<const R: usize, const O: usize>(&self) -> PyResult<(&'a [Value; R], [Option<&'a Value>; O])> {
        match self.all()?.split_first_chunk() {
            Some((required, rest)) if rest.len() <= O => Ok((required, std::array::from_fn(|index| rest.get(index)))),
            _ => Err(self.wrong_count(R, R + O)),
        }
    }

    /// Required and optional parameters that may each be given by position or keyword.
    #[inline]
    pub fn bind<const R: usize, const O: usize>(
        &self,
        required: [&str; R],
        optional: [&str; O],
    ) -> PyResult<([&'a Value; R], [Option<&'a Value>; O])> {
        if self.names.is_empty()
            && let Some((first, rest)) = self.positional.split_first_chunk::<R>()
            && rest.len() <= O
        {
            return Ok((first.each_ref(), std::array::from_fn(|index| rest.get(index))));
        }
        let (mut first, mut rest) = ([None; R], [None; O]);
        self.fill(&required, &optional, &mut first, &mut rest)?;
        Ok((first.map(|value| value.unwrap_or(&Value::None)), rest))
    }

    /// Keyword-only parameters. The positional arguments are left to the caller.
    #[inline]
    pub fn only_keywords<const N: usize>(&self, names: [&str; N]) -> PyResult<[Option<&'a Value>; N]> {
        Ok(Args { positional: &[], ..*self }.bind([], names)?.1)
    }

    fn fill(
        &self,
        required: &[&str],
        optional: &[&str],
        first: &mut [Option<&'a Value>],
        rest: &mut [Option<&'a Value>],
    ) -> PyResult<()> {
        let (callee, most, given) = (self.callee, required.len() + optional.len(), self.positional.len());
        if given > most {
            let plural = if most == 1 { "" } else { "s" };
            return Err(type_error(format!("{callee}() takes at most {most} argument{plural} ({given} given)")));
        }
        for (slot, value) in first.iter_mut().chain(rest.iter_mut()).zip(self.positional) {
            *slot = Some(value);
        }
        for (name, value) in self.keywords() {
            let Some(index) = required.iter().chain(optional).position(|known| *known == name.as_str()) else {
                return Err(type_error(format!("'{name}' is an invalid keyword argument for {callee}()")));
            };
            let slot = if index < first.len() { &mut first[index] } else { &mut rest[index - first.len()] };
            if slot.replace(value).is_some() {
                let place = index + 1;
                return Err(type_error(format!(
                    "argument for {callee}() given by name ('{name}') and position ({place})"
                )));
            }
        }
        match first.iter().position(Option::is_none) {
            Some(index) => Err(type_error(format!(
                "{callee}() missing required argument '{}' (pos {})",
                required[index],
                index + 1
            ))),
            None => Ok(()),
        }
    }

    #[cold]
    fn wrong_count(&self, least: usize, most: usize) -> PyErr {
        let given = self.positional.len();
        type_error(match (least, most) {
            (0, 0) => format!("{}() takes no arguments ({given} given)", self.qualified_name()),
            (1, 1) => format!("{}() takes exactly one argument ({given} given)", self.qualified_name()),
            _ => {
                let (limit, count) = if given < least { ("at least ", least) } else { ("at most ", most) };
                let limit = if least == most { "" } else { limit };
                let plural = if count == 1 { "" } else { "s" };
                format!("{} expected {limit}{count} argument{plural}, got {given}", self.callee)
            }
        })
    }
}
