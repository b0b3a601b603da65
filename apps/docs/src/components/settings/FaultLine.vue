<script setup lang="ts">
import { computed } from "vue";
import { useSession } from "../../session";

const { of } = defineProps<{ of: string }>();
const { faults } = useSession().answers;
const fault = computed(() => faults.value.find(({ key }) => key === of));
</script>

<template>
  <p v-if="fault" class="fault whole">{{ fault.text }}</p>
</template>
