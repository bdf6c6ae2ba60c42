import { type ReactElement, useRef } from "react";
import type { Diagnostic } from "../../../core/text/diagnostic.ts";
import { splitLines } from "../../../core/text/lines.ts";
import { ListEditor, type ListEditorHandle } from "../lists/list-editor.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { type EditedDeck, listOf } from "./edited-deck.ts";
import type { Editing } from "./use-editor.ts";

export function DeckText({ edited, editing }: { edited: EditedDeck; editing?: Editing }): ReactElement {
  const list = listOf(edited.cards);
  if (editing) {
    const { typed, editor } = editing;
    return <CheckedList text={typed?.text ?? list} diagnostics={typed?.diagnostics ?? []} onChange={editor.type} />;
  }
  return (
    <div className="stack">
      <div>
        <CopyButton text={list}>Copy the list</CopyButton>
      </div>
      <pre className="panel padded listing">{list}</pre>
    </div>
  );
}

interface Props {
  text: string;
  replaced?: string;
  diagnostics: readonly Diagnostic[];
  onChange(text: string): void;
}

/** A list editor that marks the lines with errors or warnings and lists the messages underneath. */
export function CheckedList({ text, replaced, diagnostics, onChange }: Props): ReactElement {
  const editor = useRef<ListEditorHandle>(null);
  return (
    <ListEditor
      ref={editor}
      text={text}
      replaced={replaced}
      problems={diagnostics.filter(({ severity }) => severity === "error")}
      warnings={diagnostics.filter(({ severity }) => severity === "warning")}
      onType={onChange}
      onReplace={(replacement) => onChange(splitLines(replacement).join("\n"))}
    >
      {diagnostics.length > 0 && (
        <ul className="findings verdict" aria-label="Problems in the list">
          {diagnostics.map(({ severity, line, message }) => (
            <li key={`${line} ${message}`} className={severity}>
              {line > 0 && (
                <button type="button" className="line-button" onClick={() => editor.current?.showLine(line)}>
                  Line {line}
                </button>
              )}
              <span>{message}</span>
            </li>
          ))}
        </ul>
      )}
    </ListEditor>
  );
}
