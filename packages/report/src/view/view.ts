import { createInstance, type Result, type TableInput } from "@evenhand/core";
import { divisionListing } from "./division.js";
import { explain } from "./explain.js";
import { rotaListing } from "./rota.js";
import { sceneOf } from "./scene.js";
import { sectionsOf } from "./sections.js";
import { summaryOf, titleOf } from "./summary.js";
import { traceOf } from "./trace.js";
import type { View, ViewOptions } from "./types.js";

/**
 * Words a result, for you to lay out. The text, Markdown, page and workbook are all made from this.
 * It reports the result's verdicts and does not check them: audit a result that you did not make.
 *
 * @example
 * const { summary, division } = toView(table, await solve(table));
 */
export function toView(table: TableInput, result: Result, options: ViewOptions = {}): View {
  const scene = sceneOf(createInstance(table), result);
  return {
    title: titleOf(scene.written.layout),
    understood: [],
    summary: summaryOf(scene),
    division: divisionListing(scene),
    ...(scene.written.layout.hasCrews && { rota: rotaListing(scene) }),
    sections: sectionsOf(scene),
    ...(options.explain && {
      explanations: {
        heading: "How it looks to each person",
        people: scene.layout.agents.map((_, viewer) => explain(scene, viewer)),
      },
    }),
    ...(result.trace && { trace: traceOf(result.trace, scene) }),
  };
}
