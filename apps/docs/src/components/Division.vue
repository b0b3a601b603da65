<script setup lang="ts">
import type { Move } from "@evenhand/core";
import type { Entry } from "@evenhand/report";
import { computed, nextTick, ref, watch } from "vue";
import { obstacle } from "../moves";
import type { Shown } from "../use-answer";

/** A bundle shows this many of its items, so that a huge one does not freeze the page. */
const MOST_CHIPS = 200;

const { shown } = defineProps<{ shown: Shown }>();
const emit = defineEmits<{ move: [move: Move] }>();

const division = computed(() => shown.view.division);
const root = ref<HTMLElement>();
const picked = ref<{ from: string; item: string; isSeveral: boolean }>();
/** The chip that the keyboard goes to once the move has been checked. */
let landing: string | undefined;

const chipKey = (person: string, item: string): string => JSON.stringify([person, item]);
const isPicked = (from: string, item: string): boolean =>
  picked.value?.from === from && picked.value.item === item;

const takers = computed(() => {
  if (!picked.value) return [];
  const { from, item } = picked.value;
  const { sheet } = shown.plan;
  return sheet.people
    .filter((name) => name !== from)
    .map((name) => ({ name, obstacle: obstacle(sheet, shown.result.assignments, name, item) }));
});

async function focus(find: (button: HTMLButtonElement) => boolean): Promise<void> {
  await nextTick();
  [...(root.value?.querySelectorAll("button") ?? [])].find(find)?.focus();
}

function pick(from: string, { name: item, text }: Entry): void {
  picked.value = isPicked(from, item) ? undefined : { from, item, isSeveral: text !== item };
  if (picked.value) focus((button) => !button.disabled && button.closest(".takers") !== null);
}

function putBack(): void {
  const key = picked.value && chipKey(picked.value.from, picked.value.item);
  picked.value = undefined;
  if (key) focus((button) => button.dataset.chip === key);
}

function give(to: string): void {
  if (!picked.value) return;
  landing = chipKey(to, picked.value.item);
  emit("move", { from: picked.value.from, to, item: picked.value.item, count: 1 });
}

watch(
  () => shown,
  () => {
    const key = landing;
    picked.value = landing = undefined;
    if (key) focus((button) => button.dataset.chip === key);
  },
);
</script>

<template>
  <div ref="root" class="scroller tall">
    <table class="listing division" @keydown.esc="putBack">
      <thead>
        <tr>
          <th scope="col">{{ division.columns.name }}</th>
          <th scope="col">{{ division.columns.entries }}: click one to move it</th>
          <th v-for="title in division.columns.figures" :key="title" scope="col" class="figure">{{ title }}</th>
        </tr>
      </thead>
      <tbody v-for="{ name, entries, figures } in division.rows" :key="name">
        <tr>
          <th scope="row"><span>{{ name }}</span></th>
          <td>
            <div class="row chips">
              <button
                v-for="entry in entries.slice(0, MOST_CHIPS)"
                :key="entry.name"
                type="button"
                class="chip"
                :data-chip="chipKey(name, entry.name)"
                :aria-expanded="isPicked(name, entry.name)"
                @click="pick(name, entry)"
              >
                {{ entry.text }}
              </button>
              <span v-if="entries.length === 0" class="hint">{{ division.empty }}</span>
              <span v-if="entries.length > MOST_CHIPS" class="hint">and {{ entries.length - MOST_CHIPS }} more</span>
            </div>
          </td>
          <td v-for="(figure, k) in figures" :key="k" class="figure">{{ figure }}</td>
        </tr>
        <tr v-if="picked?.from === name">
          <td :colspan="figures.length + 2">
            <fieldset class="inset row takers" :aria-label="`Give ${picked.item} to`">
              <span>Give {{ picked.item }}{{ picked.isSeveral ? " × 1" : "" }} to</span>
              <button v-for="taker in takers" :key="taker.name" type="button" class="primary" :disabled="!!taker.obstacle" @click="give(taker.name)">
                {{ taker.name }}{{ taker.obstacle ? ` (${taker.obstacle})` : "" }}
              </button>
              <button type="button" @click="putBack">Cancel</button>
            </fieldset>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="hint">{{ division.caption }}</p>
</template>

<style scoped>
.division tbody th {
  width: 1%;
  min-width: 4em;
}
.division tbody th span {
  display: block;
  width: max-content;
  max-width: min(12em, 25vw);
}
.chips {
  gap: 5px;
}
.division .chip {
  padding: 3px 11px;
  border-radius: 18px;
  overflow-wrap: anywhere;
}
.takers {
  border: 0;
  max-height: 12rem;
  overflow-y: auto;
}
</style>
