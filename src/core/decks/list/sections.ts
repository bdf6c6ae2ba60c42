// Follows the headings of a list, to say which section each line is in.
import { quoted } from "../../text/words.ts";
import type { Zone } from "../deck.ts";
import type { Names } from "../names.ts";
import type { Section } from "./headings.ts";
import type { Heading, PlacedLine } from "./line-kinds.ts";

export interface Place {
  section: Exclude<Section, "group">;
  /** The zone to go back to when a section that is no zone ends. */
  zone: Zone;
  heading?: Heading & { line: number };
  /** A warning that is due at the heading if any card follows it. */
  doubt?: string;
}

type PlacedHeading = Heading & { line: number };

const COBRA_MAIN = /^mainboard$/i;

/** The place of each line. Lines under the same heading share one object. */
export function placesOf(lines: readonly PlacedLine[], names: Names, isCube: boolean): Place[] {
  const listedBefore = new Set<unknown>();
  const firstContent = lines.findIndex(({ kind }) => kind !== "blank" && kind !== "skip");
  let place: Place = { section: "main", zone: "main" };
  let hasCards = false;
  let hasSubheadings = false;
  let hasBoards = false;

  function enter(next: Place): void {
    [place, hasCards, hasSubheadings] = [next, false, false];
  }

  function onHeading(heading: PlacedHeading, at: number): void {
    const { text, level, isGuess } = heading;
    const { zone } = place;
    const outerZone = zone === "commander" || zone === "companion" ? "main" : zone;
    if (heading.isSheet && (!heading.section || heading.section === "group")) {
      const doubt = listedBefore.size > 0 && !heading.section ? readAs(text, "main") : undefined;
      enter({ section: "main", zone: "main", heading, doubt });
      return;
    }
    // In Cube Cobra's export, "# mainboard" is right above cards, and each later heading opens another board.
    if (isCube && level === 1 && COBRA_MAIN.test(text)) hasBoards = holdsCard(lines[at + 1]);
    if (hasBoards && level === 1 && heading.section !== "main" && heading.section !== "maybeboard") {
      const opensBoard = lines[at - 1]?.kind === "blank" || heading.section !== undefined || !text.includes(" ");
      if (opensBoard) enter({ section: "extras", zone, heading });
      return;
    }
    // A title may have any word in it, as "Token swarm" and "Precon upgrade" do.
    const isTitle =
      at === firstContent && !heading.isSheet && (heading.section === "ideas" || (isGuess && !/^\W*side/i.test(text)));
    const isComment = heading.mayBeComment && (isCube || holdsCard(lines[at - 1]));
    const section = isComment || (isTitle && isOnlyMainPart(lines, at)) ? undefined : heading.section;
    if (section === "tokens" && !holdsTokens(lines, at, listedBefore, names)) {
      const doubt = /^\W*tokens?\W*\d*\W*$/i.test(text) ? readAs(text, outerZone) : undefined;
      enter({ section: outerZone, zone: outerZone, heading, doubt });
    } else if (section === "ideas") {
      enter({ section, zone: outerZone, heading, doubt: readAs(text, "maybeboard") });
    } else if (section === "tokens" || section === "extras" || section === "prose") {
      enter({ section, zone: outerZone, heading });
    } else if (section && section !== "group") {
      enter({ section, zone: section, heading, doubt: isGuess ? readAs(text, section) : undefined });
    } else if (place.section !== zone) {
      const outer = place.heading?.level ?? 0;
      hasSubheadings ||= !hasCards && place.section !== "prose" && level === outer;
      const isInside = hasSubheadings || (outer > 0 && (level === 0 || level > outer) && place.section !== "prose");
      const doubt = place.section === "ideas" ? readAs(text, zone) : undefined;
      if (!isInside && !(place.section === "prose" && level > outer && outer > 1 && !section))
        enter({ section: zone, zone, heading, doubt });
    } else if (zone !== outerZone) {
      if (hasCards) enter({ section: "main", zone: "main" });
    } else if (zone !== "main" && level > 1 && level <= (place.heading?.level ?? 0)) {
      enter({ ...place, heading, doubt: readAs(text, zone) });
    } else if (
      !section &&
      zone === "main" &&
      at !== firstContent &&
      (heading.section === "ideas" || (!isCube && /\bside ?board/i.test(text)))
    ) {
      enter({ ...place, heading, doubt: readAs(text, zone) });
    }
  }

  return lines.map((line, at) => {
    if (line.kind === "heading") onHeading(line, at);
    // A commander or companion heading applies to the next block only. Other zones go on until the next zone's heading.
    else if (line.kind === "blank" && hasCards && ["commander", "companion"].includes(place.section))
      enter({ section: "main", zone: "main" });
    else if (line.kind === "card" || line.kind === "words") {
      hasCards ||= line.kind === "card" || names.knows(line.card.name) || names.isPartial || !line.text.endsWith(".");
      listedBefore.add(names.find(line.card.name));
    }
    return place;
  });
}

function readAs(heading: string, zone: Zone): string {
  const where = zone === "main" ? "main deck" : zone;
  const mend = zone === "main" ? 'a heading such as "Sideboard"' : 'the heading "Deck"';
  return `The cards under ${quoted(heading)} were read as the ${where}. If that is wrong, give them ${mend}.`;
}

function holdsCard(line: PlacedLine | undefined): boolean {
  return line?.kind === "card" || line?.kind === "words";
}

/** Whether the list would have no main deck if the heading at `at` were taken at its word. */
function isOnlyMainPart(lines: readonly PlacedLine[], at: number): boolean {
  const next = lines.findIndex((line, other) => other > at && line.kind === "heading" && line.section === "main");
  return next < 0 || !lines.slice(at, next).some(({ kind }) => kind === "card");
}

// "Tokens" is also a common heading for the cards that make tokens, so the cards below it decide.
function holdsTokens(lines: readonly PlacedLine[], at: number, listedBefore: Set<unknown>, names: Names): boolean {
  let votes = 0;
  let next = at + 1;
  for (; next < lines.length && lines[next]?.kind !== "heading"; next++) {
    const line = lines[next];
    if (line?.kind !== "card" && line?.kind !== "words") continue;
    const { name } = line.card;
    if (names.isToken(name) || /\b(?:token|emblem)s?\b|\d\/\d/i.test(name)) votes++;
    else if (names.isPlayable(name)) votes += listedBefore.has(names.find(name)) ? 1 : -1;
  }
  return votes > 0 || (votes === 0 && listedBefore.size > 0 && (next === lines.length || !names.isPartial));
}
