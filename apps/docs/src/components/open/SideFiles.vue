<script setup lang="ts">
import type { ReadTableOptions } from "@evenhand/io";
import { shallowReactive } from "vue";
import FileButton from "../FileButton.vue";

const SIDES = { committee: "the committee", items: "the full list", conflicts: "conflicts", maxima: "maxima" };
type SideName = keyof typeof SIDES;

/** Only bids have all four. */
defineProps<{ isBids: boolean }>();
const options = defineModel<ReadTableOptions>({ required: true });
const names = shallowReactive<Partial<Record<SideName, string>>>({});

async function set(side: SideName, file?: File): Promise<void> {
  const bytes = file && new Uint8Array(await file.arrayBuffer());
  names[side] = file?.name;
  options.value = { ...options.value, [side]: bytes };
}
</script>

<template>
  <fieldset class="row" aria-label="More files">
    <span class="hint">From another file:</span>
    <template v-for="(title, side) in SIDES" :key="side">
      <button v-if="options[side]" type="button" @click="set(side)">Drop {{ title }} ({{ names[side] }})</button>
      <FileButton v-else-if="isBids || side === 'items'" :label="`Add ${title}`" @choose="set(side, $event)" />
    </template>
  </fieldset>
</template>
