<script setup lang="ts">
defineProps<{ agents: string[]; items: string[]; cells: string[][] }>();
</script>

<template>
  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it -->
  <section class="scroller" aria-label="A corner of the table" tabindex="0">
    <table>
      <thead>
        <tr>
          <td />
          <th v-for="(name, person) in agents" :key="person" scope="col">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(name, item) in items" :key="item">
          <th scope="row">{{ name }}</th>
          <td v-for="(row, person) in cells" :key="person">{{ row[item] }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  border-collapse: collapse;
  background: var(--vp-c-bg);
  font-size: 13px;
}
th,
td {
  max-width: 14em;
  padding: 3px 10px;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
