import MarkdownIt from "markdown-it";
import type { ReactElement } from "react";
import "./notes.css";

// Raw HTML is shown as text, and markdown-it refuses javascript: links. Pictures become links, because loading one would
// tell its host who is reading the deck.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable("image");

markdown.core.ruler.push("fit-the-page", ({ tokens }) => {
  for (const token of tokens) {
    // The notes sit under an h2.
    if (/^h\d$/.test(token.tag)) token.tag = "h3";
    for (const child of token.children ?? []) {
      if (child.type === "link_open") child.attrSet("rel", "nofollow noreferrer");
    }
  }
});

/** A deck's notes, drawn as Markdown. This is loaded only for a deck that has notes, since the parser is large. */
export default function Notes({ text }: { text: string }): ReactElement {
  return (
    <section className="panel padded deck-notes" aria-label="Notes">
      <h2 className="eyebrow">Notes</h2>
      <div dangerouslySetInnerHTML={{ __html: markdown.render(text) }} />
    </section>
  );
}
