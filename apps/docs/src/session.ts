import { computed, type InjectionKey, inject, type Ref, shallowRef } from "vue";
import type { Fault } from "./model/faults";
import type { Plan } from "./model/plan";
import type { Ask } from "./share/collect";
import { Library } from "./store/library";
import { type Doc, Shelf } from "./store/shelf";
import { startWorkers, type Workers } from "./work/pool";
import type { Source } from "./work/read";
import { type Answers, useAnswer } from "./work/use-answer";

/** What the page last had to say. The next change clears it. */
export interface Notice {
  lines: string[];
  isError?: boolean;
  action?: { label: string; run(): void };
}

export type Panel = "tables" | "examples" | "open" | "collect";

/** What the parts of the page share. */
export interface Session {
  library: Library;
  workers: Workers;
  answers: Answers;
  /** The open document and its plan. The parts that use them are drawn only when there is one. */
  doc: Readonly<Ref<Doc>>;
  plan: Readonly<Ref<Plan>>;
  notice: Ref<Notice | undefined>;
  panel: Ref<Panel | undefined>;
  source: Ref<Source | undefined>;
  /** A request to rate, which takes the page's place. */
  ask: Ref<Ask | undefined>;
  /** Set to bring a cell or a control into view and give it the keyboard. */
  wanted: Ref<Pick<Fault, "key" | "place"> | undefined>;
  change(label: string, plan: Plan, field?: string): void;
  travel(way: "past" | "future"): void;
  /** Shows another table, and clears what was said of this one. */
  switchTo(open: () => unknown): void;
}

export const SESSION: InjectionKey<Session> = Symbol("session");

export function useSession(): Session {
  return inject(SESSION) as Session;
}

export function createSession(): Session {
  const notice = shallowRef<Notice>();
  const panel = shallowRef<Panel>();
  const source = shallowRef<Source>();
  const library = new Library(new Shelf(globalThis), (text) => {
    notice.value = { lines: [text], isError: true };
  });
  const workers = startWorkers();
  const doc = library.current as Ref<Doc>;
  const plan = computed(() => doc.value?.present);
  const id = computed(() => doc.value?.id);
  return {
    library,
    workers,
    answers: useAnswer(id, plan, workers),
    doc,
    plan,
    notice,
    panel,
    source,
    ask: shallowRef(),
    wanted: shallowRef(),
    change(label, next, field) {
      notice.value = undefined;
      library.change(label, next, field);
    },
    travel(way) {
      notice.value = undefined;
      const label = library.travel(way);
      if (label) notice.value ??= { lines: [`${way === "past" ? "Undone" : "Redone"}: ${label}.`] };
    },
    switchTo(open) {
      notice.value = panel.value = source.value = undefined;
      open();
    },
  };
}
