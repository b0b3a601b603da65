<script setup lang="ts">
import type { Step } from "@evenhand/report";
import { computed, ref, watch } from "vue";
import { tidy } from "../../model/names";
import type { Sheet } from "../../model/plan";
import { marketAt } from "../../model/replay";

const { steps, sheet } = defineProps<{ heading: string; caption: string; steps: Step[]; sheet: Sheet }>();

const index = ref(0);
watch(
  () => steps,
  () => {
    index.value = 0;
  },
);

/** A crew's price is that of its dearest member, which the steps do not tell. */
const hasPrices = computed(() => (sheet.fields.crew ?? []).every((crew) => Number(crew) <= 1));
const short = (number: number): number => Number(number.toPrecision(3));

const rows = computed(() => {
  const { assignments, prices, changed } = marketAt(steps, index.value);
  return sheet.people.map(tidy).map((name) => {
    const blocks = assignments
      .filter(({ agent }) => agent === name)
      .map((held) => ({
        ...held,
        price: hasPrices.value ? (prices.get(held.item) ?? 0) * held.count : held.count,
        isChanged: changed.includes(held),
      }));
    return { name, blocks, total: blocks.reduce((sum, { price }) => sum + price, 0) };
  });
});
const longest = computed(() => Math.max(...rows.value.map(({ total }) => total)) || 1);

function go(by: number): void {
  index.value = Math.min(Math.max(index.value + by, 0), steps.length - 1);
}
</script>

<template>
  <section class="stack part" :aria-label="heading">
    <h2>{{ heading }}</h2>
    <div class="card">
      <p class="hint">
        {{ caption }} {{ hasPrices ? "The bars show prices." : "With crews, the bars count places and not prices." }}
      </p>
      <div class="row">
        <button type="button" :aria-disabled="index === 0" @click="go(-1)">Back</button>
        <button type="button" :aria-disabled="index === steps.length - 1" @click="go(1)">Next</button>
        <input v-model.number="index" class="grow" type="range" min="0" :max="steps.length - 1" aria-label="Step" />
        <span class="hint">{{ index + 1 }} of {{ steps.length }}</span>
      </div>
      <div class="market">
        <template v-for="{ name, blocks, total } in rows" :key="name">
          <b>{{ name }}</b>
          <div class="blocks">
            <span
              v-for="{ item, count, price, isChanged } in blocks"
              :key="item"
              :class="{ changed: isChanged }"
              :style="{ width: `${(100 * price) / longest}%` }"
              :title="item"
            >
              {{ item }}{{ count > 1 ? ` × ${count}` : "" }} <small v-if="hasPrices">{{ short(price) }}</small>
            </span>
          </div>
          <span class="total">{{ short(total) }}</span>
        </template>
      </div>
      <p class="step" role="status">{{ steps[index].text }}</p>
    </div>
  </section>
</template>

<style scoped>
.market {
  display: grid;
  grid-template-columns: fit-content(25%) minmax(0, 1fr) auto;
  gap: 6px 12px;
  align-items: center;
  font-size: 14px;
}
.blocks {
  display: flex;
  min-height: 32px;
  overflow: hidden;
}
.blocks > span {
  min-width: 4px;
  overflow: hidden;
  border-right: 2px solid var(--vp-c-bg);
  border-radius: 6px;
  background: var(--vp-c-brand-soft);
  font-size: 13px;
  line-height: 32px;
  text-indent: 7px;
  text-overflow: ellipsis;
  white-space: nowrap;
  transition: width 0.25s;
}
.blocks > .changed {
  background: var(--warm-soft);
  color: var(--warm);
  font-weight: 650;
}
.total {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.step {
  min-height: 3em;
  font-size: 14px;
}
</style>
