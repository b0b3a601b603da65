<script setup lang="ts">
import type { Listing } from "@evenhand/report";

defineProps<Listing>();
</script>

<template>
  <h3>{{ heading }}</h3>
  <section class="scroller tall" :aria-label="heading">
    <table class="listing">
      <tbody v-for="({ name, entries }, k) in rows" :key="k">
        <tr>
          <th scope="row">{{ name }}</th>
          <td>{{ entries.map(({ text }) => text).join(", ") || empty }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>
