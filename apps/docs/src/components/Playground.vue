<script setup lang="ts">
import { ref, useTemplateRef } from "vue";
import { useAnswer } from "../use-answer";
import { usePlan } from "../use-plan";
import { useSources } from "../use-sources";
import AnswerPanel from "./AnswerPanel.vue";
import Explanations from "./Explanations.vue";
import MarketSteps from "./MarketSteps.vue";
import Settings from "./Settings.vue";
import SheetEditor from "./SheetEditor.vue";
import SourceBar from "./SourceBar.vue";
import "./playground.css";

const store = usePlan();
const answer = useAnswer(store);
const sources = useSources(store);
const { plan, isSaved } = store;
const { shown, phase } = answer;
const { arrivals } = sources;
const sourceBar = useTemplateRef("bar");
const isDragging = ref(false);

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  isDragging.value = event.type === "dragover";
  if (event.type === "drop") sourceBar.value?.open(event.dataTransfer.files[0]);
}

/** Several cells from a spreadsheet are a table, wherever they are pasted. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (event.target instanceof HTMLTextAreaElement || !/\t.*\r?\n./.test(text)) return;
  event.preventDefault();
  sourceBar.value?.open(text);
}
</script>

<template>
  <main class="playground" :class="{ dragging: isDragging }" @dragover="onDrag" @dragleave="onDrag" @drop="onDrag" @paste="onPaste">
    <header>
      <h1>Playground</h1>
      <p class="hint">Say how each person finds each chore, and see a fair division at once. Nothing leaves your browser.</p>
      <noscript>The playground needs JavaScript.</noscript>
    </header>
    <div class="columns">
      <section class="card" aria-label="Your table">
        <SourceBar ref="bar" :sources="sources" :can-undo="store.canUndo.value" @undo="store.undo" />
        <p v-if="!isSaved" class="notice error" role="alert">
          This browser will not keep the table. Download it or copy a link before you leave.
        </p>
        <template v-if="plan">
          <SheetEditor :key="arrivals" :plan="plan" :store="store" />
          <Settings :plan="plan" :store="store" />
        </template>
      </section>
      <AnswerPanel v-if="plan" :answer="answer" :store="store" />
    </div>
    <div v-if="shown && phase !== 'refused'" :class="{ stale: phase !== 'ready' }">
      <Explanations v-if="shown.view.explanations" v-bind="shown.view.explanations" />
      <MarketSteps v-if="shown.view.trace?.steps.length" v-bind="shown.view.trace" :sheet="shown.plan.sheet" />
    </div>
  </main>
</template>
