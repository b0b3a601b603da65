<script setup lang="ts">
import { computed, ref, watch } from "vue";
import { tidy } from "../../model/names";
import { divisionOf } from "../../model/plan";
import { useSession } from "../../session";
import { type Download, downloadsOf } from "../../share/downloads";
import type { Message } from "../../share/link";
import { saveFile } from "../../share/save";
import type { Shown } from "../../work/use-answer";
import { refusalOf } from "../../work/wording";
import LinkButton from "../share/LinkButton.vue";

const { shown } = defineProps<{ shown: Shown; disabled: boolean }>();
const { doc, workers, notice, explains } = useSession();

const downloads = computed(() => downloadsOf(shown));
const people = computed(() => shown.plan.sheet.people.map(tidy));
const person = ref("");
watch(people, (names) => (person.value = names.includes(person.value) ? person.value : ""));

/** A rota and payments are worked out again by the reader, who is told if they come out otherwise. */
const message = computed((): Message => {
  const { plan, fingerprint } = shown;
  const division = "result" in shown && !plan.sheet.money ? divisionOf(plan.sheet, shown.result.assignments) : undefined;
  return { type: "table", name: doc.value.name, plan: { ...plan, division, sent: fingerprint } };
});

async function save({ format, ending }: Download): Promise<void> {
  const owner = (format === "ics" && person.value) || undefined;
  const stem = [doc.value.name, owner].filter(Boolean).join(" - ");
  try {
    const options = { person: owner, title: doc.value.name, explain: explains.value };
    saveFile(stem, ending, await workers.run("write", { ...shown, format, options }));
  } catch (error) {
    notice.value = { isError: true, lines: ["The download failed.", refusalOf(error).text] };
  }
}

const print = (): void => window.print();
</script>

<template>
  <div class="stack ruled on-screen">
    <LinkButton :message="message" :disabled="disabled" label="Copy a link" after="Anyone with it sees this table and this answer.">
      <button type="button" :disabled="disabled" @click="print">Print</button>
    </LinkButton>
    <fieldset class="row" aria-label="Downloads" :disabled="disabled">
      <span class="hint">Download:</span>
      <template v-for="download in downloads" :key="download.format">
        <button type="button" @click="save(download)">{{ download.title }}</button>
        <select v-if="download.format === 'ics'" v-model="person" aria-label="Whose calendar">
          <option value="">for everyone</option>
          <option v-for="name in people" :key="name" :value="name">for {{ name }}</option>
        </select>
      </template>
    </fieldset>
  </div>
</template>
