import type { ReadOptions } from "@evenhand/core";
import { onMounted, onUnmounted, type Ref, shallowRef } from "vue";
import { EXAMPLES, type Example } from "./examples";
import { fromFragment } from "./link";
import { Runner } from "./runner";
import { loadPlan } from "./storage";
import type { PlanStore } from "./use-plan";

export interface Notice {
  isError: boolean;
  lines: string[];
}

export interface Sources {
  /** What the last reading skipped, assumed or refused. */
  notice: Ref<Notice | undefined>;
  /** Counts the tables that came from outside, so that the editor can start afresh for each. */
  arrivals: Readonly<Ref<number>>;
  /** Resolves to whether the table was taken. If not, the plan stays as it was. */
  read(source: Blob, options: ReadOptions): Promise<boolean>;
  example(example: Example): Promise<boolean>;
}

/** Brings tables in: at first the saved one or a link's, later files, pasted text and examples. */
export function useSources({ plan, set }: PlanStore): Sources {
  const runner = new Runner();
  const notice = shallowRef<Notice>();
  const arrivals = shallowRef(0);

  async function read(source: Blob, options: ReadOptions): Promise<boolean> {
    const name = source instanceof File ? source.name : undefined;
    const reply = await runner.run("read", source, { ...options, name });
    if ("error" in reply) notice.value = { isError: true, lines: [reply.error] };
    if (!("value" in reply)) return false;
    const { sheet, notes } = reply.value;
    notice.value = notes.length > 0 ? { isError: false, lines: notes } : undefined;
    set({ sheet, guarantee: "best", seed: 0 });
    arrivals.value++;
    return true;
  }

  const example = ({ csv, options = {} }: Example): Promise<boolean> => read(new Blob([csv]), options);

  async function openLink(): Promise<void> {
    const link = await fromFragment(location.hash);
    if (link && "plan" in link) {
      notice.value = undefined;
      set(link.plan);
      arrivals.value++;
      // From here on the saved plan is the newer one, and a reload must not go back to the link's.
      history.replaceState(history.state, "", location.pathname + location.search);
    }
    if (!plan.value) await example(EXAMPLES[0]);
    if (link && "error" in link) notice.value = { isError: true, lines: [link.error] };
  }

  onMounted(() => {
    const saved = loadPlan();
    if (saved) set(saved);
    openLink();
    addEventListener("hashchange", openLink);
  });
  onUnmounted(() => {
    removeEventListener("hashchange", openLink);
    runner.close();
  });
  return { notice, arrivals, read, example };
}
