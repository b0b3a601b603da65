<script setup lang="ts">
import type { RotaAnswer } from "../../work/answer";
import ListingTable from "./ListingTable.vue";
import RosterGrid from "./RosterGrid.vue";
import Verdicts from "./Verdicts.vue";
import Weeks from "./Weeks.vue";

defineProps<{ shown: RotaAnswer }>();
</script>

<template>
  <slot />
  <RosterGrid v-if="shown.view.roster" :roster="shown.view.roster" />
  <Weeks v-if="!shown.view.roster || shown.view.grid.rows.length > 0" :grid="shown.view.grid" />
  <ListingTable :listing="shown.view.roster?.totals ?? shown.view.division" />
  <figure v-if="!shown.view.roster">
    <h3>{{ shown.view.chart.heading }}</h3>
    <div class="chart">
      <template v-for="{ name, bars } in shown.view.chart.people" :key="name">
        <span>{{ name }}</span>
        <div class="bars" role="img" :aria-label="`${name}: ${bars.map(({ label }) => label).join(', ')}`">
          <i v-for="({ length, label }, week) in bars" :key="week" :title="label" :style="{ borderTopWidth: `${1 + 27 * length}px` }" />
        </div>
      </template>
    </div>
    <figcaption class="hint">{{ shown.view.chart.caption }}</figcaption>
  </figure>
  <Verdicts :sections="shown.view.sections" />
</template>

<style scoped>
.chart {
  display: grid;
  grid-template-columns: fit-content(30%) minmax(0, 1fr);
  gap: 6px 12px;
  align-items: end;
  margin: 6px 0;
  font-size: 14px;
}
.bars {
  display: flex;
  gap: min(2px, 0.2vw);
  align-items: end;
  height: 28px;
}
i {
  flex: 0 1 28px;
  border-top: solid var(--vp-c-brand-1);
}
</style>
