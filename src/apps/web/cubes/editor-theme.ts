// Syntax highlighting and styles for the cube editor. The colours are CSS variables, so they follow the theme.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const AT_LINE_START = { comment: /^\s*#.*/, heading: /^\s*\[\s*\p{L}[^{]*/u, number: /^\s*\d+x?(?= )/ };

// The `content` pattern matches a whole run of words, so that a number in a card's name is not highlighted.
const ANYWHERE = {
  propertyName: /^"(?:[^"\\]|\\.)*"(?=\s*:)/,
  string: /^"(?:[^"\\]|\\.)*"/,
  number: /^(?:-?[\d.]+|true|false|null)(?=\s*(?:[,\]}]|$))/,
  meta: /^\(\w+\)(?: \S+)?$/,
  content: /^\p{L}[^"(]*/u,
};

const language = StreamLanguage.define({
  token(stream) {
    const patterns = [...(stream.sol() ? Object.entries(AT_LINE_START) : []), ...Object.entries(ANYWHERE)];
    const [style] = patterns.find(([, pattern]) => stream.match(pattern)) ?? [];
    if (!style) stream.next();
    return style ?? null;
  },
});

const colours = HighlightStyle.define([
  { tag: [tags.comment, tags.meta], color: "var(--faint)" },
  { tag: tags.heading, color: "var(--accent)", fontWeight: "700" },
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.number, color: "var(--caution)" },
]);

// Replaces the linter's default marks, which are `data:` images that the content security policy blocks.
const marksOf = (severity: string, tone: string): Record<string, Record<string, string>> => ({
  [`.cm-line:has(.cm-lintRange-${severity})`]: { background: `var(--${tone}-wash)` },
  [`.cm-lintRange-${severity}`]: { backgroundImage: "none" },
  [`.cm-lint-marker-${severity}`]: { content: "normal", background: `var(--${tone})` },
  [`.cm-diagnostic-${severity}`]: { borderLeftColor: `var(--${tone})` },
});

const theme = EditorView.theme({
  "&": { height: "var(--editor-height)", fontSize: "var(--editor-type)" },
  "&.cm-focused": { outline: "0" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--ink)", paddingBlock: "0.5rem" },
  ".cm-placeholder": { color: "var(--faint)" },
  ".cm-gutters": { border: "0", paddingRight: "0.6em", background: "var(--surface)", color: "var(--faint)" },
  ".cm-gutter-lint": { width: "1.1em" },
  ".cm-lint-marker": { width: "0.55em", height: "0.55em", margin: "0.35em 0.25em", borderRadius: "50%" },
  ".cm-tooltip, .cm-panels": { borderColor: "var(--edge)", background: "var(--sunken)", color: "var(--ink)" },
  ".cm-tooltip": { maxWidth: "min(32rem, 90vw)", fontFamily: "var(--sans)" },
  ".cm-button, .cm-textfield": { border: "1px solid var(--edge)", background: "var(--surface)", fontSize: "inherit" },
  ...marksOf("warning", "caution"),
  ...marksOf("error", "bad"),
});

export const CUBE_THEME: Extension = [language, syntaxHighlighting(colours), theme];
