import type { ReadTableOptions } from "@evenhand/io";
import { onWatcherCleanup, type Ref, shallowRef, watch } from "vue";
import type { Workers } from "./pool";
import type { Preview, Source } from "./read";
import { refusalOf } from "./wording";

/** Reads a source again whenever the options change. Until that is done, `preview` is the one before. */
export function usePreview(
  source: Source,
  options: Ref<ReadTableOptions>,
  workers: Workers,
): { preview: Ref<Preview | undefined>; isBusy: Ref<boolean> } {
  const preview = shallowRef<Preview>();
  const isBusy = shallowRef(true);

  async function read(): Promise<void> {
    const reading = new AbortController();
    const { signal } = reading;
    onWatcherCleanup(() => reading.abort());
    isBusy.value = true;
    try {
      preview.value = await workers.run("preview", { ...source, options: options.value }, { signal });
    } catch (error) {
      if (signal.aborted) return;
      const message = refusalOf(error).text;
      const refusal = { code: "bad-table" as const, message, problem: message, remedies: [] };
      preview.value = { understood: [], headings: [], words: [], notes: [], asked: [], refusal };
    }
    isBusy.value = false;
  }

  watch(options, read, { immediate: true, flush: "sync" });
  return { preview, isBusy };
}
