import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { type ReactElement, type Ref, useEffectEvent, useImperativeHandle, useLayoutEffect, useRef } from "react";
import type { Diagnostic } from "../../../core/text/diagnostic.ts";
import { CUBE_THEME } from "./editor-theme.ts";

export interface Fix {
  from: string;
  to: string;
}

export interface EditorHandle {
  showLine(line: number): void;
  fix(line: number, fix: Fix): void;
}

interface Props {
  ref: Ref<EditorHandle>;
  text: string;
  /** The diagnostics for the current text. While this is undefined, the previous marks move with the edits. */
  diagnostics: readonly Diagnostic[] | undefined;
  onChange(text: string): void;
}

const PLACEHOLDER = "Paste a list, or drop a file.\n\n[Rares(1)]\nShivan Dragon\n\n[Commons(14)]\n4 Lightning Bolt";

export default function Editor({ ref, text, diagnostics, onChange }: Props): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const report = useEffectEvent((changed: string) => changed !== text && onChange(changed));

  useLayoutEffect(() => {
    // Inside a shadow root, CodeMirror adds its styles without a <style> tag, which the content security policy blocks.
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" });
    const view = new EditorView({
      root,
      parent: root,
      extensions: [
        lintGutter(),
        lineNumbers(),
        history(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
        placeholder(PLACEHOLDER),
        CUBE_THEME,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Cube list", tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state.doc.toString())),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = editor.current as EditorView;
    const { doc } = view.state;
    if (doc.toString() !== text) view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
    if (!diagnostics) return;
    const marks = diagnostics
      .filter(({ line }) => line > 0)
      .map(({ line, ...finding }) => {
        const { from, to } = lineOf(view, line);
        return { ...finding, from, to };
      });
    view.dispatch(setDiagnostics(view.state, marks));
  }, [text, diagnostics]);

  useImperativeHandle(ref, () => ({
    showLine(line) {
      const view = editor.current as EditorView;
      const { from, to } = lineOf(view, line);
      view.dispatch({
        selection: { anchor: from, head: to },
        effects: EditorView.scrollIntoView(from, { y: "center" }),
      });
      view.focus();
    },
    fix(line, { from: wrong, to: insert }) {
      const view = editor.current as EditorView;
      const { from: start, text } = lineOf(view, line);
      const from = start + text.indexOf(wrong);
      if (from >= start) view.dispatch({ changes: { from, to: from + wrong.length, insert } });
    },
  }));

  return <div ref={host} />;
}

function lineOf({ state: { doc } }: EditorView, line: number): { from: number; to: number; text: string } {
  return doc.line(Math.min(line, doc.lines));
}
