<script setup lang="ts">
import type { AnswerStore } from "../use-answer";
import type { PlanStore } from "../use-plan";
import Division from "./Division.vue";
import Keep from "./Keep.vue";
import Rota from "./Rota.vue";
import Verdicts from "./Verdicts.vue";

const { answer, store } = defineProps<{ answer: AnswerStore; store: PlanStore }>();
const { shown, phase, refusal, mend } = answer;

function divideAfresh(): void {
  if (store.plan.value) store.setSheet(store.plan.value.sheet);
}
</script>

<template>
  <section class="card" aria-label="The division" :aria-busy="phase === 'working'" :data-phase="phase">
    <div class="row heading">
      <h2 class="grow">{{ shown?.view.division.heading ?? "The division" }}</h2>
      <span v-if="phase === 'working'" class="row working">
        <span class="hint">Working…</span>
        <button type="button" @click="answer.stop">Stop</button>
      </span>
      <template v-else-if="phase === 'stopped'">
        <span class="hint" role="status">Stopped.</span>
        <button type="button" @click="answer.resume">Start again</button>
      </template>
      <button v-else-if="store.plan.value?.division" type="button" @click="divideAfresh">Divide afresh</button>
    </div>
    <p v-if="phase === 'refused'" class="notice error" role="alert">{{ refusal }}</p>
    <div v-else-if="shown" class="stack" :class="{ stale: phase !== 'ready' }">
      <Division :shown="shown" @move="answer.trade([$event])" />
      <p class="summary" :class="shown.view.summary.status" role="status">{{ shown.view.summary.text }}</p>
      <div v-if="mend === 'none'" class="inset row">
        <p class="grow">No other single move or swap was found that restores the guarantee.</p>
        <button v-if="store.canUndo.value" type="button" @click="store.undo">Take the last change back</button>
      </div>
      <div v-else-if="mend" class="inset row mend">
        <p class="grow"><b>This would mend it:</b> {{ mend.text }}</p>
        <button type="button" class="primary" @click="answer.trade(mend.moves)">Mend it</button>
      </div>
      <Rota v-if="shown.view.rota" v-bind="shown.view.rota" />
      <Verdicts :shown="shown" @trade="answer.trade" />
      <Keep :shown="shown" :disabled="phase !== 'ready'" />
    </div>
  </section>
</template>

<style scoped>
.heading {
  min-height: 36px;
}
/* Quick work ends before this shows, so it does not flicker. */
.working {
  animation: appear 0.4s step-end;
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
.summary {
  padding: 10px 14px;
  border-radius: 8px;
  background: var(--vp-c-brand-soft);
  font-weight: 550;
}
.summary.fails {
  background: var(--vp-c-danger-soft);
}
.summary.undecided {
  background: var(--vp-c-warning-soft);
}
</style>
