// Collects the cards of one cube, and resolves each line of its list to one of them.
import { isDeckCard } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import { foldName } from "../../cards/names.ts";
import { parseCardLine } from "../../decks/list/card-line.ts";
import { withoutMarkdown } from "../../decks/list/markdown.ts";
import { type Names, namesOf } from "../../decks/names.ts";
import { tidyLine } from "../../text/lines.ts";
import { formatCount, quoted } from "../../text/words.ts";
import type { Copies, CubeCard } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { blankCard } from "./blank-card.ts";
import { type CardLine, readingsOf, type Wanted } from "./card-line.ts";
import type { Findings } from "./findings.ts";
import { type CardPrinting, type Official, officialCard, officialFinder } from "./official.ts";
import { officialEffects } from "./official-effects.ts";
import { type Row, STRAY_COMMENT } from "./sections.ts";

const SLIPS = {
  comment: STRAY_COMMENT,
  times: 'Write a count as "2 Forest": Draftmancer takes "2x Forest" for a name.',
};

const keyOf = (...parts: string[]): string => parts.join("\n");

export class CardPool {
  readonly cards: CubeCard[] = [];
  readonly catalogue: Catalogue;
  readonly findOfficial: (wanted: Wanted) => Official | undefined;
  readonly allowUnknown: boolean;
  readonly names: Names;
  readonly #findings: Findings;
  readonly #byId = new Map<string, number>();
  /** The first custom card of each name; of each name and set; and of each name, set and number. */
  readonly #custom = new Map<string, number>();
  readonly #customNames = new Map<string, number>();
  readonly #customByFolded = new Map<string, number>();

  constructor(catalogue: Catalogue, findings: Findings, allowUnknown: boolean) {
    this.catalogue = catalogue;
    this.findOfficial = officialFinder(catalogue);
    this.allowUnknown = allowUnknown;
    this.#findings = findings;
    this.names = namesOf(catalogue);
  }

  /** The first custom card of a name, and of a set and a number where they are given. */
  findCustom({ name, set, number }: Wanted): number | undefined {
    if (set === undefined) return this.#customNames.get(name);
    if (number !== undefined) return this.#custom.get(keyOf(name, set, number));
    return this.#custom.get(keyOf(name, set)) ?? this.#customNames.get(name);
  }

