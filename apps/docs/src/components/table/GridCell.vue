<script setup lang="ts">
import { computed } from "vue";
import { useGrid } from "../../grid/use-grid";
import { FIELDS } from "../../model/fields";
import { keyOf, labelOf, type Place, textAt } from "../../model/places";
import { nextRating, toneOf, wordOf } from "../../model/words";
import { useSession } from "../../session";

/** The place comes in parts, so that a cell is drawn again only when it has changed. */
const { person, item, field } = defineProps<Place & { isClicked?: boolean; faultId?: string }>();
const place = computed(() => ({ person, item, field }));
const { plan } = useSession();
const grid = useGrid();

const text = computed(() => textAt(plan.value.sheet, place.value));
const label = computed(() => labelOf(plan.value, place.value));
const word = computed(() => wordOf(plan.value.sheet, text.value) ?? (text.value || "?"));
const tone = computed(() => toneOf(plan.value.sheet, text.value));
</script>

<template>
  <button
    v-if="isClicked"
    type="button"
    class="rating"
    :class="[tone, { invalid: faultId }]"
    :data-key="keyOf(place)"
    :aria-label="`${label}: ${word}`"
    :aria-describedby="faultId"
    @click="grid.click(place, nextRating(plan.sheet, text))"
    @keydown="grid.walk(place, $event)"
    @paste="grid.paste(place, $event)"
  >
    {{ word }}
  </button>
  <input
    v-else
    :value="text"
    :data-key="keyOf(place)"
    :placeholder="place.field && FIELDS[place.field].blank"
    :aria-label="label"
    :aria-invalid="faultId !== undefined"
    :aria-describedby="faultId"
    autocomplete="off"
    @input="grid.type(place, ($event.target as HTMLInputElement).value)"
    @keydown="grid.walk(place, $event)"
    @paste="grid.paste(place, $event)"
  />
</template>
