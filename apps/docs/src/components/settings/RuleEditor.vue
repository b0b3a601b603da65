<script setup lang="ts">

import { computed } from "vue";
import { nounOf } from "../../model/jobs";
import { hasBounds, type SheetRule } from "../../model/plan";
import { isCount, kindOf, ruleKinds, withKind } from "../../model/rule-kinds";
import { useSession } from "../../session";
import Choice from "./Choice.vue";
import Chooser from "./Chooser.vue";

const { rule, index } = defineProps<{ rule: SheetRule; index: number }>();
const emit = defineEmits<{ edit: [rule: SheetRule, field?: string] }>();
const { plan } = useSession();

const noun = computed(() => nounOf(plan.value));
const kinds = computed(() => ruleKinds(plan.value));
const limits = computed(() =>
  Object.fromEntries(Object.entries(kinds.value).flatMap(([key, { title, isOffered = true }]) => (isOffered || key === kindOf(rule) ? [[key, title]] : []))),
);
/** In a rota, a limit on a count holds for each week. */
const periods = computed(() => (plan.value.job === "rota" && rule.each !== "week" ? { all: "Each week", day: "Each day" } : { all: "The whole", day: "Each day", week: "Each week" }) as Record<string, string>);
const hasPeriods = computed(() => isCount(rule) && rule.per === "person" && !rule.orNone && (rule.each || kinds.value.running.isOffered));
const counted = computed(() => (rule.together ? "Together" : "Counting"));

const edit = (changes: Partial<SheetRule>, field?: string): void => emit("edit", { ...rule, ...changes }, field);

function setBound(bound: "min" | "max" | "within", { target }: Event): void {
  edit({ [bound]: (target as HTMLInputElement).value }, `rule ${index} ${bound}`);
}
</script>

<template>
  <div class="inset stack whole editor">
    <div class="row">
      <Choice label="Limit" :value="kindOf(rule)" :options="limits" @choose="emit('edit', withKind(rule, kinds[$event].shape))" />
      <template v-if="hasBounds(rule)">
        <label class="field">At least <input class="short" :value="rule.min" inputmode="decimal" :data-key="`rule ${index}`" @input="setBound('min', $event)" /></label>
        <label v-if="rule.of !== 'rest'" class="field">At most <input class="short" :value="rule.max" inputmode="decimal" @input="setBound('max', $event)" /></label>
      </template>
      <label v-if="rule.within !== undefined" class="field">Within <input class="short" :value="rule.within" :data-key="`rule ${index}`" @input="setBound('within', $event)" /></label>
      <Choice v-if="hasPeriods" label="Over" :value="rule.each ?? 'all'" :options="periods" @choose="edit({ each: $event === 'day' || $event === 'week' ? $event : undefined })" />
      <label v-if="isCount(rule) && !rule.each" class="check"><input type="checkbox" :checked="rule.orNone" @change="edit({ orNone: rule.orNone ? undefined : true })" /> Or none at all</label>
      <label class="check"><input type="checkbox" :checked="rule.wish" @change="edit({ wish: rule.wish ? undefined : true })" /> Only if possible</label>
    </div>
    <Chooser v-if="!rule.turns && rule.within === undefined" side="person" :legend="rule.per === 'person' ? 'For each of' : counted" all="everyone" :chosen="rule.people" @choose="edit({ people: $event })" />
    <Chooser side="item" :legend="rule.per === 'item' ? 'For each of' : counted" :all="`all ${noun}s`" :chosen="rule.items" @choose="edit({ items: $event })" />
  </div>
</template>
