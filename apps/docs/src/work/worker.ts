import { serve } from "@evenhand/worker/thread";
import { answer, mend } from "./answer";
import { preview, readPast } from "./read";
import { write } from "./write";

/** The work that runs off the page's thread. */
export const tasks = { answer, mend, preview, readPast, write };

serve(tasks);
