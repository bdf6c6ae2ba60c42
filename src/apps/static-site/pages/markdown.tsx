import MarkdownIt from "markdown-it";
import type { ReactElement } from "react";

// Raw HTML is shown as text, and markdown-it refuses javascript: links.
const markdown = new MarkdownIt({ html: false, linkify: true });

markdown.core.ruler.push("fit-the-page", ({ tokens }) => {
  for (const token of tokens) {
    // Headings become h2 or h3, because the page has its own h1.
    if (/^h\d$/.test(token.tag)) token.tag = token.tag < "h3" ? "h2" : "h3";
    // Local pictures are not copied into the site, so their alternative text is shown instead.
    for (const child of token.children ?? []) {
      if (child.type === "image" && !/^https?:/i.test(String(child.attrGet("src")))) child.type = "text";
    }
  }
});

export function Markdown({ text }: { text: string }): ReactElement {
  return <div className="prose" dangerouslySetInnerHTML={{ __html: markdown.render(text) }} />;
}
