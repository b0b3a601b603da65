<script setup lang="ts">
import { computed, nextTick, ref, shallowReactive, useTemplateRef, watch } from "vue";
import { tidy } from "../../model/names";
import type { DivisionAnswer } from "../../work/answer";
import type { Shown } from "../../work/use-answer";
import Takers from "./Takers.vue";

/** A bundle shows this many of its items at a time, so that a huge one does not freeze the page. */
const CHIPS = 200;

const { shown } = defineProps<{ shown: Shown<DivisionAnswer> }>();

const division = computed(() => shown.view.division);
/** Payments belong to the division that they were worked out for. */
const isFixed = computed(() => shown.plan.sheet.money !== undefined);
const root = useTemplateRef("root");
const picked = ref<{ from: string; item: string }>();
const chipCounts = shallowReactive(new Map<string, number>());
/** The chip that the keyboard goes to once a change has been checked. */
let landing: string | undefined;

const chipKey = (person: string, item: string): string => JSON.stringify([person, item]);
const countOf = (name: string): number => chipCounts.get(name) ?? CHIPS;
const isPicked = (from: string, item: string): boolean => picked.value?.from === from && picked.value.item === item;
const alignment = (k: number): string => (division.value.columns.worded?.includes(k) ? "worded" : "figure");
const pinned = computed(() => {
  const { pins = [], sheet } = shown.plan;
  return new Set(pins.map(([person, item]) => chipKey(tidy(sheet.people[person]), tidy(sheet.items[item]))));
});

async function close(key: string | undefined): Promise<void> {
  picked.value = landing = undefined;
  if (!key) return;
  await nextTick();
  [...(root.value?.querySelectorAll("button") ?? [])].find((button) => button.dataset.chip === key)?.focus();
}

function expect(holder: string, item: string): void {
  landing = chipKey(holder, item);
}

watch(
  () => shown,
  () => close(landing),
);
</script>

<template>
  <section ref="root" class="scroller tall" aria-label="Who has what" :tabindex="isFixed ? 0 : undefined">
    <table class="listing division">
      <thead>
        <tr>
          <th scope="col">{{ division.columns.name }}</th>
          <th scope="col">{{ division.columns.entries }}<span v-if="!isFixed" class="on-screen">: click one to move or pin it</span></th>
          <th v-for="(title, k) in division.columns.figures" :key="k" scope="col" :class="alignment(k)">{{ title }}</th>
        </tr>
      </thead>
      <tbody v-for="{ name, entries, figures } in division.rows" :key="name">
        <tr>
          <th scope="row"><span>{{ name }}</span></th>
          <td>
            <div class="row chips">
              <template v-for="entry in entries.slice(0, countOf(name))" :key="entry.name">
                <span v-if="isFixed" class="chip">{{ entry.text }}</span>
                <button
                  v-else
                  type="button"
                  class="chip"
                  :class="{ pinned: pinned.has(chipKey(name, entry.name)) }"
                  :data-chip="chipKey(name, entry.name)"
                  :aria-expanded="isPicked(name, entry.name)"
                  @click="picked = isPicked(name, entry.name) ? undefined : { from: name, item: entry.name }"
                >
                  {{ entry.text }}<small v-if="pinned.has(chipKey(name, entry.name))"> pinned</small>
                </button>
              </template>
              <span v-if="entries.length === 0" class="hint">{{ division.empty }}</span>
              <template v-if="entries.length > countOf(name)">
                <button type="button" class="link" @click="chipCounts.set(name, 5 * countOf(name))">Show more of the {{ entries.length }}</button>
                <span class="on-paper">{{ entries.slice(countOf(name)).map(({ text }) => text).join(", ") }}</span>
              </template>
            </div>
          </td>
          <td v-for="(figure, k) in figures" :key="k" :class="alignment(k)" :data-heading="figure && division.columns.figures[k]">{{ figure }}</td>
        </tr>
        <tr v-if="picked?.from === name" class="on-screen">
          <td :colspan="figures.length + 2">
            <Takers :key="picked.item" v-bind="picked" :shown="shown" @done="expect($event, picked.item)" @cancel="close(chipKey(name, picked.item))" />
          </td>
        </tr>
      </tbody>
    </table>
  </section>
  <p v-if="division.caption" class="hint">{{ division.caption }}</p>
</template>

<style scoped>
.division tbody th {
  width: 1%;
  min-width: 4em;
}
.division tbody th span {
  display: block;
  width: max-content;
  max-width: 12em;
}
.chips {
  gap: 5px;
}
.division .chip {
  padding: 3px 11px;
  border-radius: 18px;
  background: var(--vp-c-bg-soft);
  text-align: left;
  overflow-wrap: anywhere;
}
.division .pinned {
  border-color: var(--vp-c-brand-1);
}
small {
  color: var(--vp-c-brand-1);
  font-size: 12px;
}
</style>
