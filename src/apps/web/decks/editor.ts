// The builder's state: the edits, undoing them, and getting them to the server. It knows nothing of React or the browser.
import type { Deck, DeckCard, ListReport } from "../../../adapters/client/api/paths.ts";
import { isSameDeck, mergeEdit } from "../../../core/decks/merge.ts";
import { type Diagnostic, hasErrors } from "../../../core/text/diagnostic.ts";
import { type Change, type EditedDeck, editedDeckOf, type Merge } from "./edited-deck.ts";

const PAUSE_MS = 600;
const RETRY_MS = 5000;

type Step = Pick<Merge, "before" | "after">;

/** The deck as text. `cards` are those that it last stood for; it has no `diagnostics` until it has been read. */
interface Typed {
  text: string;
  cards: DeckCard[];
  diagnostics?: Diagnostic[];
}

/** All that the server is not known to have. */
export interface Unsaved {
  steps: Step[];
  typed?: Typed;
}

export interface EditorState {
  saved: Deck;
  draft: EditedDeck;
  /** A save that has had no answer. It may have arrived, so it is sent again before anything newer. */
  sent?: Step;
  typed?: Typed;
  undo: Step[];
  redo: Step[];
  error?: Error & { status?: number };
}

export interface Editor {
  state(): EditorState;
  subscribe(listener: () => void): () => void;
  edit(change: Change): void;
  type(text: string): void;
  travel(way: "undo" | "redo"): void;
  /** Takes up what an earlier page left unsaved. */
  recover(unsaved: Unsaved): void;
  /** Takes in the deck as the server has it, and keeps the unsaved edits over it. */
  receive(deck: Deck, options?: { undoable: boolean }): void;
  /** Saves without waiting for a pause. It never rejects: a failure is in the state. */
  save(): Promise<void>;
}

interface Server {
  merge(edit: Merge): Promise<Deck>;
  read(list: string): Promise<Pick<ListReport, "cards" | "diagnostics">>;
}

const isTaken = ({ diagnostics }: Typed): boolean => diagnostics !== undefined && !hasErrors(diagnostics);

export function unsavedIn({ saved, draft, sent, typed }: EditorState): Unsaved | undefined {
  const rest = { before: sent?.after ?? editedDeckOf(saved), after: draft };
  const steps = [...(sent ? [sent] : []), ...(isSameDeck(rest.before, draft) ? [] : [rest])];
  if (typed && !isTaken(typed)) return { steps, typed };
  return steps.length > 0 ? { steps } : undefined;
}

export function createEditor(deck: Deck, server: Server): Editor {
  let state: EditorState = { saved: deck, draft: editedDeckOf(deck), undo: [], redo: [] };
  /** The version that this editor made last, which takes in its further changes. */
  let ownVersion: number | undefined;
  let typingStep: Step | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving = Promise.resolve();
  const listeners = new Set<() => void>();

  function set(changes: Partial<EditorState>): void {
    state = { ...state, ...changes };
    // Text that the deck has taken in gives way when the cards are changed by other means.
    if (
      state.typed &&
      isTaken(state.typed) &&
      !isSameDeck({ cards: state.typed.cards }, { cards: state.draft.cards })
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
    set({ saved, sent: undefined, draft: mergeEdit(step.after, state.draft, editedDeckOf(saved)) });
  }

  async function readTyped(): Promise<void> {
    const asked = state.typed;
    if (!asked || asked.diagnostics) return;
    const { cards, diagnostics } = await server.read(asked.text);
    if (state.typed !== asked) return;
    if (hasErrors(diagnostics)) return set({ typed: { ...asked, diagnostics } });
    const draft = mergeEdit({ cards: asked.cards }, { cards }, state.draft);
    // A spell of typing is undone as one.
    const earlier = state.undo.at(-1) === typingStep ? typingStep : undefined;
    typingStep = { before: earlier?.before ?? state.draft, after: draft };
    const undo = [...state.undo.filter((step) => step !== earlier), typingStep];
    set({ draft, undo, redo: [], typed: { text: asked.text, cards, diagnostics } });
  }

  function edit(change: Change): void {
    const draft = change(state.draft);
    if (!isSameDeck(state.draft, draft))
      set({ draft, undo: [...state.undo, { before: state.draft, after: draft }], redo: [] });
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
      // Text can replace the whole deck at a stroke, so what came before keeps a version to itself.
      if (!state.typed) [ownVersion, typingStep] = [undefined, undefined];
      set({ typed: { text, cards: state.typed?.cards ?? state.draft.cards } });
      saveIn(PAUSE_MS);
    },
    travel(way) {
      const step = state[way].at(-1);
      if (!step) return;
      const back = way === "undo" ? "redo" : "undo";
      set({
        draft: mergeEdit(step.after, step.before, state.draft),
        [way]: state[way].slice(0, -1),
        [back]: [...state[back], { before: step.after, after: step.before }],
      });
      saveIn(PAUSE_MS);
    },
    recover({ steps, typed }) {
      if (typed) set({ typed });
      edit((draft) => steps.reduce((onto, { before, after }) => mergeEdit(before, after, onto), draft));
    },
    receive(saved, { undoable } = { undoable: false }) {
      if (state.sent || saved.updatedAt <= state.saved.updatedAt) return;
      const draft = mergeEdit(editedDeckOf(state.saved), state.draft, editedDeckOf(saved));
      set({
        saved,
        draft,
        ...(undoable && { undo: [...state.undo, { before: state.draft, after: draft }], redo: [] }),
      });
    },
  };
}
