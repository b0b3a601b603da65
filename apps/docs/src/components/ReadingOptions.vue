<script setup lang="ts">
import type { ReadOptions } from "@evenhand/core";

const options = defineModel<ReadOptions>({ required: true });

/** Refusals name the command's flags, so each field shows its flag. */
const SWITCHES = {
  goods: "Goods, not chores",
  ranks: "Cells are ranks",
  lexicographic: "Only the order counts",
};
const FIELDS = {
  scale: "Words",
  crew: "Crew",
  sheet: "Worksheet",
  question: "Form question",
};

function set(key: keyof ReadOptions, value: string | number | boolean): void {
  options.value = { ...options.value, [key]: value === "" || value === false ? undefined : value };
}

/** A refusal prints an option to paste, flag and quotes included. */
function withoutFlag(text: string): string {
  return text.replace(/^\s*--\w+[ =](["']?)(.*)\1\s*$/, "$2");
}

function onInput(key: keyof ReadOptions, { target }: Event): void {
  const { type, value, checked } = target as HTMLInputElement;
  set(key, type === "checkbox" ? checked : type === "number" && value !== "" ? Number(value) : withoutFlag(value));
}
</script>

<template>
  <fieldset class="fields">
    <legend class="hint">How to read it, if need be</legend>
    <label class="field">
      <span>Rows are <code>--rows</code></span>
      <select :value="options.rows ?? ''" @change="onInput('rows', $event)">
        <option value="">as the table says</option>
        <option value="people">people</option>
        <option value="items">items</option>
      </select>
    </label>
    <label v-for="(title, key) in FIELDS" :key="key" class="field">
      <span>{{ title }} <code>--{{ key }}</code></span>
      <input
        :type="key === 'crew' ? 'number' : 'text'"
        :value="options[key]"
        :placeholder="key === 'scale' ? 'yes=1,no=x,blank=2' : ''"
        @input="onInput(key, $event)"
      />
    </label>
    <div class="row switches">
      <label v-for="(title, key) in SWITCHES" :key="key" class="check">
        <input type="checkbox" :checked="options[key]" @change="onInput(key, $event)" /> {{ title }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
.switches {
  grid-column: 1 / -1;
}
</style>
