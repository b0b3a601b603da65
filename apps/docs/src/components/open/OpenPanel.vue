<script setup lang="ts">
import { onMounted, ref, useTemplateRef, watch } from "vue";
import { openFile, openText } from "../../arrivals";
import { useSession } from "../../session";
import FileButton from "../FileButton.vue";
import Preview from "./Preview.vue";

const session = useSession();
const { source } = session;
const box = useTemplateRef("box");
const text = ref("");

/** Each source gets a preview of its own, so no choice made for one reaches the next. */
const count = ref(0);
watch(source, () => count.value++);
onMounted(() => box.value?.focus({ preventScroll: true }));

function read(): void {
  openText(session, text.value);
  text.value = "";
}

/** What is pasted into the empty box is read at once. */
function onInput(event: Event): void {
  const { inputType, target } = event as InputEvent;
  const wasEmpty = text.value === "";
  text.value = (target as HTMLTextAreaElement).value;
  if (wasEmpty && inputType === "insertFromPaste") read();
}
</script>

<template>
  <Preview v-if="source" :key="count" :source="source" />
  <form v-else class="inset stack" @submit.prevent="read">
    <label class="field">
      Paste cells from a spreadsheet, with their names, or a link
      <textarea ref="box" :value="text" rows="3" wrap="off" spellcheck="false" @input="onInput" />
    </label>
    <div class="row">
      <button v-if="text.trim()" type="submit" class="primary">Read it</button>
      <FileButton label="Open a file" @choose="openFile(session, $event)" />
      <span class="hint grow">or drop one on this page: a spreadsheet, JSON, or what a form, a poll or a conference system exports</span>
    </div>
  </form>
</template>
