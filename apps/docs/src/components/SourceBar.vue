<script setup lang="ts">
import type { ReadOptions } from "@evenhand/core";
import { ref, shallowRef } from "vue";
import { EXAMPLES } from "../examples";
import type { Sources } from "../use-sources";
import ReadingOptions from "./ReadingOptions.vue";

const { sources } = defineProps<{ sources: Sources; canUndo: boolean }>();
defineEmits<{ undo: [] }>();
defineExpose({ open });

const { notice } = sources;
const panel = ref<"examples" | "import">();
const chooser = ref<HTMLInputElement>();
const text = ref("");
const file = shallowRef<File>();
const options = shallowRef<ReadOptions>({});

function toggle(name: "examples" | "import"): void {
  panel.value = panel.value === name ? undefined : name;
}

/** The panel stays open on a refusal, which an option may settle. */
async function read(): Promise<void> {
  const isTaken = await sources.read(file.value ?? new Blob([text.value]), options.value);
  panel.value = isTaken ? undefined : "import";
}

function open(source: File | string | undefined): void {
  if (source === undefined) return;
  if (panel.value !== "import") options.value = {};
  file.value = typeof source === "string" ? undefined : source;
  text.value = typeof source === "string" ? source : "";
  read();
}

function onChoose({ target }: Event): void {
  const input = target as HTMLInputElement;
  open(input.files?.[0]);
  input.value = "";
}
</script>

<template>
  <div class="row">
    <h2 class="grow">Your table</h2>
    <button type="button" :aria-expanded="panel === 'examples'" @click="toggle('examples')">Examples</button>
    <button type="button" :aria-expanded="panel === 'import'" @click="toggle('import')">Paste or open</button>
    <button type="button" :aria-disabled="!canUndo" @click="$emit('undo')">Undo</button>
  </div>
  <div v-if="panel === 'examples'" class="inset row">
    <button v-for="example in EXAMPLES" :key="example.title" type="button" @click="sources.example(example)">
      {{ example.title }}
    </button>
  </div>
  <div v-if="notice" class="notice row" :class="{ error: notice.isError }" :role="notice.isError ? 'alert' : 'status'">
    <div class="grow">
      <p v-for="line in notice.lines" :key="line">{{ line }}</p>
    </div>
    <button type="button" class="icon" aria-label="Dismiss" @click="notice = undefined">×</button>
  </div>
  <form v-if="panel === 'import'" class="inset stack" @submit.prevent="read">
    <label class="field">
      Paste cells from a spreadsheet, with their names
      <textarea v-model="text" rows="4" wrap="off" spellcheck="false" @input="file = undefined" />
    </label>
    <div class="row">
      <button type="button" @click="chooser?.click()">Open a file</button>
      <span class="hint grow">or drop one on this page: CSV, .xlsx, JSON, a form's or poll's export, PrefLib</span>
      <input ref="chooser" type="file" hidden @change="onChoose" />
    </div>
    <ReadingOptions v-model="options" />
    <div>
      <button type="submit" class="primary" :disabled="!file && !text.trim()">Read {{ file?.name ?? "the table" }}</button>
    </div>
  </form>
</template>

<style scoped>
@media (max-width: 440px) {
  h2.grow {
    flex-basis: 100%;
  }
}
</style>
