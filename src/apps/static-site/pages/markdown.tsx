import MarkdownIt from "markdown-it";
import type { ReactElement } from "react";

// HTML stays text, and the library makes no link to a script.
const markdown = new MarkdownIt({ html: false, linkify: true });

markdown.core.ruler.push("fit-the-page", ({ tokens }) => {
  for (const token of tokens) {
    // The page has its own title and section headings.
    if (/^h\d$/.test(token.tag)) token.tag = token.tag < "h3" ? "h2" : "h3";
    // Only decks are copied from the content folder, so a picture that lies in it is given by its words.
    for (const child of token.children ?? []) {
      if (child.type === "image" && !/^https?:/i.test(String(child.attrGet("src")))) child.type = "text";
    }
  }
});

export function Markdown({ text }: { text: string }): ReactElement {
  return <div className="prose" dangerouslySetInnerHTML={{ __html: markdown.render(text) }} />;
}
