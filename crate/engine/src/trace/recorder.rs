//! Records one lane: exact counts, and events until each column's allowance is spent.

use std::cell::{Cell, RefCell};
use std::num::NonZeroU64;

use rdd_python::builtins::exceptions::STOP_ITERATION;
use rdd_python::prelude::*;
use rdd_python::traceback::Report;

use super::preview::{clip, show};
use super::{Change, Count, Event, EventRef, Feed, Lane, Print, Shown};

/// The most events that one column keeps in one lane.
pub const EVENTS_PER_COLUMN: u32 = 24;
/// The events that a run may keep. A stage gets at most half of what is left, so later ones get some too.
pub const EVENTS_PER_RUN: u32 = 30_000;
const MOST_FEEDS: usize = 100;

/// The event that made a record, where that was kept.
pub type Origin = Option<Mark>;

/// An `EventRef` in one word, as every record carries one.
#[derive(Clone, Copy)]
pub struct Mark(NonZeroU64);

impl From<Mark> for EventRef {
    fn from(Mark(word): Mark) -> EventRef {
        EventRef { lane: (word.get() >> 32) as u32, event: word.get() as u32 - 1 }
    }
}

pub struct Record {
    pub value: Value,
    pub origin: Origin,
}

pub struct Recorder {
    lane: u32,
    allowance: u32,
    events: RefCell<Vec<Event>>,
    /// For each event, how many bytes the task had printed before it.
    printed_before: RefCell<Vec<usize>>,
    tallies: RefCell<Vec<Rc<Tally>>>,
    feeds: RefCell<Vec<Feed>>,
    /// The last error that a step raised, with its record and column.
    blame: RefCell<Option<(PyErr, Blame)>>,
}

#[derive(Clone, Default)]
pub struct Blame {
    pub column: Option<u32>,
    pub record: Option<Shown>,
}

struct Tally {
    column: u32,
    records: Cell<u64>,
    room: Cell<u32>,
    cut: Cell<bool>,
}

impl Recorder {
    pub fn new(lane: u32, allowance: u32) -> Rc<Recorder> {
        let (events, printed_before, tallies, feeds, blame) = Default::default();
        Rc::new(Recorder { lane, allowance, events, printed_before, tallies, feeds, blame })
    }

    /// A step with no column is hidden: its records keep the origin of its input.
    pub fn tap(self: &Rc<Self>, column: Option<u32>) -> Tap {
        let mut tallies = self.tallies.borrow_mut();
        let tally = column.map(|column| {
            tallies.iter().find(|tally| tally.column == column).cloned().unwrap_or_else(|| {
                let tally =
                    Rc::new(Tally { column, records: 0.into(), room: self.allowance.into(), cut: false.into() });
                tallies.push(tally.clone());
                tally
            })
        });
        Tap { recorder: self.clone(), tally }
    }

    pub fn blame_for(&self, error: &PyErr) -> Option<Blame> {
        let blame = self.blame.borrow();
        blame.as_ref().filter(|(blamed, _)| blamed.is(error)).map(|(_, blame)| blame.clone())
    }

    pub fn note_feed(&self, column: u32, parent: u32, partition: u32) {
        let mut feeds = self.feeds.borrow_mut();
        let own = || feeds.iter().filter(|feed| feed.column == column);
        let is_new = own().all(|feed| (feed.parent, feed.partition) != (parent, partition));
        if is_new && own().count() < EVENTS_PER_COLUMN as usize && feeds.len() < MOST_FEEDS {
            feeds.push(Feed { column, parent, partition, after_events: self.events.borrow().len() as u32 });
        }
    }

    fn first_prints(&self, printed: &str) -> Vec<Print> {
        let (before, mut start) = (self.printed_before.borrow(), 0);
        let lines = printed.split_inclusive('\n').take(self.allowance as usize).map(|line| {
            let after_events = before.partition_point(|bytes| *bytes <= start) as u32;
            start += line.len();
            Print { after_events, text: clip(line.trim_end_matches('\n')) }
        });
        lines.collect()
    }

