<script setup lang="ts">
import { computed, provide } from "vue";
import { breadthOf } from "../grid/lines";
import { SESSION, Session } from "../session";
import { usePage } from "../use-page";
import AnswerDetails from "./answer/AnswerDetails.vue";
import AnswerPanel from "./answer/AnswerPanel.vue";
import JobChooser from "./JobChooser.vue";
import Notices from "./Notices.vue";
import RatingForm from "./share/RatingForm.vue";
import TablePanel from "./table/TablePanel.vue";
import "./playground.css";
import "./controls.css";
import "./listing.css";
import "./print.css";

/** In characters. */
const HALF_PAGE = 66;

const session = new Session();
provide(SESSION, session);
const { isDragging } = usePage(session);
const { doc, plan, ask, source } = session;

/** A broad grid, or a rota's weeks, needs the page's whole width. */
const isWide = computed(() => plan.value.job === "rota" || breadthOf(plan.value.sheet) > HALF_PAGE);
</script>

<template>
  <main class="playground" :class="{ dragging: isDragging }">
    <RatingForm v-if="ask" :key="ask.table" :ask="ask" />
    <template v-else>
      <header class="on-screen">
        <h1>Playground</h1>
        <p class="hint">Choose a job, say how each person finds each part of it, and see a fair answer at once. Nothing leaves your browser.</p>
        <noscript>The playground needs JavaScript.</noscript>
      </header>
      <template v-if="doc">
        <JobChooser />
        <div class="columns" :class="{ wide: isWide || source }">
          <TablePanel :is-stacked="isWide" />
          <AnswerPanel v-if="!source" :key="doc.id" />
        </div>
        <AnswerDetails v-if="!source" />
      </template>
    </template>
    <Notices />
  </main>
</template>
