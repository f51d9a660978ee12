//! A list's items.

use std::cell::RefCell;

use super::dropping::release_item;
use crate::value::Value;

/// Never hold a borrow of one while Python code can run.
#[derive(Default)]
pub struct List(RefCell<Vec<Value>>);

impl List {
    #[inline]
    pub fn new(items: Vec<Value>) -> List {
        List(RefCell::new(items))
    }
}

impl std::ops::Deref for List {
    type Target = RefCell<Vec<Value>>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl Drop for List {
    fn drop(&mut self) {
        self.0.get_mut().drain(..).for_each(release_item);
    }
}
