import { byType } from "../../../../core/decks/analysis/by-type.ts";
import { entriesIn } from "../../../../core/decks/deck.ts";
import { groupBy } from "../../../../core/text/order.ts";
import { counted } from "../../../../core/text/words.ts";
import { loadRules } from "../../../../services/budget/rules.ts";
import { magicLists } from "../../../../services/static-site/magic.ts";
import { reportOnMagicDeck } from "../../../../services/static-site/magic-report.ts";
import { type CardFace, cubeSidesOf } from "../../../web/cards/face.ts";
import { folderName, pagePaths, slugOf } from "../../addresses.ts";
import type { Game } from "../../game.ts";
import { COVERS } from "../../pages/cards.tsx";
import { decksIn } from "../../pages/deck-table.tsx";
import { type CubeWithPath, cubePage } from "./cube-page.tsx";
import { type DeckWithPath, deckPage } from "./deck-page.tsx";
import { linesOf } from "./lines.tsx";
import { Overview } from "./overview.tsx";

export const mtg: Game = {
  id: "mtg",
  name: "Magic: The Gathering",
  notice:
    "This site is unofficial Fan Content permitted under the Fan Content Policy. Not approved/endorsed by Wizards. Portions of the materials used are property of Wizards of the Coast. ©Wizards of the Coast LLC. Card data, prices and pictures come from Scryfall, which does not endorse this site.",
  async read(content) {
    const { catalogue, settings } = content;
    const rules = await loadRules(settings.rulesFile, {}, []);
    const lists = await magicLists(content);
    const pathFor = pagePaths();
    // "Legacy" and "legacy" are one format, which takes the spelling of its first deck.
    const formats = [...groupBy(lists.decks, ({ format }) => folderName(format, "Other").toLowerCase()).values()];
    const decks = formats.flatMap((group) =>
      group.map((deck) => {
        const [{ format }] = group;
        const path = pathFor(`mtg/${folderName(format, "Other")}/${slugOf(deck.name)}`);
        return { ...deck, ...reportOnMagicDeck(deck, rules, catalogue), format, path };
      }),
    );
    const cubes = lists.cubes.map((cube) => ({ ...cube, path: pathFor(`mtg/cubes/${slugOf(cube.name)}`) }));
    if (decks.length + cubes.length === 0) return undefined;

    const names = decks.map(({ format }) => format);
    const parts = [decks[0] && decksIn(decks.length, names, "format"), cubes[0] && counted(cubes.length, "cube")];
    const summary = parts.filter(Boolean).join(", and ");
    return {
      decks: decks.length + cubes.length,
      summary,
      covers: coversOf(decks, cubes),
      overview: {
        description: `Magic: The Gathering: ${summary}.`,
        body: () => <Overview title={mtg.name} decks={decks} cubes={cubes} />,
      },
      pages: [...decks.map((deck) => deckPage(deck, catalogue)), ...cubes.map(cubePage)],
    };
  },
};

/** Picks the cards for the front page's tile: one from each of the first decks, or more if there are few decks. */
function coversOf(decks: readonly DeckWithPath[], cubes: readonly CubeWithPath[]): CardFace[] {
  const ofDecks = decks.slice(0, COVERS).flatMap((deck) => {
    const [[, entries] = [undefined, []]] = byType(entriesIn(deck, "commander", "main"));
    return linesOf(entries).slice(0, Math.ceil(COVERS / decks.length));
  });
  const ofCubes = cubes.flatMap(({ cube }) => cube.cards.slice(0, COVERS));
  return [...ofDecks.map(({ sides }) => sides[0]), ...ofCubes.map((card) => cubeSidesOf(card)[0])];
}
