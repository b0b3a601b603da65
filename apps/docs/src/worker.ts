import { isEvenhandError } from "@evenhand/core";
import { jobs } from "./jobs";
import type { Reply, Request } from "./runner";

self.onmessage = async ({ data: { job, args } }: MessageEvent<Request>) => {
  let reply: Reply;
  try {
    reply = { value: await (jobs[job] as (...args: unknown[]) => Promise<unknown>)(...args) };
  } catch (error) {
    reply = { error: isEvenhandError(error) ? error.message : `Evenhand failed on this table: ${error}` };
  }
  self.postMessage(reply);
};
