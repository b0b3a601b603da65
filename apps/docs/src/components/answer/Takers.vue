<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from "vue";
import { countIn, obstaclesTo } from "../../model/moves";
import { indexOfName, tidy } from "../../model/names";
import { divisionOf } from "../../model/plan";
import type { DivisionAnswer } from "../../work/answer";
import type { Shown } from "../../work/use-answer";
import { useDivision } from "../../work/use-division";

const { shown, from, item } = defineProps<{ shown: Shown<DivisionAnswer>; from: string; item: string }>();
const emit = defineEmits<{ done: [holder: string]; cancel: [] }>();
const { trade, togglePin } = useDivision();

const { sheet, pins } = shown.plan;
const [holder, column] = [indexOfName(sheet.people, from), indexOfName(sheet.items, item)];
const division = divisionOf(sheet, shown.result.assignments);
const takers = computed(() =>
  obstaclesTo(shown.plan, division, column)
    .map((obstacle, person) => ({ name: tidy(sheet.people[person]), obstacle }))
    .filter(({ name }) => name !== from),
);
const root = useTemplateRef("root");
onMounted(() => root.value?.querySelector<HTMLElement>("button:enabled")?.focus());

function give(to: string): void {
  emit("done", to);
  trade([{ from, to, item, count: 1 }]);
}

function pin(): void {
  emit("done", from);
  togglePin(holder, column);
}
</script>

<template>
  <fieldset ref="root" class="inset row takers" :aria-label="`Give ${item} to`" @keydown.esc="emit('cancel')">
    <span>Give {{ item }}{{ countIn(division, holder, column) > 1 ? " × 1" : "" }} to</span>
    <button v-for="{ name, obstacle } in takers" :key="name" type="button" class="primary" :disabled="!!obstacle" @click="give(name)">
      {{ name }}{{ obstacle ? ` (${obstacle})` : "" }}
    </button>
    <button type="button" @click="pin">{{ countIn(pins, holder, column) > 0 ? "Unpin" : `Pin to ${from}` }}</button>
    <button type="button" @click="emit('cancel')">Cancel</button>
  </fieldset>
</template>

<style scoped>
.takers {
  max-height: 12rem;
  overflow-y: auto;
}
</style>
