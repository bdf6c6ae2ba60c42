import { type UseMutationResult, useMutation } from "@tanstack/react-query";
import type { CardChange } from "../../../core/cube/edit/change.ts";
import { api, dataOf } from "../api.ts";
import type { Edits } from "./use-edits.ts";

const BATCH_SIZE = 1000;

export type Changing = UseMutationResult<void, Error, CardChange[]>;

/** Makes changes to the list's text, one lot after another. Like typing, they are unsaved until the cube is saved. */
export function useChanges(edits: Edits): Changing {
  return useMutation({
    scope: { id: "cube changes" },
    async mutationFn(changes: CardChange[]) {
      const before = edits.latestText();
      let list = before;
      for (let at = 0; at < changes.length; at += BATCH_SIZE) {
        const body = { list, cards: changes.slice(at, at + BATCH_SIZE) };
        ({ list } = await dataOf(api.POST("/cubes/change", { body })).catch((error: Error) => {
          throw new Error(error.message.replace(/^cards\.\d+: /, ""));
        }));
      }
      if (edits.latestText() !== before) throw new Error("The list was edited meanwhile. Make the change again.");
      edits.replace(list);
    },
  });
}
