<script setup lang="ts" generic="Value extends string">
defineProps<{ label: string; value: NoInfer<Value>; options: Record<Value, string> }>();
defineEmits<{ choose: [value: Value] }>();
</script>

<template>
  <label class="field">
    <span>{{ label }}</span>
    <select :value="value" :aria-label="label" @change="$emit('choose', ($event.target as HTMLSelectElement).value as Value)">
      <option v-for="(title, option) in options" :key="option" :value="option">{{ title }}</option>
    </select>
  </label>
</template>
