<script setup lang="ts">
import { computed } from "vue";
import { type Control, showsControl } from "../../model/jobs";
import { useSession } from "../../session";
import CalendarSettings from "./CalendarSettings.vue";
import MoneySettings from "./MoneySettings.vue";
import MoreSettings from "./MoreSettings.vue";
import PastWork from "./PastWork.vue";
import RuleList from "./RuleList.vue";
import SheetSetting from "./SheetSetting.vue";

const { plan } = useSession();

/** A control that a table used stays while the table is open, so that clearing it does not take it away. */
const used = new Set<Control>();
const shows = computed(() => (control: Control): boolean => {
  if (showsControl(plan.value, control)) used.add(control);
  return used.has(control);
});
</script>

<template>
  <CalendarSettings v-if="plan.job === 'rota' && plan.calendar" :calendar="plan.calendar" />
  <PastWork v-if="shows('past')" />
  <MoneySettings v-if="shows('money')" />
  <div v-if="shows('rules') || shows('even') || shows('times')" class="stack ruled">
    <div v-if="shows('times')" class="fields">
      <SheetSetting name="rest" label="Rest between two" placeholder="such as 8h" />
      <SheetSetting name="within" label="Hours within" placeholder="such as 10% of fair" />
    </div>
    <div v-if="shows('even') || shows('times')" class="row">
      <SheetSetting v-if="shows('even')" name="even" label="Even counts" />
      <SheetSetting v-if="shows('times')" name="allowOverlap" label="Allow overlaps" />
    </div>
    <RuleList v-if="shows('rules')" />
  </div>
  <MoreSettings :has-kind="shows('kind')" :has-aim="shows('aim') && plan.job !== 'rota'" />
</template>
