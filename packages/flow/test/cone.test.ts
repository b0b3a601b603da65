import { sequence } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { Cone } from "../src/proof/cone.js";

test("rates stay positive, and end where no trade pays if there is such a place", () => {
  for (let seed = 0; seed < 200; seed++) {
    const { int } = sequence(seed);
    const hidden = Array.from({ length: 6 }, () => BigInt(int(1, 9)));
    const trades = Array.from({ length: 30 }, () => {
      const changes = hidden.map(() => BigInt(int(-9, 9)));
      const sign = changes.reduce((sum, change, agent) => sum + change * hidden[agent], 0n) < 0n ? -1n : 1n;
      return new Map(changes.map((change, agent) => [agent, sign * change]));
    });
    const cone = new Cone(hidden.map(() => 1n));
    const paying = () => trades.find((trade) => cone.pays(trade));
    for (let cuts = 0; paying() && cuts < 200; cuts++) {
      expect(cone.cut(paying()), `seed ${seed}`).toBe(true);
      expect(
        cone.rates().filter((rate) => rate <= 0n),
        `seed ${seed}`,
      ).toEqual([]);
    }
    expect(paying(), `seed ${seed}`).toBeUndefined();
  }
});
