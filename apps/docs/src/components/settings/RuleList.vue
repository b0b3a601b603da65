<script setup lang="ts">
import { computed, ref, watch } from "vue";
import { usePages } from "../../grid/use-pages";
import { type SheetRule, withSheet } from "../../model/plan";
import { sentenceOf } from "../../model/rules";
import { useSession } from "../../session";
import Pager from "../Pager.vue";
import FaultLine from "./FaultLine.vue";
import RuleEditor from "./RuleEditor.vue";

const { plan, change, wanted } = useSession();

const rules = computed(() => plan.value.sheet.rules);
const pages = usePages(() => rules.value.length, 10);
const editing = ref<number>();

function set(label: string, next: SheetRule[], field?: string): void {
  change(label, withSheet(plan.value, { rules: next }), field);
}

function add(): void {
  set("adding a rule", [...rules.value, { per: "person", min: "", max: "" }]);
  wanted.value = { key: `rule ${rules.value.length - 1}` };
}

function remove(index: number, { detail }: MouseEvent): void {
  if (detail > 1) return;
  editing.value = undefined;
  set("removing a rule", rules.value.toSpliced(index, 1));
  if (detail === 0) wanted.value = { key: "add rule" };
}

watch(
  wanted,
  (target) => {
    const [, index] = /^rule (\d+)$/.exec(target?.key ?? "") ?? [];
    if (index === undefined) return;
    editing.value = Number(index);
    pages.show(editing.value);
  },
  { flush: "sync" },
);
</script>

<template>
  <Pager :pages="pages" what="rules" />
  <ul v-if="rules.length > 0" class="stack tight rules" aria-label="Rules">
    <li v-for="k in pages.shown.value" :key="k" class="row">
      <p class="grow">{{ sentenceOf(plan, rules[k]) }}</p>
      <button type="button" :aria-expanded="editing === k" :aria-label="`${editing === k ? 'Done with' : 'Change'} rule ${k + 1}`" @click="editing = editing === k ? undefined : k">
        {{ editing === k ? "Done" : "Change" }}
      </button>
      <button type="button" class="icon" :aria-label="`Remove rule ${k + 1}`" @click="remove(k, $event)">×</button>
      <RuleEditor v-if="editing === k" :rule="rules[k]" :index="k" @edit="(rule, field) => set('changing a rule', rules.with(k, rule), field)" />
      <FaultLine :of="`rule ${k}`" />
    </li>
  </ul>
  <div><button type="button" data-key="add rule" @click="add">Add a rule</button></div>
</template>

<style scoped>
.rules {
  font-size: 14px;
}
</style>
