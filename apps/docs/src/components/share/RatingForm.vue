<script setup lang="ts">
import { computed } from "vue";
import { counted, indexOfName, listed, tidy } from "../../model/names";
import { inMoney, ratingReader } from "../../model/readers";
import { CANNOT, howToRate } from "../../model/words";
import type { Ask, Reply } from "../../share/collect";
import { useDraft } from "../../share/use-draft";
import LinkButton from "./LinkButton.vue";

const { ask } = defineProps<{ ask: Ask }>();
const { person, ratings, isKept } = useDraft(ask);

const reader = ask.inMoney ? inMoney(ratingReader(ask)) : ratingReader(ask);
const choices = ask.words && [...ask.words, { word: "cannot", value: CANNOT }];
const isUnread = (text: string): boolean => reader.read(text) === undefined;
const unrated = computed(() => ask.items.filter((_, k) => isUnread(ratings.value[k])).map(({ name }) => name));
const reply = computed(
  (): Reply => ({
    type: "reply",
    table: ask.table,
    name: ask.name,
    person: tidy(person.value),
    ratings: ask.items.map(({ name }, k) => [name, ratings.value[k].trim()]),
  }),
);
const isNew = computed(() => reply.value.person !== "" && indexOfName(ask.people, person.value) < 0);

function fillRest(value: string): void {
  ratings.value = ratings.value.map((text) => (isUnread(text) ? value : text));
}
</script>

<template>
  <div class="stack form">
    <header>
      <h1>{{ ask.name }}</h1>
      <p class="hint">Rate each {{ ask.noun }}, then send your link back to whoever asked. Nothing leaves your browser until you do.</p>
    </header>
    <fieldset class="card">
      <h2>Who are you?</h2>
      <div v-if="ask.people.length <= 30" class="row">
        <button v-for="name in ask.people" :key="name" type="button" :aria-pressed="name === person" :class="{ primary: name === person }" @click="person = name">
          {{ name }}
        </button>
      </div>
      <label class="field">Your name <input v-model="person" list="people" autocomplete="off" /></label>
      <datalist id="people"><option v-for="name in ask.people" :key="name" :value="name" /></datalist>
      <p v-if="isNew" class="hint">That name is not in the table yet, so you will be added.</p>
    </fieldset>
    <section class="card" aria-label="Your ratings">
      <h2>Your ratings</h2>
      <p v-if="!choices" class="hint">{{ howToRate({ kind: ask.kind, reading: "ratings", money: ask.inMoney ? "payments" : undefined }, true) }}</p>
      <fieldset v-for="({ name, detail }, k) in ask.items" :key="k" class="row ruled" :aria-label="name">
        <p class="grow"><b>{{ name }}</b> <span class="hint">{{ detail }}</span></p>
        <div v-if="choices" class="row choices">
          <label v-for="{ word, value } in choices" :key="word" class="check choice">
            <input v-model="ratings[k]" type="radio" :name="`rating ${k}`" :value="value" /> {{ word }}
          </label>
        </div>
        <input v-else v-model="ratings[k]" size="8" autocomplete="off" :aria-label="`Rating of ${name}`" :aria-invalid="ratings[k] !== '' && isUnread(ratings[k])" />
        <p v-if="!choices && ratings[k] !== '' && isUnread(ratings[k])" class="fault">{{ reader.remedy }}</p>
      </fieldset>
      <div v-if="ask.words && unrated.length > 5" class="row ruled">
        <span class="hint">Rate all the rest:</span>
        <button v-for="{ word, value } in ask.words" :key="word" type="button" @click="fillRest(value)">{{ word }}</button>
      </div>
    </section>
    <p v-if="!isKept" class="notice error" role="alert">This browser will not keep your ratings. Send your link before you leave.</p>
    <p v-if="unrated.length > 0" class="hint">{{ counted(unrated.length, ask.noun) }} still to rate: {{ listed(unrated) }}.</p>
    <p v-else-if="!reply.person" class="hint">Say who you are, at the top.</p>
    <LinkButton :message="reply" :disabled="unrated.length > 0 || !reply.person" label="Copy my link" after="Send it to whoever asked. Anyone with it sees your ratings." />
  </div>
</template>

<style scoped>
.form {
  max-width: 640px;
  margin: 0 auto;
}
.grow {
  flex-basis: 9em;
}
.choices {
  flex: 1 1 19em;
  gap: 5px;
}
.choice {
  position: relative;
  flex: 1 1 auto;
  justify-content: center;
  min-height: 42px;
  margin: 0;
  padding: 0 8px;
  border: 1px solid var(--vp-c-border);
  border-radius: 7px;
}
.choice input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 7px;
  appearance: none;
  cursor: pointer;
}
.choice:has(:checked) {
  border-color: transparent;
  background: var(--vp-c-brand-3);
  color: #fff;
  font-weight: 600;
}
</style>
