// Turns a pattern into states (Thompson's construction), to be read forwards or backwards.
import { formatCount } from "../../text/words.ts";
import { type Pattern, PatternError } from "./parse.ts";

const MAX_STATES = 2000;
const MAX_CONDITIONS = 5;

export type Condition = Extract<Pattern, { kind: "edge" | "look" }>;

type State =
  | { kind: "character"; accepts(character: string): boolean; next: number }
  | { kind: "fork"; next: number[] }
  /** Continues only if the condition with this bit equals `wanted` at the current position in the text. */
  | { kind: "check"; bit: number; wanted: boolean; next: number }
  | { kind: "done" };

export interface States {
  states: State[];
  start: number;
  /** The anchors and look-arounds, indexed by bit number. */
  conditions: Condition[];
}

export function statesOf(whole: Pattern, backwards: boolean): States {
  const states: State[] = [{ kind: "done" }];
  const conditions: Condition[] = [];

  function add(state: State): number {
    if (states.length === MAX_STATES)
      throw new PatternError(
        `This regular expression repeats too much: it may have ${formatCount(MAX_STATES)} states. Use smaller counts.`,
      );
    return states.push(state) - 1;
  }

  function bitOf(condition: Condition): number {
    const bit = conditions.findIndex(
      (other) =>
        other === condition || (other.kind === "edge" && condition.kind === "edge" && other.edge === condition.edge),
    );
    if (bit >= 0) return bit;
    if (conditions.length === MAX_CONDITIONS)
      throw new PatternError(
        `A regular expression may have at most ${MAX_CONDITIONS} kinds of anchor and look-around.`,
      );
    return conditions.push(condition) - 1;
  }

  function build(pattern: Pattern, next: number): number {
    switch (pattern.kind) {
      case "character": {
        const { literal, source } = pattern;
        const set = literal === undefined ? new RegExp(source, "i") : undefined;
        return add({ kind: "character", accepts: (character) => set?.test(character) ?? character === literal, next });
      }
      case "sequence":
        return (backwards ? pattern.parts : pattern.parts.toReversed()).reduce(
          (after, part) => build(part, after),
          next,
        );
      case "choice":
        return add({ kind: "fork", next: pattern.parts.map((part) => build(part, next)) });
      case "repeat":
        return repeat(pattern, next);
      default:
        return add({ kind: "check", bit: bitOf(pattern), wanted: pattern.wanted, next });
    }
  }

  function repeat({ part, least, most }: Extract<Pattern, { kind: "repeat" }>, next: number): number {
    let entry = next;
    if (most === Number.POSITIVE_INFINITY) {
      const ways = [next];
      entry = add({ kind: "fork", next: ways });
      ways.push(build(part, entry));
    } else {
      for (let count = least; count < most; count++) entry = add({ kind: "fork", next: [next, build(part, entry)] });
    }
    // The fork is there so that a repeat of nothing still counts towards the limit.
    for (let count = 0; count < least; count++) entry = add({ kind: "fork", next: [build(part, entry)] });
    return entry;
  }

  return { start: build(whole, 0), states, conditions };
}
