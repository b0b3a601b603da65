<script setup lang="ts">
import { ref, watch } from "vue";
import { download, FORMATS, type Format } from "../download";
import { toFragment } from "../link";
import { divisionOf } from "../plan";
import type { Shown } from "../use-answer";

const { shown } = defineProps<{ shown: Shown; disabled: boolean }>();

const link = ref("");
const message = ref("");
const isOpen = ref(false);

watch(
  () => shown,
  () => {
    link.value = message.value = "";
  },
);

async function share(): Promise<void> {
  const { plan, result } = shown;
  const fragment = await toFragment({ ...plan, division: divisionOf(plan.sheet, result.assignments) });
  link.value = new URL(fragment, location.href).href;
  try {
    await navigator.clipboard.writeText(link.value);
    message.value = "Copied. Anyone with the link sees this table and this division.";
  } catch {
    message.value = "Copy this link. Anyone with it sees this table and this division.";
  }
}

async function save(format: Format): Promise<void> {
  try {
    await download(format, shown.plan.sheet, shown.result);
  } catch (error) {
    message.value = `The download failed. ${(error as Error).message}`;
  }
}
</script>

<template>
  <div class="row keep">
    <button type="button" class="primary" :disabled="disabled" @click="share">Copy a link</button>
    <button type="button" :aria-expanded="isOpen" @click="isOpen = !isOpen">Download</button>
  </div>
  <div v-if="isOpen" class="inset row">
    <button v-for="(title, format) in FORMATS" :key="format" type="button" :disabled="disabled" @click="save(format)">
      {{ title }}
    </button>
  </div>
  <p v-if="message" class="hint" role="status">{{ message }}</p>
  <input v-if="link" :value="link" readonly aria-label="Link to share" @focus="($event.target as HTMLInputElement).select()" />
</template>

<style scoped>
.keep {
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
}
</style>
