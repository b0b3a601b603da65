<script setup lang="ts">
import { type Question, type ReadTableOptions, withAnswer } from "@evenhand/io";
import { offeredOf, titleOf } from "../../model/reading";
import { inPageWords } from "../../work/wording";

defineProps<{ questions: Question[] }>();
const options = defineModel<ReadTableOptions>({ required: true });

function setPeople({ target }: Event): void {
  const people = (target as HTMLInputElement).value.split(",").map((name) => name.trim()).filter(Boolean);
  options.value = { ...options.value, people };
}
</script>

<template>
  <fieldset v-for="question in questions" :key="question.problem" class="notice stack tight" :class="{ error: !question.assumed }" :aria-label="titleOf(question)">
    <p :role="question.assumed ? 'status' : 'alert'"><b>{{ titleOf(question) }}</b> {{ inPageWords(question.phrase) }}</p>
    <div v-for="choice in offeredOf(question)" :key="choice.label">
      <button type="button" @click="options = withAnswer(options, choice.options)">{{ choice.label }}</button>
    </div>
  </fieldset>
  <label v-if="options.people || questions.some(({ open }) => open?.option === 'people')" class="field">
    The people, between commas
    <input :value="options.people?.join(', ')" placeholder="Ann, Bo" @change="setPeople" />
  </label>
</template>

<style scoped>
button {
  text-align: left;
}
</style>
