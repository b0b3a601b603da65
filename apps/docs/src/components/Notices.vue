<script setup lang="ts">
import { computed, shallowRef } from "vue";
import { listed } from "../model/names";
import { useSession } from "../session";
import { saveDoc } from "../share/save";

const { notice, library, answers, source } = useSession();

const unstored = computed(() => library.unstored.value.filter(({ doc }) => !doc.isExample));
const warning = computed(() => {
  const lost = unstored.value.filter(({ trouble }) => trouble !== "history");
  const names = listed((lost.length > 0 ? lost : unstored.value).map(({ doc }) => `“${doc.name}”`));
  if (lost.some(({ trouble }) => trouble === "blocked")) return `This browser blocks storage, so leaving the page loses ${names}.`;
  if (lost.length > 0) return `This browser's storage is full, so the latest changes to ${names} are not saved. Delete a table to make room.`;
  return names && `This browser's storage is nearly full. It keeps ${names}, but Undo will not reach past a reload.`;
});
const dismissed = shallowRef("");

function saveAll(): void {
  for (const { doc } of unstored.value) saveDoc(doc);
}
</script>

<template>
  <div class="dock stack on-screen">
    <div v-if="warning && warning !== dismissed" class="notice error row" role="alert">
      <p class="grow">{{ warning }}</p>
      <button type="button" @click="saveAll">Save as a file</button>
      <button type="button" class="icon" aria-label="Dismiss the warning" @click="dismissed = warning">×</button>
    </div>
    <!-- On a larger screen the refusal is in sight, in the answer's place. -->
    <p v-if="answers.refusal.value && answers.faults.value.length === 0 && !source" class="notice error small-screen" aria-hidden="true">
      {{ answers.refusal.value.text }}
    </p>
    <div role="status">
      <div v-if="notice" class="notice row" :class="{ error: notice.isError }">
        <p class="grow" :role="notice.isError ? 'alert' : undefined">{{ notice.lines.join(" ") }}</p>
        <button v-if="notice.action" type="button" @click="notice.action.run()">{{ notice.action.label }}</button>
        <button type="button" class="icon" aria-label="Dismiss" @click="notice = undefined">×</button>
      </div>
    </div>
  </div>
</template>

<style scoped>
/* It keeps to the foot of the screen, so that it is seen wherever the page has scrolled to. */
.dock {
  position: sticky;
  bottom: 10px;
  z-index: 5;
  gap: 0;
  width: fit-content;
  max-width: min(720px, 100%);
  margin: 12px auto 0;
}
.dock .notice {
  position: relative;
  max-height: 40vh;
  margin-top: 6px;
  padding-right: 40px;
  overflow-y: auto;
  border: 1px solid var(--vp-c-brand-1);
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-3);
}
.dock .error {
  border-color: var(--vp-c-danger-1);
}
.grow {
  flex: 1 1 auto;
}
.icon {
  position: absolute;
  top: calc(min(50%, 27px) - 17px);
  right: 8px;
}
</style>
