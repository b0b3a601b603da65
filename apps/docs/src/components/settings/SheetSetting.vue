<script setup lang="ts">
import { computed } from "vue";
import { withSheet } from "../../model/plan";
import { useSession } from "../../session";
import FaultLine from "./FaultLine.vue";

const { name, label, isSwitch } = defineProps<{ name: string; label: string; isSwitch?: boolean; placeholder?: string }>();
const { plan, change, answers } = useSession();
const typed = computed(() => (plan.value.sheet as Record<string, unknown>)[name]);

function set({ target }: Event): void {
  const { value, checked } = target as HTMLInputElement;
  change(`changing “${label}”`, withSheet(plan.value, { [name]: (isSwitch ? checked : value) || undefined }), isSwitch ? undefined : name);
}
</script>

<template>
  <label v-if="isSwitch" class="check">
    <input type="checkbox" :checked="Boolean(typed)" @change="set" /> {{ label }}
  </label>
  <template v-else>
    <label class="field">
      {{ label }}
      <input :value="typed" :data-key="name" :placeholder="placeholder" :aria-invalid="answers.faults.value.some(({ key }) => key === name)" autocomplete="off" @input="set" />
    </label>
    <FaultLine :of="name" />
  </template>
</template>
