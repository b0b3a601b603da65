<script setup lang="ts">
import { MEASURES } from "@evenhand/core/internal";
import { computed } from "vue";
import { nounOf } from "../../model/jobs";
import { counting, measureOf, type SheetRule } from "../../model/plan";
import { useSession } from "../../session";
import Choice from "./Choice.vue";
import Chooser from "./Chooser.vue";

const { rule, index } = defineProps<{ rule: SheetRule; index: number }>();
const emit = defineEmits<{ edit: [rule: SheetRule, field?: string] }>();
const { plan } = useSession();

const noun = computed(() => nounOf(plan.value));
const limits = computed((): Record<string, string> => {
  const { fields } = plan.value.sheet;
  const nouns = { item: noun.value, items: `${noun.value}s`, person: "person", people: "people", take: "take" };
  const measures = MEASURES.filter(({ name, unit }) => fields[name] || (unit === "hours" && fields.start) || name === measureOf(rule));
  return {
    person: `How many ${noun.value}s a person takes`,
    ...Object.fromEntries(measures.map((measure) => [measure.name, `How many ${measure.nouns(nouns)[1]} a person takes`])),
    item: `How many people a ${noun.value} has`,
    "item together": `People who have the same ${noun.value}s`,
    "person together": `Which ${noun.value}s go to the same people`,
  };
});

const counted = computed(() => (rule.together ? "Together" : "Counting"));

const edit = (changes: Partial<SheetRule>, field?: string): void => emit("edit", { ...rule, ...changes }, field);

function setLimit(limit: string): void {
  const [word, together] = limit.split(" ");
  const per = word === "item" ? "item" : "person";
  edit({ per, ...counting(word === per ? undefined : word), together: together ? true : undefined, ...(together && { min: "", max: "" }) });
}

function setBound(bound: "min" | "max", { target }: Event): void {
  edit({ [bound]: (target as HTMLInputElement).value }, `rule ${index} ${bound}`);
}
</script>

<template>
  <div class="inset stack whole editor">
    <div class="row">
      <Choice label="Limit" :value="measureOf(rule) ?? (rule.together ? `${rule.per} together` : rule.per)" :options="limits" @choose="setLimit" />
      <template v-if="!rule.together">
        <label class="field">At least <input class="short" :value="rule.min" inputmode="decimal" :data-key="`rule ${index}`" @input="setBound('min', $event)" /></label>
        <label class="field">At most <input class="short" :value="rule.max" inputmode="decimal" @input="setBound('max', $event)" /></label>
      </template>
    </div>
    <Chooser side="person" :legend="rule.per === 'person' ? 'For each of' : counted" all="everyone" :chosen="rule.people" @choose="edit({ people: $event })" />
    <Chooser side="item" :legend="rule.per === 'item' ? 'For each of' : counted" :all="`all ${noun}s`" :chosen="rule.items" @choose="edit({ items: $event })" />
  </div>
</template>
