import { defineConfig } from "tsup";

/** Builds the command. Its dependencies stay outside, and each is loaded when a command needs it. */
export default defineConfig({
  entry: ["src/main.ts"],
  format: ["esm"],
  platform: "node",
  target: "node20",
  splitting: false,
  clean: true,
});
