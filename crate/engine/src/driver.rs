//! The state of one run on the driver's thread.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use rdd_python::compile::{self, Source};
use rdd_python::host::Host;
use rdd_python::pack::Packed;
use rdd_python::prelude::*;

use crate::coalesce::CacheSurvey;
use crate::hints::Observations;
use crate::program::{Program, Progress};
use crate::scheduler::{Cluster, Reporter};
use crate::trace::recorder::{EVENTS_PER_COLUMN, EVENTS_PER_RUN};
use crate::trace::{Lane, Span, TRACE_VERSION, Trace};

pub struct Driver {
    pub source: Arc<Source>,
    pub cluster: Cluster,
    pub seed: u64,
    pub reporter: Reporter,
    pub observations: RefCell<Observations>,
    pub started_ms: f64,
    pub trace: RefCell<Trace>,
    pub cache_survey: RefCell<CacheSurvey>,
    /// The context's local properties, as a dict for tasks to read.
    pub properties: RefCell<Arc<Packed>>,
    lanes: Cell<u32>,
    events_left: Cell<u32>,
    is_ascii: bool,
}

impl Driver {
    pub fn new(source: Arc<Source>, program: &Program, host: &dyn Host, watcher: Box<dyn Fn(&Progress)>) -> Driver {
        Driver {
            is_ascii: source.typed_before(source.text.len() as u32).is_ascii(),
            source,
            cluster: Cluster::new(program.cores.max(1), program.losses.clone()),
            seed: program.seed.map_or_else(|| host.entropy(), u64::from),
            reporter: Reporter::new(watcher),
            observations: RefCell::default(),
            started_ms: host.now_ms(),
            trace: RefCell::new(Trace { version: TRACE_VERSION, ..Trace::default() }),
            cache_survey: RefCell::default(),
            properties: RefCell::default(),
            lanes: Cell::new(0),
            events_left: Cell::new(EVENTS_PER_RUN),
        }
    }

    pub fn of(vm: &Vm) -> PyResult<Rc<Driver>> {
        let driver = vm.extension.clone().and_then(|extension| extension.downcast().ok());
        driver.ok_or_else(|| runtime_error("SparkContext should only be created and accessed on the driver."))
    }

    /// Reserves ids for lanes, and gives the first.
    pub fn new_lanes(&self, count: usize) -> u32 {
        self.lanes.replace(self.lanes.get() + count as u32)
    }

    /// How many events each of this many columns may keep. It is fixed before tasks start, so threads cannot sway it.
    pub fn allowance(&self, columns: usize) -> u32 {
        (self.events_left.get() as usize / 2 / columns.max(1)).min(EVENTS_PER_COLUMN as usize) as u32
    }

    pub fn spend(&self, lane: &Lane) {
        self.events_left.update(|left| left.saturating_sub(lane.events.len() as u32));
    }

    /// The call that the program is making, unless the set-up script is what runs.
    pub fn site(&self, vm: &Vm) -> Option<Span> {
        (vm.site.end > 0).then(|| self.span(vm.site))
    }

    pub fn jobs_so_far(&self) -> u32 {
        self.trace.borrow().jobs.len() as u32
    }

    pub fn span(&self, span: compile::Span) -> Span {
        let utf16 = |offset: u32| match self.source.typed_before(offset) {
            before if self.is_ascii => before.len() as u32,
            before => before.encode_utf16().count() as u32,
        };
        Span { start: utf16(span.start), end: utf16(span.end), line: self.source.line_number(span.start) as u32 }
    }
}
