// The deck builder's state: edits, undo and redo, and saving. It does not depend on React or the browser.
import type { Deck, DeckCard, ListReport } from "../../../adapters/client/api/paths.ts";
import { isSameDeck, mergeEdit } from "../../../core/decks/merge.ts";
import { type Diagnostic, hasErrors } from "../../../core/text/diagnostic.ts";
import { type Change, type EditedDeck, editedDeckOf, type Merge } from "./edited-deck.ts";

const PAUSE_MS = 600;
const RETRY_MS = 5000;

export type Step = Pick<Merge, "before" | "after">;

export type UndoHistory = Record<"undo" | "redo", Step[]>;

/** The text typed in the Text tab. `cards` is its last valid parse. `diagnostics` is unset until it has been parsed. */
interface Typed {
  text: string;
  cards: DeckCard[];
  diagnostics?: Diagnostic[];
}

/** The edits that the server has not confirmed. */
export interface Unsaved {
  steps: Step[];
  typed?: Typed;
}

export interface EditorState extends UndoHistory {
  saved: Deck;
  edited: EditedDeck;
  /** A save that got no reply. The server may have applied it, so it is sent again before any newer edit. */
  sent?: Step;
  typed?: Typed;
  error?: Error & { status?: number };
}

export interface Editor {
  state(): EditorState;
  subscribe(listener: () => void): () => void;
  edit(change: Change): void;
  type(text: string): void;
  undoOrRedo(direction: "undo" | "redo"): void;
  /** Reapplies edits that an earlier page left unsaved. */
  recover(unsaved: Unsaved): void;
  /** Replaces the undo and redo steps with those of an earlier page. */
  resume(history: UndoHistory): void;
  /** Accepts a newer deck from the server and reapplies the unsaved edits on top of it. */
  receive(deck: Deck, options?: { undoable: boolean }): void;
  /** Saves immediately. The promise never rejects: a failure is stored in the state's `error`. */
  save(): Promise<void>;
}

interface Server {
  merge(edit: Merge): Promise<Deck>;
  read(list: string): Promise<Pick<ListReport, "cards" | "diagnostics">>;
}

const isApplied = ({ diagnostics }: Typed): boolean => diagnostics !== undefined && !hasErrors(diagnostics);

export function unsavedIn({ saved, edited, sent, typed }: EditorState): Unsaved | undefined {
  const rest = { before: sent?.after ?? editedDeckOf(saved), after: edited };
  const steps = [...(sent ? [sent] : []), ...(isSameDeck(rest.before, edited) ? [] : [rest])];
  if (typed && !isApplied(typed)) return { steps, typed };
  return steps.length > 0 ? { steps } : undefined;
}

export function createEditor(deck: Deck, server: Server): Editor {
  let state: EditorState = { saved: deck, edited: editedDeckOf(deck), undo: [], redo: [] };
  /** The last version that this editor created. Further saves amend that version instead of creating new ones. */
  let ownVersion: number | undefined;
  let typingStep: Step | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving = Promise.resolve();
  const listeners = new Set<() => void>();

  function set(changes: Partial<EditorState>): void {
    state = { ...state, ...changes };
    // Typed text that has been applied is dropped once the cards are changed some other way, as it is then out of date.
    if (
      state.typed &&
      isApplied(state.typed) &&
      !isSameDeck({ cards: state.typed.cards }, { cards: state.edited.cards })
    ) {
      state.typed = undefined;
    }
    for (const listener of listeners) listener();
  }

  function saveIn(pauseMs: number): void {
    clearTimeout(timer);
    timer = setTimeout(save, pauseMs);
  }

  function save(): Promise<void> {
    clearTimeout(timer);
    saving = saving
      .then(readTyped)
      .then(() => state.sent && send(state.sent))
      .then(() => {
        const step = unsavedIn(state)?.steps[0];
        return step && send(step);
      })
      .then(
        () => set({ error: undefined }),
        (error: EditorState["error"]) => {
          const status = error?.status ?? 0;
          const mayHaveArrived = status === 0 || status >= 500;
          set({ error, ...(status === 400 && { sent: undefined }) });
          if (mayHaveArrived || status === 429) saveIn(RETRY_MS);
        },
      );
    return saving;
  }

  async function send(step: Step): Promise<void> {
    set({ sent: step });
    const saved = await server.merge({ ...step, amend: ownVersion });
    if (saved.version !== state.saved.version) ownVersion = saved.version;
    set({ saved, sent: undefined, edited: mergeEdit(step.after, state.edited, editedDeckOf(saved)) });
  }

  async function readTyped(): Promise<void> {
    const asked = state.typed;
    if (!asked || asked.diagnostics) return;
    const { cards, diagnostics } = await server.read(asked.text);
    if (state.typed !== asked) return;
    if (hasErrors(diagnostics)) return set({ typed: { ...asked, diagnostics } });
    const edited = mergeEdit({ cards: asked.cards }, { cards }, state.edited);
    // Consecutive text edits are merged into one undo step.
    const earlier = state.undo.at(-1) === typingStep ? typingStep : undefined;
    typingStep = { before: earlier?.before ?? state.edited, after: edited };
    const undo = [...state.undo.filter((step) => step !== earlier), typingStep];
    set({ edited, undo, redo: [], typed: { text: asked.text, cards, diagnostics } });
  }

  function edit(change: Change): void {
    const edited = change(state.edited);
    if (!isSameDeck(state.edited, edited))
      set({ edited, undo: [...state.undo, { before: state.edited, after: edited }], redo: [] });
    saveIn(PAUSE_MS);
  }

  return {
    state: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    edit,
    save,
    type(text) {
      // Typing can replace the whole deck, so it starts a new version and the earlier deck stays in the history.
      if (!state.typed) [ownVersion, typingStep] = [undefined, undefined];
      set({ typed: { text, cards: state.typed?.cards ?? state.edited.cards } });
      saveIn(PAUSE_MS);
    },
    undoOrRedo(direction) {
      const step = state[direction].at(-1);
      if (!step) return;
      const back = direction === "undo" ? "redo" : "undo";
      set({
        edited: mergeEdit(step.after, step.before, state.edited),
        [direction]: state[direction].slice(0, -1),
        [back]: [...state[back], { before: step.after, after: step.before }],
      });
      saveIn(PAUSE_MS);
    },
    recover({ steps, typed }) {
      if (typed) set({ typed });
      edit((edited) => steps.reduce((onto, { before, after }) => mergeEdit(before, after, onto), edited));
    },
    resume: ({ undo, redo }) => set({ undo, redo }),
    receive(saved, { undoable } = { undoable: false }) {
      if (state.sent || saved.updatedAt <= state.saved.updatedAt) return;
      const edited = mergeEdit(editedDeckOf(state.saved), state.edited, editedDeckOf(saved));
      set({
        saved,
        edited,
        ...(undoable && { undo: [...state.undo, { before: state.edited, after: edited }], redo: [] }),
      });
    },
  };
}