  addCustom(card: CubeCard): number {
    const at = this.cards.push(card) - 1;
    const name = tidyLine(card.name);
    const claim = (index: Map<string, number>, key: string): unknown => index.has(key) || index.set(key, at);
    claim(this.#customNames, name);
    claim(this.#customByFolded, foldName(name));
    claim(this.#custom, keyOf(name, card.set));
    claim(this.#custom, keyOf(name, card.set, card.number));
    return at;
  }

  addOfficial(official: CardPrinting): number {
    return this.#once(official.printing.id, () => officialCard(official));
  }

  /** Whether a line names a card, or is near enough to one to be a misspelling. */
  mayBeCard(text: string): boolean {
    if (text.length > CUBE_LIMITS.lineLength) return true;
    const readings = readingsOf(tidyLine(text));
    const isKnown = (wanted: Wanted): boolean => this.#customNames.has(wanted.name) || this.names.knows(wanted.name);
    return readings.some(isKnown) || this.#guess(readings[0].name) !== undefined;
  }

  readLine({ line, text }: Row): Copies | undefined {
    if (text.length > CUBE_LIMITS.lineLength) {
      const limit = formatCount(CUBE_LIMITS.lineLength);
      return this.#findings.error(line, `A card line may have at most ${limit} characters. Put one card on a line.`);
    }
    const tidied = tidyLine(text);
    const readings = readingsOf(tidied);
    const [{ name }] = readings;
    const isCustom = readings.some((reading) => this.#customByFolded.has(foldName(reading.name)));
    const bare = name === tidied && !isCustom ? this.names.find(name) : undefined;
    if (bare?.typeLine === "Card" || (bare && !isDeckCard(bare) && !name.includes(" ")))
      return this.#findings.warn(line, `${quoted(name)} is read as a heading. If it is a card, put a count before it.`);
    // A line that Draftmancer would refuse may still be one that a deck's list could have.
    if (!isCustom && !readings.some((reading) => this.names.knows(reading.name))) {
      const { name, set, number, count = 1, zone, doubt } = parseCardLine(withoutMarkdown(tidied), this.names);
      if (!zone && !doubt && this.names.isPlayable(name) && this.#customNames.size === 0)
        readings.push({ name, set, number, copies: count });
    }
    return this.readOneOf(readings, line);
  }

  readOneOf(readings: readonly [CardLine, ...CardLine[]], line: number): Copies | undefined {
    const { card, reading } = this.#resolve(readings, line);
    const { copies, name, slip } = reading;
    if (slip === "times") this.#findings.warnOnce(line, SLIPS[slip]);
    else if (slip) this.#findings.warn(line, SLIPS[slip]);
    if (Number.isInteger(copies) && copies >= 0 && copies <= CUBE_LIMITS.copies) {
      return card === undefined ? undefined : { card, copies };
    }
    const limit = formatCount(CUBE_LIMITS.copies);
    return this.#findings.error(line, `A line may have from 0 to ${limit} whole copies of ${quoted(name)}.`);
  }

  #resolve(readings: readonly [CardLine, ...CardLine[]], line: number): { card?: number; reading: CardLine } {
    let byName: { official: Official; reading: CardLine } | undefined;
    for (const reading of readings) {
      const custom = this.findCustom(reading);
      if (custom !== undefined) return { card: custom, reading };
      const official = this.findOfficial(reading);
      if (official?.isExact) return { card: this.addOfficial(official), reading };
      if (official) byName ??= { official, reading };
    }
    for (const reading of this.#customByFolded.size > 0 ? readings : []) {
      const exact = this.#customNames.get(reading.name);
      const card = exact ?? (byName ? undefined : this.#customByFolded.get(foldName(reading.name)));
      if (card === undefined) continue;
      const { name } = this.cards[card] as CubeCard;
      const fault =
        exact === undefined
          ? `${quoted(reading.name)} is read as the custom card ${quoted(name)}. Spell it the same way.`
          : `The custom card ${quoted(name)} has no printing ${printingOf(reading)}, so it is read by name.`;
      this.#findings.warn(line, fault);
      return { card: this.findCustom({ ...reading, name: tidyLine(name) }) ?? card, reading };
    }
    if (!byName) return { card: this.#unknown(readings[0], line), reading: readings[0] };

    const { official, reading } = byName;
    if (this.catalogue.origin.kind === "starter") {
      this.#findings.warnOnce(line, "The starter cards have no sets or numbers, so cards are read by name.");
    } else {
      const [{ name }, used] = [official.card, printingOf(official.printing)];
      this.#findings.warn(line, `The catalogue has no ${name} ${printingOf(reading)}, so ${used} stands in for it.`);
    }
    return { card: this.addOfficial(official), reading };
  }

  #unknown({ name, set = "", number = "" }: Wanted, line: number): number | undefined {
    const isStarter = this.catalogue.origin.kind === "starter";
    const guess = this.#guess(name);
    const fault = `No card named ${quoted(name)}${isStarter ? " among the starter cards" : ""}`;
    const advice = isStarter
      ? "Sync or import the full catalogue."
      : "Check the spelling, or define it under [CustomCards].";
    const mend = guess === undefined ? advice : `Did you mean ${quoted(guess)}?`;
    if (!this.allowUnknown) return this.#findings.error(line, `${fault}. ${mend}`);
    this.#findings.warn(line, `${fault}, so it is kept by name alone. ${mend}`);
    return this.#once(keyOf(foldName(name), set, number), () =>
      Object.assign(blankCard("unknown", name, set, number), { effects: officialEffects(name) }),
    );
  }

  #guess(name: string): string | undefined {
    const custom = this.#customNames.size > 0 ? this.#findings.nearest(name, this.#customNames) : undefined;
    return custom ?? this.names.suggest(name);
  }

  #once(key: string, make: () => CubeCard): number {
    const at = this.#byId.get(key) ?? this.cards.push(make()) - 1;
    this.#byId.set(key, at);
    return at;
  }
}

function printingOf({ set = "", number }: Pick<Wanted, "set" | "number">): string {
  return `(${set.toUpperCase()})${number ? ` ${number}` : ""}`;
}
