// What `site init` puts in a folder.

import { readExamples } from "../../adapters/store/package-files.ts";
import { withDetails } from "../../core/decks/formats/text.ts";
import { PROFILE_FILE } from "../../services/static-site/profile.ts";
import { GAMES } from "./games/registry.ts";

const README = `# The decks of this site

Put deck files anywhere in this folder; ${PROFILE_FILE} has the site's title and a switch for each game.

| Game            | Files                                                                          |
| --------------- | ------------------------------------------------------------------------------ |
| Magic           | .mwDeck, .txt, .dek, .cod and the other usual exports. Cubes go in mtg/cubes/ |
| KeyForge        | Each deck's id in keyforge.json                                                |
| Gwent           | .gwent, with a line such as \`// GWENT_VERSION : 9.1.0\`, then \`2 Courier\`       |
| Flesh and Blood | .fab, with a line such as \`Hero: Prism\`, then \`(2) Illuminate (red)\`           |

    deckwright site serve .                              # look at it while you edit
    deckwright site build . --out ../public --release    # files to publish
`;

const KEYFORGE = `[
  // One entry for each deck. Its id ends the address of its Master Vault page.
  // { "deck_id": "00000000-0000-0000-0000-000000000000", "defeated_keyraken": true, "keyraken_difficulty": "Normal" },
]
`;

/** Returns the files' contents by path. Without examples, only the settings file is returned. */
export async function starterFiles(withExamples: boolean): Promise<Map<string, string>> {
  const profile = {
    title: "Our decks",
    author: "",
    welcome: "What our playgroup brings to **game night**.",
    games: Object.fromEntries(GAMES.map(({ id }) => [id, true])),
  };
  const files = new Map([[PROFILE_FILE, `${JSON.stringify(profile, null, 2)}\n`]]);
  if (!withExamples) return files;
  files.set("README.md", README).set("keyforge.json", KEYFORGE);
  const examples = [...(await readExamples("decks")), ...(await readExamples("cubes"))];
  const example = (name: string): string => examples.find(({ file }) => file === `${name}.txt`)?.list ?? "";
  const details = {
    name: "Mono-Red Burn",
    format: "Paper Dreadful",
    notes: "Write about a deck here, in **Markdown**.",
  };
  return files
    .set("mtg/burn.txt", withDetails({ ...details, entries: [] }, example("mono-red-burn")))
    .set("mtg/tempo.txt", example("simic-tempo"))
    .set("mtg/cubes/Starter Cube.txt", example("starter-cube"));
}
