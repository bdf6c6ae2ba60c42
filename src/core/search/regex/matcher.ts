// Matches in one pass over the text, whatever the pattern, by following all states at once and remembering each step
// (a lazy DFA). It is written here because the linear-time libraries lack look-ahead, which Scryfall's syntax has:
// a look-around is worked out for every place in the text beforehand, by a pass of its own.
import { type Pattern, PatternError, requiredPrefix } from "./parse.ts";
import { type Condition, type States, statesOf } from "./states.ts";

const ASCII = 128;
const MAX_DFA_STATES = 2000;
/** Computing a new transition costs about as much as this many cached ones, for each state that it visits. */
const NEW_STEP_COST = 25;

/** Receives the amount of work done, in characters read. It may throw to stop the search. */
export type Spend = (work: number) => void;

export function matcherFor(pattern: Pattern, spend: Spend): (text: string) => boolean {
  const automaton = new Automaton(pattern, false, spend);
  return (text) => automaton.scan(text);
}

class Automaton {
  readonly #states: States;
  readonly #backwards: boolean;
  readonly #prefix: string;
  readonly #spend: Spend;
  readonly #looks: (Automaton | undefined)[];
  /**
   * Each DFA state is a set of NFA states. Its transitions, indexed by conditions and character, hold 0 if not yet
   * computed, or else 1 + next × 2 + matched.
   */
  readonly #dfaStates: { states: number[]; steps: Uint16Array; rareSteps: Map<number, number> }[] = [];
  readonly #ids = new Map<string, number>();

  constructor(pattern: Pattern, backwards: boolean, spend: Spend) {
    this.#states = statesOf(pattern, backwards);
    this.#backwards = backwards;
    this.#prefix = backwards ? "" : requiredPrefix(pattern);
    this.#spend = spend;
    spend(this.#states.states.length * NEW_STEP_COST);
    this.#looks = this.#states.conditions.map((each) =>
      each.kind === "look" ? new Automaton(each.part, each.ahead, spend) : undefined,
    );
    this.#idOf([]);
  }

  /**
   * Whether the pattern matches anywhere. If `marks` is given, it instead scans the whole text and sets `mark` wherever
   * a match ends.
   */
  scan(text: string, marks?: number[], mark = 0): boolean {
    const { length } = text;
    this.#spend(length * (1 + this.#looks.length));
    const holding = this.#looks.length > 0 ? this.#conditionsIn(text) : undefined;
    const backwards = this.#backwards;
    const dfaStates = this.#dfaStates;
    for (let count = 0, id = 0; count <= length; count++) {
      // When no match is in progress, skip to the next occurrence of the pattern's literal prefix.
      if (id === 0 && this.#prefix) count = text.indexOf(this.#prefix, count);
      if (count < 0) break;
      const place = backwards ? length - count : count;
      const code = count === length ? 0 : text.charCodeAt(backwards ? place - 1 : place);
      const conditions = holding ? (holding[place] as number) : 0;
      const step =
        ((code < ASCII && dfaStates[id]?.steps[conditions * ASCII + code]) || this.#step(id, conditions, code)) - 1;
      if (step & 1) {
        if (!marks) return true;
        (marks[place] as number) |= mark;
      }
      id = step >> 1;
    }
    return false;
  }

  #conditionsIn(text: string): number[] {
    const holding = new Array<number>(text.length + 1).fill(0);
    this.#states.conditions.forEach((condition, bit) => {
      if (condition.kind === "look") this.#looks[bit]?.scan(text, holding, 1 << bit);
      else markEdges(text, condition.edge, holding, 1 << bit);
    });
    return holding;
  }

  #step(id: number, conditions: number, code: number): number {
    const dfaState = this.#dfaStates[id];
    const rareKey = conditions * 0x10000 + code;
    const known = dfaState?.rareSteps.get(rareKey);
    if (known || !dfaState) return known ?? 1;

    // The start state is always included, because a match may begin anywhere.
    const reached = new Set([this.#states.start, ...dfaState.states]);
    const after = new Set<number>();
    let matched = 0;
    for (const at of reached) {
      const state = this.#states.states[at];
      if (state?.kind === "done") matched = 1;
      else if (state?.kind === "fork") for (const next of state.next) reached.add(next);
      else if (state?.kind === "check" && Boolean(conditions & (1 << state.bit)) === state.wanted)
        reached.add(state.next);
      else if (state?.kind === "character" && state.accepts(String.fromCharCode(code))) after.add(state.next);
    }
    this.#spend((reached.size + 8) * NEW_STEP_COST);
    const step = 1 + this.#idOf([...after].sort((a, b) => a - b)) * 2 + matched;
    if (code < ASCII) dfaState.steps[conditions * ASCII + code] = step;
    else dfaState.rareSteps.set(rareKey, step);
    return step;
  }

  #idOf(states: number[]): number {
    const key = states.join();
    let id = this.#ids.get(key);
    if (id === undefined) {
      if (this.#ids.size === MAX_DFA_STATES)
        throw new PatternError("This regular expression has too many ways to match. Use smaller counts.");
      // Each transition table is charged as work, so the query's work limit also bounds its memory.
      this.#spend(ASCII << this.#looks.length);
      id =
        this.#dfaStates.push({ states, steps: new Uint16Array(ASCII << this.#looks.length), rareSteps: new Map() }) - 1;
      this.#ids.set(key, id);
    }
    return id;
  }
}

function markEdges(
  text: string,
  edge: Extract<Condition, { kind: "edge" }>["edge"],
  marks: number[],
  mark: number,
): void {
  const LINE_FEED = 10;
  for (let place = 0, before = LINE_FEED; place <= text.length; place++) {
    const after = place < text.length ? text.charCodeAt(place) : LINE_FEED;
    const holds =
      edge === "word" ? isWord(before) !== isWord(after) : (edge === "start" ? before : after) === LINE_FEED;
    if (holds) (marks[place] as number) |= mark;
    before = after;
  }
}

// Texts are in lower case.
function isWord(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || code === 95;
}
