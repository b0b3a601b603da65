<script setup lang="ts">
import type { Pages } from "../grid/use-pages";

const { pages } = defineProps<{ pages: Pages; what: string }>();
const { shown, count, size, show } = pages;
</script>

<template>
  <div v-if="count > size" class="row">
    <button type="button" :aria-label="`Earlier ${what}`" :aria-disabled="shown[0] === 0" @click="show(shown[0] - size)">‹</button>
    <select :aria-label="`Which ${what} to show`" :value="shown[0]" @change="show(Number(($event.target as HTMLSelectElement).value))">
      <option v-for="page in Math.ceil(count / size)" :key="page" :value="(page - 1) * size">
        {{ what }} {{ (page - 1) * size + 1 }} to {{ Math.min(page * size, count) }} of {{ count }}
      </option>
    </select>
    <button type="button" :aria-label="`Later ${what}`" :aria-disabled="shown[0] + size >= count" @click="show(shown[0] + size)">›</button>
  </div>
</template>
