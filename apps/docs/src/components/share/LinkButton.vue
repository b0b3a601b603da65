<script setup lang="ts">
import { ref, watch } from "vue";
import { LONGEST_LINK, type Message, toFragment } from "../../share/link";
import { saveMessage } from "../../share/save";

const { message } = defineProps<{ message: Message; label: string; after: string; disabled?: boolean }>();

const link = ref("");
const state = ref<"copied" | "made" | "too long">();
watch(
  () => message,
  () => (state.value = undefined),
);

async function share(): Promise<void> {
  link.value = new URL(await toFragment(message), location.href).href;
  if (link.value.length > LONGEST_LINK) {
    state.value = "too long";
    return;
  }
  try {
    await navigator.clipboard.writeText(link.value);
    state.value = "copied";
  } catch {
    state.value = "made";
  }
}
</script>

<template>
  <div class="row">
    <button type="button" class="primary" :disabled="disabled" @click="share">{{ label }}</button>
    <slot />
  </div>
  <div v-if="state === 'too long'" class="inset row">
    <p class="grow" role="alert">This is too much for a link, so none was copied. Send a file instead: it opens under “Paste or open”.</p>
    <button type="button" @click="saveMessage(message)">Save as a file</button>
  </div>
  <template v-else-if="state">
    <p class="hint" role="status">{{ state === "copied" ? "Copied." : "Copy this link." }} {{ after }}</p>
    <input :value="link" readonly aria-label="Link to share" @focus="($event.target as HTMLInputElement).select()" />
  </template>
</template>
