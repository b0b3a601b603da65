import { fraction } from "@evenhand/core/internal";
import type { Bar } from "../types.js";
import type { Sight, Viewpoint } from "./outlook.js";

/** A bar for each of the bundles, the longest of length 1. They start from 0, or from the lowest if that is below 0. */
export function bars<Size>({ scene, viewer, measure }: Viewpoint<Size>, sights: Sight<Size>[]): Bar[] {
  const drawn = sights.map((sight) => ({ sight, bar: measure.bar(sight.size, sight.holders[0]) }));
  const extents = drawn.flatMap(({ sight, bar }) => (sight.isBeyond ? [] : bar.extent));
  const lowest = extents.reduce((least, extent) => (extent.lt(least) ? extent : least), fraction(0n));
  const span = extents.reduce((most, extent) => (extent.gt(most) ? extent : most), fraction(0n)).sub(lowest);
  return drawn.map(({ sight: { holders, isBeyond, envies }, bar: { extent, label } }): Bar => {
    const [holder] = holders;
    const name = scene.layout.agents[holder];
    if (isBeyond) return { holder: name, length: 0, label: "not comparable", role: "incomparable" };
    const { n, d } = extent.sub(lowest);
    const length = span.n === 0n ? 0 : Number((1000n * n * span.d) / (d * span.n)) / 1000;
    if (envies?.length) return { holder: name, length, label: `${label}, envied`, role: "envied" };
    return { holder: name, length, label, role: holder === viewer ? "own" : "other" };
  });
}
