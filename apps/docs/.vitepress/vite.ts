import type { UserConfig } from "vitepress";

/** How the playground is bundled. */
export const vite: UserConfig["vite"] = {
  worker: { format: "es" },
  build: { target: "es2022", chunkSizeWarningLimit: 2000 },
  // The dev server does not look into workers. A library that it first meets there would reload the page.
  optimizeDeps: { entries: ["src/work/worker.ts", "src/components/Playground.vue"] },
};
