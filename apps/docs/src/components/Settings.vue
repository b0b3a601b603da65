<script setup lang="ts">
import type { Kind } from "@evenhand/core";
import type { Plan } from "../plan";
import type { PlanStore } from "../use-plan";

const { plan, store } = defineProps<{ plan: Plan; store: PlanStore }>();

const chosen = ({ target }: Event): string => (target as HTMLSelectElement).value;

function setKind(event: Event): void {
  store.setSheet({ ...plan.sheet, kind: chosen(event) as Kind });
}

function setGuarantee(event: Event): void {
  store.set({ sheet: plan.sheet, seed: plan.seed, guarantee: chosen(event) as Plan["guarantee"] });
}

function setSeed(event: Event): void {
  const seed = Number(chosen(event));
  if (chosen(event) === "" || !Number.isSafeInteger(seed)) return;
  store.set({ sheet: plan.sheet, guarantee: plan.guarantee, seed }, "seed");
}
</script>

<template>
  <div class="fields settings">
    <label class="field">
      Divide
      <select :value="plan.sheet.kind" @change="setKind">
        <option value="chores">Chores</option>
        <option value="goods">Things people want</option>
      </select>
    </label>
    <label class="field">
      Aim for
      <select :value="plan.guarantee" @change="setGuarantee">
        <option value="best">The fairest there is</option>
        <option value="ef1">Little envy, quickly</option>
        <option value="mms">Maximin shares</option>
      </select>
    </label>
    <label class="field">
      Seed, which breaks ties
      <input type="number" min="0" :value="plan.seed" @input="setSeed" />
    </label>
  </div>
</template>

<style scoped>
.settings {
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
}
</style>
