import { randomInt } from "node:crypto";
import { COLORS } from "../../../core/cards/card.ts";
import type { ReadCubeOptions } from "../../../core/cube/read.ts";
import { entriesIn, type Zone } from "../../../core/decks/deck.ts";
import { type BotDrafts, newBotTally } from "../../../core/draft/bot-drafts.ts";
import { buildDeck } from "../../../core/draft/bots/build.ts";
import { listDeck } from "../../../core/draft/deck.ts";
import type { DraftOptions, ModeSettings, Seat } from "../../../core/draft/draft.ts";
import { modeNamed } from "../../../core/draft/modes/registry.ts";
import { simulate } from "../../../core/draft/simulate.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { exitWithFailure, openCube } from "../cubes/actions.ts";
import type { JsonOption } from "../help.ts";
import { countingBar } from "../progress-bar.ts";
import { columns, type Line, print, printJson, printMessage } from "../terminal.ts";

interface SimulateOptions extends Partial<DraftOptions>, ReadCubeOptions, JsonOption {
  mode: string;
  set?: ModeSettings;
  seed?: string;
  drafts: number;
  picks?: number[];
  burns?: number[];
}

interface SeatReport {
  /** The seat's pool, in pick order. */
  picks: { name: string; colors: readonly string[] }[];
  colors: string;
  deck: { count: number; name: string }[];
  sideboard: { count: number; name: string }[];
}

export async function simulateDrafts(file: string, options: SimulateOptions): Promise<void> {
  const { cube, diagnostics } = await openCube(file, options);
  if (!cube) return exitWithFailure(options, { seats: [], diagnostics });
  const { seed = String(randomInt(1e9)), drafts, picks, burns } = options;
  const mode = modeNamed(options.mode);
  const boosterSettings = (mode.presetTurns ?? cube.settings.boosterSettings).map((round) => ({
    picks: picks ?? round.picks,
    burns: burns ?? round.burns,
  }));
  const table = { ...options, seats: options.seats ?? mode.seats.usual, boosterSettings, modeSettings: options.set };
  const [tally, bar] = [newBotTally(), countingBar("Drafting", drafts)];
  let seats: SeatReport[] = [];
  for (let done = 0; done < drafts; bar.show(++done)) {
    const draft = simulate(cube, { ...table, seed: done === 0 ? seed : `${seed}#${done}` });
    if (done === 0) seats = draft.seats.map(reportOf);
    tally.add(draft);
  }
  bar.clear();

  const report = tally.report();
  if (options.json) return printJson({ seed, ...report, seats, diagnostics });
  print(drafts === 1 || mode.isSealed ? seats.flatMap(seatLines) : [...orderLines(report), "", ...colorLines(report)]);
  if (options.seed === undefined) printMessage("note", `Add --seed ${seed} to draft the same again.`);
}

function reportOf({ pool }: Seat): SeatReport {
  const build = buildDeck(pool);
  const listed = listDeck(pool, build);
  const zone = (name: Zone): SeatReport["deck"] => entriesIn(listed, name).map(({ count, name }) => ({ count, name }));
  return {
    picks: pool.map(({ card: { name, colors } }) => ({ name, colors })),
    colors: COLORS.filter((color) => build.lands[color] > 0).join(""),
    deck: zone("main"),
    sideboard: zone("sideboard"),
  };
}

function seatLines({ picks, colors, deck }: SeatReport, seat: number): Line[] {
  const title = `Seat ${seat + 1}: ${colors || "colourless"}, from ${counted(picks.length, "card")}`;
  const rows = deck.map(({ count, name }) => [String(count), name]);
  return [...(seat > 0 ? [""] : []), { style: "bold", text: title }, ...columns(rows, "rl").map((row) => `  ${row}`)];
}

function orderLines({ cards, drafts }: BotDrafts): Line[] {
  const rows = cards.map(({ name, picked, averagePick }) => [averagePick.toFixed(2), formatCount(picked), name]);
  const [heading = "", ...lines] = columns(
    [["Average pick", "Picked", `Card, over ${counted(drafts, "draft")}`], ...rows],
    "rrl",
  );
  return [{ style: "bold", text: heading }, ...lines];
}

function colorLines({ colors, pairs, decks: all }: BotDrafts): Line[] {
  const rows = [...colors.map(({ color, decks }) => ({ colors: color, decks })), ...pairs].map(({ colors, decks }) => [
    `${Math.round((100 * decks) / all)}%`,
    colors || "colourless",
  ]);
  const [heading = "", ...lines] = columns([["Decks", `Main colours, of ${counted(all, "deck")}`], ...rows], "rl");
  return [{ style: "bold", text: heading }, ...lines];
}
