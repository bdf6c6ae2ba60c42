import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { starter } from "../../../../test/support/cards.ts";
import { PAPER_DREADFUL } from "../../../core/budget/rules.ts";
import { isSameDeck, mergeEdit } from "../../../core/decks/merge.ts";
import { reportOnList } from "../../../services/decks/list-report.ts";
import { addCards, editedDeckOf } from "./edited-deck.ts";
import { createEditor, unsavedIn } from "./editor.ts";

const add = (name, count = 1) => addCards({ name, zone: "main", count });
const counts = ({ cards }) => Object.fromEntries(cards.map(({ name, count }) => [name, count]));

/** A fake server with one deck. Set `fault` to "down" to fail saves, or to "mute" to save but lose the reply. */
function newServer() {
  const server = {
    deck: { name: "Burn", version: 1, updatedAt: 1, cards: [{ name: "Shock", zone: "main", count: 2 }] },
    merges: [],
    async merge(edit) {
      if (server.fault === "down") throw new Error("Down");
      server.merges.push(edit);
      const { version, updatedAt } = server.deck;
      const merged = mergeEdit(edit.before, edit.after, server.deck);
      server.deck = { ...merged, version: edit.amend === version ? version : version + 1, updatedAt: updatedAt + 1 };
      if (server.fault === "mute") throw new Error("No answer");
      return server.deck;
    },
    read: async (list) => reportOnList({ list, rules: PAPER_DREADFUL }, starter),
    open: () => createEditor(server.deck, server),
  };
  return server;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe("the deck editor", () => {
  it("saves a burst of edits once, and later ones into the same version", async () => {
    const server = newServer();
    const editor = server.open();
    for (let click = 0; click < 5; click++) editor.edit(add("Opt"));
    await vi.advanceTimersByTimeAsync(1000);
    expect([server.merges.length, counts(server.deck)]).toEqual([1, { Shock: 2, Opt: 5 }]);
    editor.edit(add("Opt", -1));
    await vi.advanceTimersByTimeAsync(1000);
    expect([server.deck.version, counts(server.deck).Opt, unsavedIn(editor.state())]).toEqual([2, 4, undefined]);
  });

  it("shows a failure, and tries again by itself", async () => {
    const server = Object.assign(newServer(), { fault: "down" });
    const editor = server.open();
    editor.edit(add("Opt"));
    await editor.save();
    expect(editor.state().error.message).toBe("Down");
    server.fault = undefined;
    await vi.advanceTimersByTimeAsync(5000);
    expect([editor.state().error, counts(server.deck).Opt]).toEqual([undefined, 1]);
  });

  it("undoes its own edit and not another tab's", async () => {
    const server = newServer();
    const [one, two] = [server.open(), server.open()];
    two.edit(add("Duress"));
    await two.save();
    one.edit(add("Opt"));
    await one.save();
    one.undoOrRedo("undo");
    expect(counts(one.state().edited)).toEqual({ Shock: 2, Duress: 1 });
    one.undoOrRedo("redo");
    expect(counts(one.state().edited)).toEqual({ Shock: 2, Duress: 1, Opt: 1 });
  });

  it("keeps the cards that two devices typed into the text at once", async () => {
    const server = newServer();
    const [one, two] = [server.open(), server.open()];
    one.type("2 Shock\n1 Opt");
    two.type("3 Shock\n1 Duress");
    await one.save();
    await two.save();
    expect(counts(server.deck)).toEqual({ Shock: 3, Opt: 1, Duress: 1 });
  });

  it("keeps text that cannot be read as unsaved, and undoes a spell of typing as one", async () => {
    const server = newServer();
    const editor = server.open();
    for (const text of ["3 shock", "3 shock\n4 opt", "3 shock\n40000 opt"]) {
      editor.type(text);
      await editor.save();
    }
    expect(counts(server.deck)).toEqual({ Shock: 3, Opt: 4 });
    expect(unsavedIn(editor.state()).typed).toMatchObject({ text: "3 shock\n40000 opt", diagnostics: [{ line: 2 }] });
    editor.type("3 shock");
    await editor.save();
    editor.undoOrRedo("undo");
    expect([counts(editor.state().edited), editor.state().typed]).toEqual([{ Shock: 2 }, undefined]);
  });

  it("ends with the server holding what the player saw, through any outages, lost answers and reloads", async () => {
    const event = fc.constantFrom("more", "fewer", "undo", "save", "reload", "down", "mute", "up");
    await fc.assert(
      fc.asyncProperty(fc.array(event, { maxLength: 30, size: "max" }), async (events) => {
        const server = newServer();
        let editor = server.open();
        let seen = editor.state().edited;
        for (const event of [...events, "up", "save"]) {
          if (event === "more" || event === "fewer") editor.edit(add("Shock", event === "more" ? 1 : -1));
          else if (event === "undo") editor.undoOrRedo("undo");
          else if (event === "save") await editor.save();
          else if (event !== "reload") server.fault = event;
          else {
            const stored = JSON.stringify(unsavedIn(editor.state()) ?? { steps: [] });
            editor = server.open();
            editor.recover(JSON.parse(stored));
          }
          if (["more", "fewer", "undo"].includes(event)) seen = editor.state().edited;
        }
        expect(isSameDeck(editedDeckOf(server.deck), seen)).toBe(true);
      }),
      { numRuns: 500 },
    );
  });
});
