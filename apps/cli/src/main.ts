#!/usr/bin/env node
import { explainFailure } from "./failure.js";
import { createProgram } from "./program.js";
import { tell, watchStreams } from "./terminal.js";

watchStreams();
try {
  await createProgram().parseAsync();
} catch (error) {
  const { message, code } = explainFailure(error);
  if (message) tell(message);
  process.exitCode = code;
}
