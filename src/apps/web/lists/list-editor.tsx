import { type ReactElement, type ReactNode, type Ref, useImperativeHandle, useRef } from "react";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import { useFileOpener } from "../ui/files.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useUndo } from "../ui/use-undo.tsx";
import "./list-editor.css";

export interface ListEditorHandle {
  showLine(line: number): void;
  /** Replaces the text, in a step that can be undone. */
  replace(text: string): void;
}

interface Props {
  ref: Ref<ListEditorHandle>;
  text: string;
  /** A text that was replaced as the page opened, which Undo brings back. */
  replaced?: string;
  problems: readonly { line: number }[];
  warnings: readonly { line: number }[];
  onType(text: string): void;
  onReplace(text: string): void;
  children: ReactNode;
}

const PLACEHOLDER = "Paste a list, or drop a file.\n\n4 Lightning Bolt\n20 Mountain\n\nSideboard\n2 Pyroblast";

export function ListEditor({
  ref,
  text,
  replaced,
  problems,
  warnings,
  onType,
  onReplace,
  children,
}: Props): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const marks = useRef<HTMLDivElement>(null);
  const undo = useUndo(text, onReplace, replaced === undefined ? [] : [replaced]);
  const file = useFileOpener("a deck file", DECK_LIMITS.bytes, undo.replace);
  const lines = text.split("\n");
  const marked = new Map([
    ...warnings.map(({ line }) => [line, "warning"] as const),
    ...problems.map(({ line }) => [line, "problem"] as const),
  ]);
  marked.delete(0);

  useImperativeHandle(ref, () => ({
    replace: undo.replace,
    showLine(line) {
      const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
      area.current?.focus({ preventScroll: true });
      area.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
      marks.current?.querySelector(`[data-line="${line}"]`)?.scrollIntoView({ block: "center" });
    },
  }));

  return (
    <section className="panel editor" aria-label="Your list" {...file.dropZone}>
      <div className="editor-bar">
        <label htmlFor="list">Deck list</label>
        {undo.buttons}
        {text !== "" && (
          <button type="button" className="button quiet" onClick={() => undo.replace("")}>
            Clear
          </button>
        )}
        {file.button}
      </div>
      <ErrorNote error={file.error} />
      <div className="editor-scroll">
        <div className="editor-sheet">
          <div ref={marks} aria-hidden="true">
            {[...marked].map(([line, kind]) => (
              <div
                key={line}
                className={`line-mark ${kind}`}
                data-line={line}
                style={{ top: `calc(${line - 1} * var(--line))` }}
              />
            ))}
          </div>
          <pre aria-hidden="true">{lines.map((_, at) => at + 1).join("\n")}</pre>
          <textarea
            id="list"
            ref={area}
            value={text}
            rows={lines.length + 1}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            placeholder={PLACEHOLDER}
            onChange={({ target }) => onType(target.value)}
          />
        </div>
      </div>
      {children}
    </section>
  );
}
