<script setup lang="ts">
import { withSheet } from "../../model/plan";
import { useSession } from "../../session";
import FaultLine from "./FaultLine.vue";

const { name, label } = defineProps<{
  name: "even" | "allowOverlap" | "rest" | "within" | "sum" | "currency";
  label: string;
  placeholder?: string;
}>();
const { plan, change, answers } = useSession();

function set({ target }: Event): void {
  const { type, value, checked } = target as HTMLInputElement;
  const isSwitch = type === "checkbox";
  change(`changing “${label}”`, withSheet(plan.value, { [name]: (isSwitch ? checked : value) || undefined }), isSwitch ? undefined : name);
}
</script>

<template>
  <label v-if="name === 'even' || name === 'allowOverlap'" class="check">
    <input type="checkbox" :checked="plan.sheet[name]" @change="set" /> {{ label }}
  </label>
  <template v-else>
    <label class="field">
      {{ label }}
      <input :value="plan.sheet[name]" :data-key="name" :placeholder="placeholder" :aria-invalid="answers.faults.value.some(({ key }) => key === name)" autocomplete="off" @input="set" />
    </label>
    <FaultLine :of="name" />
  </template>
</template>
