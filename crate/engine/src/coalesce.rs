//! Decides which partitions `coalesce` joins.
//!
//! Spark joins neighbours, unless it knows where some partition's data is: cached, or in a written shuffle. Then it
//! balances them over groups with a seeded generator. In local mode there is one host, so a location is a yes or no.
//! What a lost worker held keeps its location, so that a loss changes no order.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Weak};

use crate::java_random::JavaRandom;
use crate::rdd::{Kind, Rdd, share};

/// Spark does not locate the output of a shuffle with this many senders or receivers.
const TOO_WIDE_TO_LOCATE: usize = 1000;

pub struct Grouping {
    /// The parent's partitions that each partition reads, in order.
    pub groups: Vec<Vec<usize>>,
    is_located: bool,
}

/// What was cached when the last job's last stage began. Spark's scheduler looks no further until the next job.
#[derive(Default)]
pub struct CacheSurvey {
    /// The weak reference keeps the address from being reused.
    partitions: HashMap<*const Rdd, (Weak<Rdd>, HashSet<usize>)>,
}

impl CacheSurvey {
    pub fn of(rdd: &Arc<Rdd>) -> CacheSurvey {
        let (mut survey, mut waiting) = (CacheSurvey::default(), vec![rdd]);
        while let Some(rdd) = waiting.pop() {
            let cached: HashSet<usize> = rdd.cache().iter().flat_map(|cache| cache.ever_stored()).collect();
            let is_complete = cached.len() == rdd.partitions();
            if survey.partitions.insert(Arc::as_ptr(rdd), (Arc::downgrade(rdd), cached)).is_none() && !is_complete {
                waiting.extend(rdd.narrow_parents());
            }
        }
        survey
    }

    fn is_cached(&self, rdd: &Rdd, partition: usize) -> bool {
        match self.partitions.get(&std::ptr::from_ref(rdd)) {
            Some((_, cached)) => cached.contains(&partition),
            None => rdd
                .cache()
                .as_ref()
                .is_some_and(|cache| cache.blocks.contains_key(&partition) || cache.lost.contains(&partition)),
        }
    }

    fn is_located(&self, rdd: &Rdd, partition: usize) -> bool {
        let (mut waiting, mut seen) = (vec![(rdd, partition)], HashSet::new());
        while let Some((rdd, partition)) = waiting.pop() {
            if self.is_cached(rdd, partition) || has_own_location(rdd, partition) {
                return true;
            }
            let inputs = rdd.inputs(partition).into_iter().map(|it| (&*rdd.narrow_parents()[it.parent], it.partition));
            waiting.extend(inputs.filter(|(parent, index)| seen.insert((std::ptr::from_ref(*parent), *index))));
        }
        false
    }
}

fn has_own_location(rdd: &Rdd, partition: usize) -> bool {
    match &rdd.kind {
        Kind::Shuffled(shuffle) => shuffle.output().as_ref().is_some_and(|output| {
            output.has_blocks_for(partition) && shuffle.partitions.max(shuffle.parent.partitions()) < TOO_WIDE_TO_LOCATE
        }),
        Kind::Coalesced { grouping, .. } => grouping.get().is_some_and(|grouping| grouping.is_located),
        _ => false,
    }
}

impl Grouping {
    pub fn of(parent: &Rdd, most: usize, survey: &CacheSurvey) -> Grouping {
        let total = parent.partitions();
        let count = total.min(most);
        let located: Vec<bool> = (0..total).map(|partition| survey.is_located(parent, partition)).collect();
        if located.contains(&true) {
            return Grouping { groups: balance(&located, count), is_located: true };
        }
        let neighbours = |group| (share(total, group, count)..share(total, group + 1, count)).collect();
        Grouping { groups: (0..count).map(neighbours).collect(), is_located: false }
    }
}

fn balance(located: &[bool], count: usize) -> Vec<Vec<usize>> {
    let (near, far): (Vec<usize>, Vec<usize>) = (0..located.len()).partition(|partition| located[*partition]);
    let (mut random, mut is_placed) = (JavaRandom::standard(7919), vec![false; located.len()]);
    let mut claim = |partition: &usize| !std::mem::replace(&mut is_placed[*partition], true);

    // Each group draws a located partition. One whose draw is taken gets the first that is free, located ones first.
    let drawn: Vec<Option<usize>> = (0..count)
        .map(|group| Some(near[if group == 0 { 0 } else { random.below(near.len()) }]).filter(&mut claim))
        .collect();
    let mut spares = near.iter().chain(&far).copied();
    let mut groups: Vec<Vec<usize>> =
        drawn.into_iter().map(|first| Vec::from_iter(first.or_else(|| spares.find(&mut claim)))).collect();

    // A located partition joins the smallest group. Any other joins the smaller of two drawn.
    let slack = (0.1 * located.len() as f64) as usize;
    for partition in (0..located.len()).filter(claim) {
        let size = |group: &usize| groups[*group].len();
        let [first, second] = [random.below(count), random.below(count)];
        let by_chance = if size(&first) < size(&second) { first } else { second };
        let smallest = located[partition].then(|| (0..count).min_by_key(size)).flatten();
        let chosen = smallest.filter(|smallest| size(smallest) < size(&by_chance) + slack).unwrap_or(by_chance);
        groups[chosen].push(partition);
    }
    groups
}
