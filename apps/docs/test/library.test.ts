import fc from "fast-check";
import { expect, test } from "vitest";
import { remove } from "../src/model/edits";
import { withTexts } from "../src/model/places";
import { applyDelta, deltaOf } from "../src/store/delta";
import { Library } from "../src/store/library";
import { Shelf } from "../src/store/shelf";
import { VERSION_1_DATA } from "./links";
import { numbers, PAIR, plan } from "./plans";

/** A storage that takes `room` characters, and lists its keys as a browser's does. */
function storage(room = Number.POSITIVE_INFINITY) {
  const entries = Object.create({
    getItem: (key) => entries[key] ?? null,
    removeItem: (key) => delete entries[key],
    setItem(key, text) {
      if (Object.values({ ...entries, [key]: text }).join("").length > room)
        throw new DOMException("", "QuotaExceededError");
      entries[key] = text;
    },
  });
  return entries;
}

function tab(localStorage, sessionStorage = storage()) {
  const warnings = [];
  const library = new Library(new Shelf({ localStorage, sessionStorage }), (text) => warnings.push(text));
  library.start();
  const now = () => library.current.value.present;
  return {
    library,
    warnings,
    now,
    type: (text, field) =>
      library.change("typing", withTexts(now(), [[{ person: 0, item: 0 }, text]]), field),
    cell: () => now().sheet.cells[0][0],
    names: () => library.docs.value.map(({ name }) => name),
    troubles: () => library.unstored.value.map(({ trouble }) => trouble),
    reload: () => tab(localStorage, sessionStorage),
  };
}

function tabWith(local, first = PAIR) {
  const opened = tab(local);
  opened.library.add("Ours", first);
  return opened;
}

test("a stored change turns any value into any other, and leaves the first as it was", () => {
  const leaf = fc.constantFrom("a", "b", 1, null);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom("to", "put", "parts"), tie("value")),
    ),
  }));
  const property = fc.property(value, value, (from, to) => {
    const before = structuredClone(from);
    expect(applyDelta(from, JSON.parse(JSON.stringify(deltaOf(from, to))))).toEqual(to);
    expect(from).toEqual(before);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("Undo and Redo go through every step, also after a reload at each", () => {
  let page = tabWith(storage());
  const states = [page.now()];
  for (const step of [
    () => page.type("7"),
    () => page.library.change("", remove(page.now(), "item", 1)),
    () => page.type("8"),
  ]) {
    step();
    states.push(page.now());
  }
  for (const [way, expected] of [
    ["past", states.toReversed()],
    ["future", states],
  ]) {
    for (const state of expected.slice(1)) {
      page = page.reload();
      page.library.travel(way);
      expect(page.now()).toEqual(state);
    }
    expect(page.library.travel(way)).toBeUndefined();
  }
});

test("typing in one cell is one step until the cell is left, even if it passes through the old text", () => {
  const page = tabWith(storage());
  for (const text of ["0", "0.5"]) page.type(text, "cell");
  page.library.endTyping();
  for (const text of ["0.", "0.5", "h", "half"]) page.type(text, "cell");
  const undone = [1, 2].map(() => page.library.travel("past") && page.cell());
  expect(undone).toEqual(["0.5", "1"]);
});

test("a step costs storage for what it changed, not for the table", () => {
  const local = storage();
  const page = tabWith(
    local,
    numbers(20, 500, () => 1),
  );
  const size = () => Object.values(local).join("").length;
  const before = size();
  for (let k = 0; k < 10; k++) page.library.change("", remove(page.now(), "item", 7));
  expect(size()).toBeLessThan(1.5 * before);
});

test("tables from outside are added once, and an untouched example does not pile up", () => {
  const page = tabWith(storage());
  const other = plan(",Cy\nmop,1");
  page.library.add("Example", other, true);
  page.library.add("Ours", plan(",Di\nmop,1"));
  page.library.add("Again", PAIR);
  expect(page.reload().names().sort()).toEqual(["Ours", "Ours 2"]);
  page.library.add("Example", other, true);
  page.type("2");
  page.library.add("Example", other, true);
  expect(page.reload().names()).toEqual(["Example 2", "Example", "Ours 2", "Ours"]);
});

test("a tab follows another, and if it missed a change, both versions are kept", () => {
  const local = storage();
  const [first, second] = [tabWith(local), tab(local)];
  second.type("5");
  first.library.refresh();
  expect(first.cell()).toBe("5");
  second.type("6");
  first.type("7");
  expect(first.warnings).toEqual([expect.stringContaining("Both versions are kept")]);
  expect([first.reload().cell(), second.reload().cell()]).toEqual(["7", "6"]);
});

test("a full storage gives up the history first, says so, and catches up when there is room", () => {
  const page = tabWith(storage(1000), plan(",Cy\nmop,1"));
  const spare = page.library.current.value.id;
  page.library.add("Long", PAIR);
  for (const text of ["4", "5", "6", "7"]) page.type(text);
  expect([page.troubles(), page.reload().cell()]).toEqual([["history"], "7"]);
  page.type("8".repeat(500));
  expect([page.troubles(), page.reload().cell(), page.library.wouldLoseWork.value]).toEqual([
    ["full"],
    "7",
    true,
  ]);
  page.library.refresh();
  page.library.remove(spare);
  expect(page.reload().cell()).toHaveLength(500);
});

test("with storage blocked the tab still works, and says so", () => {
  const page = tabWith(undefined);
  page.type("9");
  page.library.refresh();
  expect([page.cell(), page.troubles()]).toEqual(["9", ["blocked"]]);
});

test("both tables that version 1 stored are taken in, and stay where they are until that has worked", () => {
  const old = (room) => {
    const [local, session] = [storage(room), storage()];
    local.setItem("evenhand-playground/1", JSON.stringify(VERSION_1_DATA));
    session.setItem("evenhand-playground/1", JSON.stringify({ ...VERSION_1_DATA, seed: 8 }));
    return tab(local, session).reload();
  };
  for (const page of [old(), old(300)]) {
    expect(page.library.docs.value.map(({ present }) => present.seed)).toEqual([8, 7]);
    expect(page.now()).toMatchObject({ seed: 8, division: VERSION_1_DATA.division });
  }
});

test("a stored table that cannot be read is named and left alone", () => {
  const local = storage();
  local.setItem("evenhand-playground/2/table/a", '{"id":');
  const page = tabWith(local);
  page.library.refresh();
  expect(page.warnings).toEqual([expect.stringContaining("left as it is")]);
  expect(local.getItem("evenhand-playground/2/table/a")).toBe('{"id":');
});
