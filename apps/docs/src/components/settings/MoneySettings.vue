<script setup lang="ts">
import { withSheet } from "../../model/plan";
import { useSession } from "../../session";
import Choice from "./Choice.vue";
import SheetSetting from "./SheetSetting.vue";

const MONEY = { none: "No money changes hands", payments: "Payments make up the difference", rent: "One room each, and a rent" };

const { plan, change } = useSession();

/** A rent is not cash to share, so the sum does not carry over. */
function choose(money: keyof typeof MONEY): void {
  const kind = money === "rent" ? "goods" : plan.value.sheet.kind;
  change("changing “Money”", withSheet(plan.value, { money: money === "none" ? undefined : money, sum: undefined, kind }));
}
</script>

<template>
  <div class="fields ruled">
    <Choice class="double" label="Money" :value="plan.sheet.money ?? 'none'" :options="MONEY" @choose="choose" />
    <template v-if="plan.sheet.money">
      <SheetSetting name="sum" :label="plan.sheet.money === 'rent' ? 'Rent' : 'Cash to share'" />
      <SheetSetting name="currency" label="Currency" />
    </template>
  </div>
</template>
