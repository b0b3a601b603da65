import { defineConfig } from "tsup";
import { library } from "../../tsup.config";

export default defineConfig({
  ...library,
  // The thread's file has a name that no file of an app's bundle is likely to have.
  entry: { index: "src/index.ts", "evenhand-thread": "src/thread.ts" },
  esbuildOptions(options) {
    options.logOverride = { "empty-import-meta": "silent" };
  },
});
