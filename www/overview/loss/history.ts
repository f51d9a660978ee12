import type { Trace } from "../../runtime/trace.ts";
import type { PlannedLoss } from "../../runtime/types.ts";
import type { Place } from "../../steps/place.ts";
import { lossPlanOf } from "../jobs.ts";

interface Request {
  plan: PlannedLoss[];
  code: string;
  /** Where to go on: at the new loss, or at the place that an undo returns to. */
  resume: "loss" | Place;
}

/** Remembers the runs before a loss, to compare with them and to return to them. */
export class LossHistory {
  /** The run with no loss, if the present one came from it. */
  intact: Trace | null = null;
  private earlier: { plan: PlannedLoss[]; place: Place }[] = [];
  private request: Request | null = null;

  lose(trace: Trace, code: string, place: Place, plan: PlannedLoss[]): PlannedLoss[] {
    if (trace.losses.length === 0) this.intact = trace;
    this.earlier.push({ plan: lossPlanOf(trace), place });
    this.request = { plan, code, resume: "loss" };
    return plan;
  }

  /** A run that opened with losses has no history, and gives up its last one. */
  undo(trace: Trace, code: string, now: Place): PlannedLoss[] {
    const { plan, place } = this.earlier.pop() ?? { plan: lossPlanOf(trace).slice(0, -1), place: now };
    this.request = { plan, code, resume: place };
    return plan;
  }

  /** Takes in a new run. Gives null, and forgets everything, unless it is the one that was asked for. */
  receive(trace: Trace, code: string): Request["resume"] | null {
    const { request } = this;
    this.request = null;
    if (request?.code === code && JSON.stringify(request.plan) === JSON.stringify(lossPlanOf(trace))) {
      return request.resume;
    }
    this.intact = null;
    this.earlier = [];
    return null;
  }
}
