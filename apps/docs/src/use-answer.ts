import type { Move, Properties } from "@evenhand/core";
import { onUnmounted, type Ref, shallowRef, watch } from "vue";
import type { Answer, Mend } from "./jobs";
import { afterMoves } from "./moves";
import { divisionOf, type Plan } from "./plan";
import { Runner } from "./runner";
import type { PlanStore } from "./use-plan";

/** Milliseconds to wait for more typing before work starts. */
const PAUSE = 150;

export interface Shown extends Answer {
  /** The plan that this answers. */
  plan: Plan;
  /** For a division changed by hand: the verdicts on Evenhand's own, to show which were lost. */
  before?: Properties;
}

export interface AnswerStore {
  /** The latest answer. It is for the present plan only when the phase is `ready`. */
  shown: Readonly<Ref<Shown | undefined>>;
  phase: Readonly<Ref<"working" | "ready" | "stopped" | "refused">>;
  refusal: Readonly<Ref<string>>;
  /** For a hand-made division that fails its guarantee: a mend, or `none` once the search for one has ended. */
  mend: Readonly<Ref<Mend | "none" | undefined>>;
  trade(moves: Move[]): void;
  stop(): void;
  resume(): void;
}

/** Keeps an answer up to date with the plan. */
export function useAnswer({ plan, set }: PlanStore): AnswerStore {
  const runner = new Runner();
  const shown = shallowRef<Shown>();
  const phase = shallowRef<AnswerStore["phase"]["value"]>("working");
  const refusal = shallowRef("");
  const mend = shallowRef<Mend | "none">();
  const lastMoves = new WeakMap<Plan, Move>();
  let own: Shown | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function work(current: Plan): Promise<void> {
    const reply = await runner.run("divide", current);
    if ("cancelled" in reply) return;
    if ("error" in reply) {
      refusal.value = reply.error;
      phase.value = "refused";
      return;
    }
    const { result } = reply.value;
    const before = current.division && own?.plan.sheet.cells === current.sheet.cells ? own.result : undefined;
    shown.value = { ...reply.value, plan: current, before: before?.properties };
    phase.value = "ready";
    if (!current.division) own = shown.value;
    else if ([result.properties[result.guarantee], result.properties.po].some((v) => v?.status === "fails")) {
      const found = await runner.run("mend", current.sheet, result, lastMoves.get(current));
      if ("value" in found) mend.value = found.value ?? "none";
    }
  }

  function halt(next: "working" | "stopped"): void {
    clearTimeout(timer);
    runner.cancel();
    mend.value = undefined;
    phase.value = next;
  }

  function resume(): void {
    halt("working");
    const current = plan.value;
    if (current)
      timer = setTimeout(() => work(current), current.sheet === shown.value?.plan.sheet ? 0 : PAUSE);
  }

  watch(plan, resume, { flush: "sync" });
  onUnmounted(() => {
    clearTimeout(timer);
    runner.close();
  });

  return {
    shown,
    phase,
    refusal,
    mend,
    resume,
    stop: () => halt("stopped"),
    trade(moves) {
      if (phase.value !== "ready" || !shown.value) return;
      const { plan: current, result } = shown.value;
      const next = { ...current, division: divisionOf(current.sheet, afterMoves(result.assignments, moves)) };
      if (moves.length === 1) lastMoves.set(next, moves[0]);
      set(next);
    },
  };
}
