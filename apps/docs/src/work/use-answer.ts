import type { Move, Properties } from "@evenhand/core";
import { computed, type Ref, shallowRef, watch } from "vue";
import { type Fault, faultOfRefusal, type Refusal } from "../model/faults";
import type { Plan } from "../model/plan";
import { readPlan } from "../model/table";
import type { Answer, DivisionAnswer, Mend } from "./answer";
import { Latest, type Workers } from "./pool";
import { refusalOf } from "./wording";

/** Milliseconds to wait for more typing before work starts. */
const PAUSE = 150;

export type Shown<Kind extends Answer = Answer> = Kind & {
  /** The plan that this answers. */
  plan: Plan;
  /** For a division changed by hand: the verdicts on Evenhand's own, to show which were lost. */
  before?: Properties;
};

type Phase = "working" | "ready" | "stopped" | "refused";

export interface Answers {
  /** While work goes on, this is the answer before. Once it has ended, it is the present plan's or nothing. */
  shown: Readonly<Ref<Shown | undefined>>;
  phase: Readonly<Ref<Phase>>;
  /** A few words on the work under way. */
  progress: Readonly<Ref<string>>;
  faults: Readonly<Ref<Fault[]>>;
  refusal: Readonly<Ref<string>>;
  /** For a hand-made division that fails its guarantee: a mend, or `none` once the search for one has ended. */
  mend: Readonly<Ref<Mend | "none" | undefined>>;
  /** The moves by hand that made a plan, which a mend must not simply take back. */
  lastMoves: WeakMap<Plan, Move[]>;
  stop(): void;
  resume(): void;
}

/** Keeps an answer up to date with the plan of the document whose id is `id`. */
export function useAnswer(
  id: Ref<string | undefined>,
  plan: Ref<Plan | undefined>,
  workers: Workers,
): Answers {
  const shown = shallowRef<Shown>();
  const phase = shallowRef<Phase>("working");
  const progress = shallowRef("");
  const refused = shallowRef<Refusal>();
  const refusal = computed(() => refused.value?.text ?? "");
  const mend = shallowRef<Mend | "none">();
  const unread = computed(() => (plan.value ? readPlan(plan.value).faults : []));
  const faults = computed(() => {
    const placed = plan.value && refused.value && faultOfRefusal(plan.value, refused.value);
    return placed ? [placed] : unread.value;
  });
  const lastMoves = new WeakMap<Plan, Move[]>();
  const latest = new Latest();
  let own: Shown<DivisionAnswer> | undefined;

  async function work(current: Plan, signal: AbortSignal): Promise<void> {
    const onProgress = ({ phase }: { phase: string }): void => {
      progress.value = phase;
    };
    const answer = await workers.run("answer", current, { signal, onProgress });
    const isByHand = "result" in answer && !answer.fingerprint;
    const before =
      isByHand && own?.plan.sheet.cells === current.sheet.cells ? own.result.properties : undefined;
    shown.value = { ...answer, plan: current, before };
    phase.value = "ready";
    if (!("result" in answer)) return;
    const { result } = answer;
    if (!isByHand) own = { ...answer, plan: current };
    else if (answer.view.summary.status === "fails") {
      mend.value =
        (await workers.run(
          "mend",
          { plan: current, result, last: only(lastMoves.get(current)) },
          { signal },
        )) ?? "none";
    }
  }

  function end(next: "stopped" | "refused", why?: Refusal): void {
    latest.end();
    shown.value = undefined;
    refused.value = why;
    phase.value = next;
  }

  function resume(): void {
    const [current, signal] = [plan.value, latest.next()];
    mend.value = undefined;
    progress.value = "";
    refused.value = undefined;
    phase.value = "working";
    if (!current) return;
    const start = async (): Promise<void> => {
      if (signal.aborted) return;
      try {
        if (unread.value.length > 0) end("refused");
        else await work(current, signal);
      } catch (error) {
        if (!signal.aborted) end("refused", refusalOf(error));
      }
    };
    setTimeout(start, current.sheet === shown.value?.plan.sheet ? 0 : PAUSE);
  }

  watch(id, () => (shown.value = undefined), { flush: "sync" });
  watch([id, plan], resume, { flush: "sync" });
  return { shown, phase, progress, faults, refusal, mend, lastMoves, resume, stop: () => end("stopped") };
}

function only(moves: Move[] = []): Move | undefined {
  return moves.length === 1 ? moves[0] : undefined;
}
