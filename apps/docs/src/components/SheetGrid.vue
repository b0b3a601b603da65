<script setup lang="ts">
import { computed } from "vue";
import { nextRating, removeItem, removePerson, setCell, wordOf } from "../edits";
import { moveFocus } from "../keyboard";
import { isCannot, type Plan } from "../plan";
import type { PlanStore } from "../use-plan";

const { plan, store } = defineProps<{
  plan: Plan;
  store: PlanStore;
  noun: string;
  asNumbers: boolean;
  extras: boolean;
}>();
const sheet = computed(() => plan.sheet);

const typed = ({ target }: Event): string => (target as HTMLInputElement).value;

/** Makes room for a name of up to `most` characters, but never for most of a phone's width. */
const fitting = (name: string, most: number): string => `min-width: min(${Math.min(name.length, most) + 1.5}ch, 28vw)`;

/** A new name leaves a hand-made division as it is. */
function rename(list: "people" | "items", index: number, event: Event): void {
  const names = sheet.value[list].with(index, typed(event));
  store.set({ ...plan, sheet: { ...sheet.value, [list]: names } }, `${list} ${index}`);
}

function setExtra(list: "weights" | "quantities" | "crews", index: number, event: Event): void {
  store.setSheet({ ...sheet.value, [list]: sheet.value[list].with(index, typed(event)) }, `${list} ${index}`);
}

function rate(person: number, item: number, cell: string): void {
  store.setSheet(setCell(sheet.value, person, item, cell), `cell ${person} ${item}`);
}
</script>

<template>
  <table class="sheet" @keydown="moveFocus">
    <thead>
      <tr>
        <td />
        <th v-for="(person, i) in sheet.people" :key="i" scope="col">
          <div class="named">
            <input class="person" :style="fitting(person, 14)" :value="person" :aria-label="`Name of person ${i + 1}`" @input="rename('people', i, $event)" />
            <button v-if="sheet.people.length > 1" type="button" class="icon" :aria-label="`Remove ${person}`" @click="store.setSheet(removePerson(sheet, i))">×</button>
          </div>
        </th>
        <template v-if="extras">
          <th scope="col" class="extra">Quantity</th>
          <th scope="col" class="extra">Crew</th>
        </template>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(item, c) in sheet.items" :key="c">
        <th scope="row">
          <div class="named">
            <input class="item" :style="fitting(item, 28)" :value="item" :title="item" :aria-label="`Name of ${noun} ${c + 1}`" @input="rename('items', c, $event)" />
            <button type="button" class="icon" :aria-label="`Remove ${item}`" @click="store.setSheet(removeItem(sheet, c))">×</button>
          </div>
        </th>
        <td v-for="(row, i) in sheet.cells" :key="i">
          <input v-if="asNumbers" :value="row[c]" :aria-label="`${item} for ${sheet.people[i]}`" @input="rate(i, c, typed($event))" />
          <button
            v-else
            type="button"
            class="rating"
            :data-rating="isCannot(row[c]) ? 'x' : row[c]"
            :aria-label="`${item} for ${sheet.people[i]}: ${wordOf(sheet, row[c]) ?? row[c]}`"
            @click="rate(i, c, nextRating(row[c]))"
          >
            {{ wordOf(sheet, row[c]) ?? row[c] }}
          </button>
        </td>
        <template v-if="extras">
          <td><input :value="sheet.quantities[c]" inputmode="numeric" :aria-label="`Quantity of ${item}`" @input="setExtra('quantities', c, $event)" /></td>
          <td><input :value="sheet.crews[c]" inputmode="numeric" :aria-label="`Crew of ${item}`" @input="setExtra('crews', c, $event)" /></td>
        </template>
      </tr>
      <tr v-if="extras">
        <th scope="row" class="extra">Weight</th>
        <td v-for="(person, i) in sheet.people" :key="i">
          <input :value="sheet.weights[i]" :aria-label="`Weight of ${person}`" @input="setExtra('weights', i, $event)" />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.sheet {
  width: 100%;
  border-collapse: separate;
  border-spacing: 3px;
  font-size: 14px;
}
th,
td {
  min-width: 4em;
  padding: 0;
}
tr > :first-child {
  position: sticky;
  left: 0;
  z-index: 1;
  width: 30%;
  min-width: 6em;
  background: var(--vp-c-bg);
  text-align: left;
}
.sheet input,
.sheet .rating {
  width: 100%;
  min-width: 0;
  padding: 0 4px;
  text-align: center;
}
.named {
  display: flex;
  align-items: center;
}
.sheet .named input {
  border-color: transparent;
  background: none;
  font-weight: 600;
  text-overflow: ellipsis;
}
.sheet .named input:hover {
  border-color: var(--vp-c-border);
}
.sheet input.item {
  font-weight: 500;
  text-align: left;
}
.extra {
  padding: 0 5px;
  color: var(--vp-c-text-2);
  font-size: 13px;
  font-weight: 500;
}
.sheet .rating {
  min-width: 4.5em;
  border-color: transparent;
}
.sheet .rating[data-rating="1"] {
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
}
.sheet .rating[data-rating="3"] {
  background: var(--warm-soft);
  color: var(--warm);
  font-weight: 650;
}
.sheet .rating[data-rating="x"] {
  border: 1px dashed var(--vp-c-border);
  background: none;
  color: var(--vp-c-text-2);
}
</style>
