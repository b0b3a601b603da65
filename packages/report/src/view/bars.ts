import { fraction } from "@evenhand/core/internal";
import type { Sight, Viewpoint } from "./outlook.js";
import type { Bar } from "./types.js";

/** A bar for each of the bundles, the longest of length 1. */
export function bars<Size>({ scene, viewer, measure }: Viewpoint<Size>, sights: Sight<Size>[]): Bar[] {
  const drawn = sights.map((sight) => ({ ...sight, ...measure.bar(sight.size, sight.holder) }));
  const longest = drawn.reduce(
    (most, { extent, obstacle }) => (obstacle === undefined && extent.gt(most) ? extent : most),
    fraction(0n),
  );
  return drawn.map(({ holder, extent, label, obstacle, envy }): Bar => {
    const name = scene.layout.agents[holder];
    if (obstacle !== undefined)
      return { holder: name, length: 0, label: "not comparable", role: "incomparable" };
    const length =
      longest.n === 0n ? 0 : Number((1000n * extent.n * longest.d) / (extent.d * longest.n)) / 1000;
    if (envy) return { holder: name, length, label: `${label}, envied`, role: "envied" };
    return { holder: name, length, label, role: holder === viewer ? "own" : "other" };
  });
}