    pub fn finish(&self, printed: &str) -> Lane {
        let count = |tally: &Rc<Tally>| Count {
            column: tally.column,
            records: tally.records.get() as f64,
            cut: tally.cut.get(),
        };
        Lane {
            id: self.lane,
            events: self.events.take(),
            counts: self.tallies.borrow().iter().map(count).collect(),
            feeds: self.feeds.take(),
            prints: self.first_prints(printed),
            printed_lines: printed.lines().count() as u32,
        }
    }
}

/// One column's access to the recorder.
#[derive(Clone)]
pub struct Tap {
    recorder: Rc<Recorder>,
    tally: Option<Rc<Tally>>,
}

impl Tap {
    /// Whether the next event is kept. Where it is not, the column counts as cut.
    #[inline]
    pub fn wants_event(&self) -> bool {
        self.tally.as_ref().is_some_and(|tally| {
            tally.cut.set(tally.room.get() == 0);
            !tally.cut.get()
        })
    }

    pub fn has_room(&self) -> bool {
        self.tally.as_ref().is_some_and(|tally| tally.room.get() > 0)
    }

    #[inline]
    pub fn note_cut(&self) {
        self.tally.iter().for_each(|tally| tally.cut.set(true));
    }

    pub fn column(&self) -> Option<u32> {
        self.tally.as_ref().map(|tally| tally.column)
    }

    pub fn is_cut(&self) -> bool {
        self.tally.as_ref().is_some_and(|tally| tally.cut.get())
    }

    /// Whether events were left out of a column that shows some.
    pub fn is_cut_short(&self) -> bool {
        self.recorder.allowance > 0 && self.is_cut()
    }

    #[inline]
    pub fn count(&self) {
        if let Some(tally) = &self.tally {
            tally.records.update(|records| records + 1);
        }
    }

    /// Counts a record that leaves the column, and notes it.
    #[inline(always)]
    pub fn emit(&self, vm: &mut Vm, value: Value, from: &[Origin]) -> Record {
        self.count();
        match self.tally {
            None => Record { value, origin: from.last().copied().flatten() },
            Some(_) if self.wants_event() => self.emit_noted(vm, value, from),
            Some(_) => Record { value, origin: None },
        }
    }

    #[cold]
    fn emit_noted(&self, vm: &mut Vm, value: Value, from: &[Origin]) -> Record {
        Record { origin: self.event(vm, &value, from, Change::Record), value }
    }

    #[inline]
    pub fn dropped(&self, vm: &mut Vm, input: &Record) {
        if self.wants_event() {
            self.event(vm, &input.value, &[input.origin], Change::Drop);
        }
    }

    /// Keeps an event whatever the allowance.
    #[cold]
    pub fn event(&self, vm: &mut Vm, value: &Value, from: &[Origin], change: Change) -> Origin {
        let tally = self.tally.as_ref()?;
        tally.room.update(|room| room.saturating_sub(1));
        let event = Event {
            column: tally.column,
            value: show(vm, value),
            from: from.iter().flatten().map(|mark| EventRef::from(*mark)).collect(),
            change,
        };
        self.recorder.printed_before.borrow_mut().push(vm.captured.as_ref().map_or(0, String::len));
        let mut events = self.recorder.events.borrow_mut();
        events.push(event);
        NonZeroU64::new(u64::from(self.recorder.lane) << 32 | events.len() as u64).map(Mark)
    }

    /// Notes the record that a step failed on, unless the error only passes through from an earlier step.
    #[cold]
    pub fn failed(&self, vm: &mut Vm, input: Option<&Record>, mut error: PyErr) -> PyErr {
        if self.recorder.blame_for(&error).is_some() {
            return error;
        }
        if error.is_a(&STOP_ITERATION) {
            let stop = std::mem::replace(&mut error, runtime_error(STOPPED));
            error.state().traceback.replace(stop.state().traceback.take());
        }
        if let Some(input) = input {
            let change = Change::Fail { error: Report::new(vm, &error).last_line() };
            self.event(vm, &input.value, &[input.origin], change);
        }
        let blame = Blame { column: self.column(), record: input.map(|it| show(vm, &it.value)) };
        self.recorder.blame.replace(Some((error.clone(), blame)));
        error
    }
}

const STOPPED: &str = "[STOP_ITERATION_OCCURRED] Caught StopIteration thrown from user's code; failing the task: ";
