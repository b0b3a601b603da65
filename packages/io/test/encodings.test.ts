import { expect, test } from "vitest";
import { bytes, inChunks, read } from "./helpers.js";

/** Encodes by searching what the decoder makes of every one or two bytes. */
function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = encoding.startsWith("windows") ? 0xff : 0xfefe; code >= 0; code--) {
    const own = code > 0xff ? [code >> 8, code & 0xff] : [code];
    codes.set(decoder.decode(Uint8Array.from(own), { stream: true }) + decoder.decode(), own);
  }
  return Uint8Array.from([...text].flatMap((char) => codes.get(char)));
}

test.each([
  ["shift_jis", "日程", ["A", "B"], ["5/9(木)", "5/10(金)", "5/11(土) 皿洗い"]],
  ["shift_jis", "日程", ["A", "B"], Array.from({ length: 20 }, (_, k) => `5/${k + 1}(木) 19:00～`)],
  ["euc-kr", "집안일", ["민수", "지영"], ["설거지", "청소", "빨래"]],
  ["big5", "家務", ["小明", "小紅"], ["洗碗", "掃地", "做飯"]],
  ["windows-1251", "chore", ["Анна", "Борис"], ["dishes"]],
  ["windows-1253", "δουλειά", ["Άννα", "Νίκος"], ["πιάτα", "σκούπισμα"]],
  ["windows-1250", "obowiązek", ["Łukasz", "Małgorzata"], ["zmywanie naczyń", "śmieci"]],
  ["windows-1252", "chore", ["Conceição", "Jääskeläinen"], ["dishes"]],
  ["windows-1252", "chore", ["Þór", "Guðrún"], ["þvottur"]],
  ["windows-1252", "chore", ["Søren", "Begoña"], ["blåbær"]],
  ["windows-1252", "a", ["é", "b"], ["c"]],
])("%s: %s, %j", async (encoding, corner, agents, items) => {
  const text = [[corner, ...agents], ...items.map((item) => [item, 1, 2])].join("\n");
  const table = await read(encoded(text, encoding), { rows: "items" });
  expect(table).toMatchObject({ agents, items });
  expect(table.notes.toLowerCase()).toContain(`read as ${encoding}`);
});

test("characters of two bytes survive the ends of blocks", async () => {
  const items = Array.from({ length: 9000 }, (_, k) => `皿洗いと掃除${k}`);
  const text = `家事,太郎\n${items.map((item) => `${item},1\n`).join("")}`;
  expect((await read(inChunks(encoded(text, "shift_jis"), 999), { rows: "items" })).items).toEqual(items);
});

test("a line of another encoding leaves UTF-8 as it is", async () => {
  const text = Uint8Array.from([...bytes("chore,Zoë\n"), 0xe9, 0xe8, 0xe0, ...bytes(",1\nménage,2\n")]);
  expect(await read(text)).toMatchObject({ agents: ["Zoë"], items: ["éèà", "ménage"] });
});

test("the first reading knows only Windows-1252", async () => {
  expect((await read(encoded("chore,Анна,Борис\na,1,2\n", "windows-1251"), { reading: 1 })).agents[0]).toBe(
    "Àííà",
  );
});
