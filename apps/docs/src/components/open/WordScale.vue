<script setup lang="ts">
import type { WordSummary } from "@evenhand/io";
import { nextTick, shallowRef, watch, watchEffect } from "vue";
import { entriesOf, numbered, type ScaleEntry, scaleOf, swapped, valueOfEntry } from "../../model/reading";

const { words, scale } = defineProps<{ words: WordSummary[]; scale?: string; higherIsBetter: boolean }>();
const emit = defineEmits<{ choose: [scale: string] }>();
const isWhole = defineModel<boolean>("whole");

const entries = shallowRef(entriesOf(words));
/** The reader's answer to a scale that was made here must not reorder the list under the user's hands. */
watch(
  () => words,
  () => {
    const isOwn = scale === scaleOf(entries.value) && words.length === entries.value.length;
    if (!isOwn) entries.value = entriesOf(words);
  },
);
watchEffect(() => (isWhole.value = entries.value.every(valueOfEntry)));

function set(next: ScaleEntry[]): void {
  entries.value = next;
  emit("choose", scaleOf(next));
}

async function move(from: number, to: number, { currentTarget }: Event): Promise<void> {
  if (!entries.value[to]) return;
  set(swapped(entries.value, from, to));
  await nextTick();
  (currentTarget as HTMLElement).focus();
}
</script>

<template>
  <fieldset v-if="entries.length > 0" class="stack tight words" aria-label="The words">
    <p class="hint">Its words, best first. {{ higherIsBetter ? "Higher" : "Lower" }} numbers are better, and x is cannot.</p>
    <div v-for="([word, text], k) in entries" :key="word" class="row">
      <button type="button" :aria-label="`Move ${word} up`" :aria-disabled="k === 0" @click="move(k, k - 1, $event)">↑</button>
      <button type="button" :aria-label="`Move ${word} down`" :aria-disabled="k === entries.length - 1" @click="move(k, k + 1, $event)">↓</button>
      <input
        class="short"
        :value="text"
        :aria-label="`Value of ${word}`"
        :aria-invalid="!valueOfEntry([word, text])"
        @input="set(entries.with(k, [word, ($event.target as HTMLInputElement).value]))"
      />
      <span class="grow">{{ word === "blank" ? "(a blank cell)" : word }}</span>
    </div>
    <div v-if="!isWhole && entries.length > 1"><button type="button" @click="set(numbered(entries, higherIsBetter))">Number them in this order</button></div>
  </fieldset>
</template>
