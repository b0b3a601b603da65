<script setup lang="ts">
import type { Listing } from "@evenhand/report";

defineProps<{ listing: Listing }>();
</script>

<template>
  <h3>{{ listing.heading }}</h3>
  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it -->
  <section class="scroller tall" :aria-label="listing.heading" tabindex="0">
    <table class="listing">
      <thead>
        <tr>
          <th scope="col">{{ listing.columns.name }}</th>
          <th scope="col">{{ listing.columns.entries }}</th>
          <th v-for="(title, k) in listing.columns.figures" :key="k" scope="col" class="figure">{{ title }}</th>
        </tr>
      </thead>
      <tbody v-for="({ name, entries, figures }, row) in listing.rows" :key="row">
        <tr>
          <th scope="row">{{ name }}</th>
          <td>{{ entries.map(({ text }) => text).join(", ") || listing.empty }}</td>
          <td v-for="(figure, k) in figures" :key="k" class="figure" :data-heading="figure && listing.columns.figures[k]">{{ figure }}</td>
        </tr>
      </tbody>
    </table>
  </section>
  <p v-if="listing.caption" class="hint">{{ listing.caption }}</p>
</template>
