<script setup lang="ts">
import { useTemplateRef } from "vue";

defineProps<{ label: string }>();
const emit = defineEmits<{ choose: [file: File] }>();
const chooser = useTemplateRef("chooser");

/** The choice is forgotten at once, so that the same file can be chosen again after it was mended. */
function onChange({ target }: Event): void {
  const input = target as HTMLInputElement;
  if (input.files?.[0]) emit("choose", input.files[0]);
  input.value = "";
}
</script>

<template>
  <button type="button" @click="chooser?.click()">{{ label }}</button>
  <input ref="chooser" type="file" hidden @change="onChange" />
</template>
