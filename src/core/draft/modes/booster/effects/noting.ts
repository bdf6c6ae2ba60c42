// Effects that note something about a later pick. Only the card's owner sees the note.
import type { CubeCard } from "../../../../cube/cube.ts";
import { note } from "../pool.ts";
import { isCreature } from "../selection.ts";
import type { Effect } from "./effect.ts";

function noting(label: string, needsCreature: boolean, textOf: (card: CubeCard) => string): Effect {
  return {
    usable: {
      label,
      once: true,
      needsCreature,
      use(picking, source) {
        const [first] = picking.picked;
        // A random pick may turn out not to be a creature.
        if (!first || (needsCreature && !isCreature(first))) return "no effect";
        note(picking, source, { label: "Noted", text: textOf(first.card) });
        return undefined;
      },
    },
  };
}

export const noteCardName = noting("Note the name of the card picked", false, ({ name }) => name);

export const noteCreatureName = noting("Note the name of the creature picked", true, ({ name }) => name);

export const noteCreatureTypes = noting("Note the types of the creature picked", true, ({ subtypes }) =>
  subtypes.join(" "),
);
