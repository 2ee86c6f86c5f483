// The desk and the shelf, under failing writes, two tabs and reloads.
import assert from "node:assert/strict";
import { test } from "node:test";
import { freshState } from "../web/sheet/state.ts";
import { Dice } from "./support/algebra.ts";
import { Store, Tab } from "./support/tabs.ts";

const SEEDS = 300;
const ACTIONS = 60;

function shelved(tab: Tab): string[] {
  return tab.desk.shelf.list().map(({ state }) => state.source);
}

/** Does one thing at random that changes no text. */
function disturb(tab: Tab, local: Store, dice: Dice): void {
  const sheets = tab.desk.shelf.list();
  const sheet = sheets.at(dice.below(sheets.length || 1));
  const actions = [
    () => local.setFull(dice.below(2) === 0),
    () => tab.session.setFull(dice.below(2) === 0),
    () => tab.step(dice.below(9)),
    () => tab.desk.borrow(freshState("example")),
    () => sheet && tab.desk.open(sheet),
    () => sheet && tab.desk.rename(sheet, `name ${dice.below(9)}`),
    () => {
      const { text } = tab;
      tab.reload();
      assert.equal(tab.text, text);
    },
  ];
  actions[dice.below(actions.length)]();
}

test("no text is lost, unless the visitor typed over that very text", () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const dice = new Dice(seed);
    const local = new Store();
    const tabs = [new Tab(local), new Tab(local)];
    const wanted = new Map<string, Tab>();
    for (let action = 0; action < ACTIONS; action++) {
      const tab = tabs[dice.below(2)];
      if (dice.below(5) < 2) {
        wanted.delete(tab.text);
        tab.type(`text ${action}`);
        wanted.set(tab.text, tab);
      } else disturb(tab, local, dice);
      for (const [text, author] of wanted) assert.ok(shelved(author).includes(text), `seed ${seed} lost ${text}`);
    }
    // Once the store has room again, a tab that is opened later finds everything.
    local.setFull(false);
    for (const tab of tabs) tab.reload();
    const found = shelved(new Tab(local));
    for (const text of wanted.keys()) assert.ok(found.includes(text), `seed ${seed} never stored ${text}`);
  }
});

test("one tab keeps one sheet, however its writes fail", () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const dice = new Dice(seed);
    const local = new Store();
    const tab = new Tab(local);
    for (let action = 0; action < ACTIONS; action++) {
      local.setFull(dice.below(3) > 0);
      tab.session.setFull(dice.below(2) === 0);
      tab.type(`text ${action}`);
      assert.equal(tab.desk.notice, undefined, `seed ${seed}`);
      if (dice.below(4) === 0) tab.reload();
      assert.deepEqual(shelved(tab), [`text ${action}`], `seed ${seed}`);
    }
  }
});

test("an answer saves a borrowed sheet, and a step in another tab does not erase it", () => {
  const local = new Store();
  const first = new Tab(local);
  first.step(1);
  assert.deepEqual(shelved(first), []);
  first.answer("x");
  const second = new Tab(local);
  first.answer("y");
  second.step(2);
  const answers = first.desk.shelf.list().map(({ state }) => state.moves);
  assert.deepEqual(answers, [{ 1: ["y"] }]);
});

test("a sheet that the first release could not store is taken back after a reload", () => {
  const tab = new Tab(new Store());
  const record = { version: 1, id: "a", name: "Homework", unsaved: true, source: "x", steps: {}, practice: [] };
  tab.session.setItem("staircase:tab", JSON.stringify(record));
  tab.reload();
  assert.deepEqual(shelved(tab), ["x"]);
  assert.equal(tab.desk.name, "Homework");
});
