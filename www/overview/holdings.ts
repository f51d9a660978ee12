import type { CachedPartition, Caching, Stage, TaskRef, Trace } from "../runtime/trace.ts";

export interface HeldPartition extends CachedPartition {
  worker: number;
  /** The job that stored it. */
  job: number;
  /** A loss dropped it, and no task has stored it again. */
  isLost: boolean;
}

export interface HeldOutput extends TaskRef {
  worker: number;
}

/** What the workers keep between stages. */
export interface Holdings {
  cached: HeldPartition[];
  written: HeldOutput[];
}

/** Names the shuffle that a stage writes. A stage that repairs it ends in the same column. */
function shuffleOf(stage: Stage): number | undefined {
  return stage.shuffle ? stage.columns.at(-1)?.column : undefined;
}

/** The RDDs that are stored as checkpoints, which outlive any worker once their job has ended. */
export function checkpointsIn(trace: Trace): Set<number> {
  return new Set(
    trace.operations.flatMap(({ name, parents }) => (/^(checkpoint|localCheckpoint)$/.test(name) ? parents : [])),
  );
}

/** Replays the first `jobCount` jobs, up to `lastStage`. `cachings` are the calls made by then. */
export function holdingsAfter(trace: Trace, jobCount: number, lastStage: number, cachings: Caching[]): Holdings {
  const cached = new Map<string, HeldPartition>();
  const written = new Map<string, HeldOutput>();
  const releases = cachings.filter(({ keep }) => !keep);
  const release = (jobsBefore: number) => {
    for (const { operation } of releases.filter((call) => call.jobsBefore === jobsBefore)) {
      for (const [key, held] of cached) if (held.operation === operation) cached.delete(key);
    }
  };
  const store = (stage: Stage, id: number, job: number) => {
    for (const { worker, partition, cached: stored } of stage.tasks) {
      for (const one of stored) cached.set(`${one.operation} ${one.partition}`, { ...one, worker, job, isLost: false });
      if (stage.shuffle) written.set(`${shuffleOf(stage)} ${partition}`, { stage: id, partition, worker });
    }
  };
  const lose = (id: number) => {
    for (const loss of trace.losses.filter(({ afterStage }) => afterStage === id)) {
      for (const { operation, partition } of loss.cached) {
        const held = cached.get(`${operation} ${partition}`);
        if (held) held.isLost = true;
      }
      for (const [key, held] of written) if (held.worker === loss.worker) written.delete(key);
    }
  };

  trace.jobs.slice(0, jobCount).forEach((job, index) => {
    release(index);
    for (const id of job.stages) {
      const stage = trace.stages[id];
      if (!stage || id > lastStage) continue;
      if (!job.failed || id !== job.stages.at(-1)) store(stage, id, index);
      lose(id);
    }
  });
  release(jobCount);
  return { cached: [...cached.values()], written: [...written.values()] };
}
