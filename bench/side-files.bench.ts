// Imports invented side files of the real ones' size, and times a search with and without them installed.
import { once } from "node:events";
import { copyFileSync, createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI, type Figure, formatTime, median, runNode, type Setup } from "./measure.ts";

const id = (at: number): string => `${String(at).padStart(8, "0")}-0000-4000-8000-000000000000`;
const times = <T>(count: number, make: (at: number) => T): T[] => Array.from({ length: count }, (_, at) => make(at));
const LANGUAGES = ["German", "French", "Spanish", "Italian", "Portuguese (Brazil)", "Japanese", "Russian", "Korean"];

/** For each kind: the text before the records, their number, one record, and the text after them. */
const FILES: Record<string, [string, number, (at: number) => string, string]> = {
  tags: [
    "[",
    4600,
    (at) =>
      JSON.stringify({
        id: id(at),
        slug: `tag-${at}`,
        parent_ids: [id(at >> 3)],
        taggings: times(50, (each) => ({ oracle_id: id((at * 53 + each * 719) % 36_000), weight: "median" })),
      }),
    "]",
  ],
  rulings: [
    "[",
    78_000,
    (at) =>
      JSON.stringify({
        oracle_id: id(at >> 2),
        published_at: "2020-01-01",
        comment: `${at} ${"It’s a ruling. ".repeat(14)}`,
      }),
    "]",
  ],
  names: [
    '{"data":{',
    33_000,
    (at) =>
      `"Card ${at}":${JSON.stringify([
        {
          name: `Card ${at}`,
          identifiers: { scryfallOracleId: id(at) },
          foreignData: LANGUAGES.map((language) => ({
            language,
            name: `${language} ñame ${at}`,
            text: "text ".repeat(90),
          })),
        },
      ])}`,
    "}}",
  ],
  combos: [
    '{"variants":[',
    107_000,
    (at) =>
      JSON.stringify({
        id: `${at}-1-2`,
        bracketTag: "E",
        popularity: at % 5000,
        description: "step ".repeat(1000),
        uses: times(4, (each) => (at * (each + 7) + each) % 7300).map((card) => ({
          card: { name: `Card ${card}`, oracleId: id(card) },
          zoneLocations: ["B"],
        })),
        produces: times(4, (each) => ({ feature: { name: `Result ${(at * (each + 1)) % 900}`, status: "S" } })),
      }),
    "]}",
  ],
};

async function writeFile(path: string, [before, count, record, after]: (typeof FILES)[string]): Promise<number> {
  const file = createWriteStream(path);
  for (let at = 0; at < count; at++)
    if (!file.write((at === 0 ? before : ",\n") + record(at))) await once(file, "drain");
  await once(file.end(after), "close");
  return file.bytesWritten;
}

export default async function sideFiles({ home }: Setup): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "deckwright-side-files-"));
  try {
    copyFileSync(join(home, "catalogue.bin"), join(folder, "catalogue.bin"));
    const figures: Figure[] = [];
    for (const [kind, content] of Object.entries(FILES)) {
      const path = join(folder, "upstream.json");
      const bytes = await writeFile(path, content);
      const { milliseconds, peakMegabytes } = runNode([CLI, "cards", "import", path, "--kind", kind], folder);
      const measured = `${Math.round(bytes / 1e6)} MB in ${formatTime(milliseconds)}`;
      figures.push({
        name: `import of ${kind}, memory`,
        measured,
        value: peakMegabytes,
        unit: " MB",
        goal: { atMost: 300 },
      });
    }
    const search = [CLI, "cards", "search", 'o:"draw a card" t:instant'];
    const rounds = times(5, () => [folder, home].map((each) => runNode(search, each).milliseconds));
    const [withFiles = 0, without = 1] = [0, 1].map((at) => median(rounds.map((round) => round[at] ?? 0)));
    const measured = `${formatTime(withFiles)} / ${formatTime(without)}`;
    return [
      ...figures,
      {
        name: "search time with / without side files",
        measured,
        value: withFiles / without,
        unit: "×",
        goal: { atMost: 1.2 },
      },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
