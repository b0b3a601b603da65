<script setup lang="ts">
import { computed, nextTick, ref } from "vue";
import { addItem, addPerson, hasExtras, wordOf } from "../edits";
import { cellCount, MOST_SHOWN_CELLS, type Plan } from "../plan";
import type { PlanStore } from "../use-plan";
import SheetGrid from "./SheetGrid.vue";

const { plan, store } = defineProps<{ plan: Plan; store: PlanStore }>();

const isSmall = computed(() => cellCount(plan.sheet) <= MOST_SHOWN_CELLS);
const noun = computed(() => (plan.sheet.kind === "chores" ? "chore" : "item"));
const hasWords = plan.sheet.cells.every((row) => row.every((cell) => wordOf(plan.sheet, cell)));
const asNumbers = ref(!hasWords || plan.sheet.reading !== "ratings");
const wantsExtras = ref(hasExtras(plan.sheet));
/** What affects the answer is never hidden. */
const needsExtras = computed(() => hasExtras(plan.sheet));
const grid = ref<HTMLElement>();

async function add(what: "person" | "item"): Promise<void> {
  store.setSheet(what === "person" ? addPerson(plan.sheet) : addItem(plan.sheet));
  await nextTick();
  const name = [...(grid.value?.querySelectorAll<HTMLInputElement>(`input.${what}`) ?? [])].at(-1);
  name?.focus();
  name?.select();
}
</script>

<template>
  <template v-if="isSmall">
    <p class="hint">
      <template v-if="asNumbers">
        Type any numbers, such as minutes or points: higher is {{ plan.sheet.kind === "chores" ? "harder" : "better" }}.
        Type x for cannot.
      </template>
      <template v-else>
        Click a rating to change it: {{ wordOf(plan.sheet, "1") }} (counts 1), {{ wordOf(plan.sheet, "3") }} (counts 3) or cannot.
      </template>
    </p>
    <div ref="grid" class="scroller">
      <SheetGrid :plan="plan" :store="store" :noun="noun" :as-numbers="asNumbers" :extras="wantsExtras || needsExtras" />
    </div>
    <div class="row">
      <button type="button" @click="add('item')">Add {{ noun }}</button>
      <button type="button" @click="add('person')">Add person</button>
    </div>
    <div class="row">
      <label class="check"><input v-model="asNumbers" type="checkbox" /> Type numbers</label>
      <label class="check">
        <input type="checkbox" :checked="wantsExtras || needsExtras" :disabled="needsExtras" @change="wantsExtras = !wantsExtras" />
        Quantities, crews and weights
      </label>
    </div>
    <p v-if="wantsExtras || needsExtras" class="hint">
      Quantity: how many times. Crew: how many different people each time. Weight: a person's part, so 0.5 takes half as much as 1.
      If they do not fit, scroll the table sideways.
    </p>
  </template>
  <p v-else class="inset">
    This table has {{ plan.sheet.people.length }} people and {{ plan.sheet.items.length }} {{ noun }}s, too many to edit here.
    Change the file and open it again.
  </p>
</template>
