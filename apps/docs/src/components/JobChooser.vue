<script setup lang="ts">
import { changeJob, openExample } from "../arrivals";
import { JOBS, type JobName } from "../model/jobs";
import { exampleFor } from "../model/starts";
import { useSession } from "../session";

const session = useSession();
const { doc, plan, notice, library } = session;

/** Someone with a table of her own may well mean that table, so it is offered. */
function start(job: JobName): void {
  const before = doc.value;
  openExample(session, exampleFor(job));
  if (!notice.value || before.present.job === job || before.present.sheet.kind !== plan.value.sheet.kind) return;
  const run = (): void => {
    session.switchTo(() => library.open(before.id));
    changeJob(session, job);
  };
  notice.value = { lines: ["This is an example.", ...notice.value.lines], action: { label: "Use that table for this job", run } };
}
</script>

<template>
  <nav class="jobs on-screen" aria-label="Jobs">
    <div v-for="({ title, purpose }, job) in JOBS" :key="job" class="job" :class="{ current: plan.job === job }">
      <button type="button" :aria-describedby="`job-${job}`" :aria-current="plan.job === job" @click="start(job)">{{ title }}</button>
      <p :id="`job-${job}`" class="hint">{{ purpose }}</p>
    </div>
  </nav>
</template>

<style scoped>
.jobs {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-top: 14px;
}
.job {
  position: relative;
  flex: 1 1 0;
  padding: 8px 14px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 10px;
  white-space: nowrap;
}
.job:hover,
.current {
  border-color: var(--vp-c-brand-1);
}
.current {
  box-shadow: inset 0 0 0 1px var(--vp-c-brand-1);
}
.job button {
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  font-weight: 600;
}
/* The whole card takes the click. */
.job button::after {
  content: "";
  position: absolute;
  inset: 0;
}
@media (max-width: 640px) {
  .jobs {
    gap: 6px;
  }
  .job {
    flex: 1 1 auto;
    padding: 7px 10px;
    text-align: center;
  }
  .hint {
    display: none;
  }
}
</style>
