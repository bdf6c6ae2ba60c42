// Serves the OpenAPI document as a readable HTML page that needs no script.
import { escaped } from "../../../core/text/markup.ts";
import type { Routes } from "../http/context.ts";
import { type ApiDocument, type Operation, parametersIn, type Schema, schemaOf, typeText } from "./document.ts";
import { API_PREFIX, documentOf } from "./openapi.ts";
import { STYLE } from "./style.ts";

const PATH = "/api/docs";

export function addReferencePage(server: Routes): void {
  let page: Promise<string> | undefined;
  server.get(PATH, async (_, reply) => {
    page ??= documentOf(server).then(referencePage);
    return reply.type("text/html; charset=utf-8").send(await page);
  });
  server.get(`${PATH}.css`, (_, reply) => reply.type("text/css; charset=utf-8").send(STYLE));
}

function referencePage({ info, paths, components: { schemas } }: ApiDocument): string {
  const typeNames = Object.keys(schemas);
  const sections = new Map<string, string[]>();
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(methods)) {
      const title = operation.tags?.[0] ?? "General";
      sections.set(title, [...(sections.get(title) ?? []), operationHtml(method, path, operation, typeNames)]);
    }
  }
  sections.set(
    "Types",
    Object.entries(schemas).map(([name, schema]) => `<h3 id="${name}">${name}</h3>${typeHtml(schema, typeNames)}`),
  );
  const anchor = (title: string): string => title.toLowerCase().replace(/\W+/g, "-");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(info.title)}</title>
<link rel="icon" href="/logo.svg">
<link rel="stylesheet" href="${PATH}.css">
<nav>
<a href="/"><img src="/logo.svg" alt="" width="24" height="24">Deckwright</a>
${[...sections.keys()].map((title) => `<a href="#${anchor(title)}">${escaped(title)}</a>`).join("\n")}
</nav>
<main>
<h1>${escaped(info.title)}</h1>
<p>Every path is under <code>${API_PREFIX}</code>. This page is made from the <a href="${API_PREFIX}/openapi.json">OpenAPI document</a>.</p>
${prose(info.description)}
${[...sections].map(([title, parts]) => `<h2 id="${anchor(title)}">${escaped(title)}</h2>\n${parts.join("\n")}`).join("\n")}
</main>
</html>`;
}

function operationHtml(method: string, path: string, operation: Operation, typeNames: string[]): string {
  const { summary = "", description = "", requestBody, responses } = operation;
  const replies = Object.entries(responses).filter(([status]) => status !== "default");
  const parts: [title: string, schema: Schema | undefined][] = [
    ["Query", parametersIn("query", operation)],
    ["Headers", parametersIn("header", operation)],
    [requestBody?.required ? "Body" : "Body (optional)", requestBody && schemaOf(requestBody)],
    ...replies.map(([status, reply]): [string, Schema] => [`Reply ${status}`, schemaOf(reply)]),
  ];
  return `<details>
<summary><b class="${method}">${method.toUpperCase()}</b> <code>${escaped(path)}</code> <span>${escaped(summary)}</span></summary>
${prose(`${description}\n\n${accessOf(operation)}`)}
${parts.map(([title, schema]) => (schema ? `<h3>${title}</h3>${typeHtml(schema, typeNames)}` : "")).join("")}
</details>`;
}

function accessOf({ security: [first = {}], "x-scope": scope }: Operation): string {
  if ("cookieAuth" in first) return "Needs a signed-in browser. An API key will not do.";
  if ("bearerAuth" in first) return `Needs a key with the scope \`${scope}\`.`;
  return scope ? `Needs no key for what is shared. A key must have the scope \`${scope}\`.` : "Needs no key.";
}

function typeHtml(schema: Schema, typeNames: string[]): string {
  const html = escaped(typeText(schema)).replace(/\/\*\* (.*) \*\/|\b[A-Z]\w+/g, (word, note?: string) => {
    if (note) return `<i>// ${note}</i>`;
    return typeNames.includes(word) ? `<a href="#${word}">${word}</a>` : word;
  });
  return `<pre>${html}</pre>`;
}

function prose(markdown: string): string {
  const paragraphs = escaped(markdown)
    .replace(/`([^`]+)`/g, "<code>$1</code>")
    .split("\n\n");
  return paragraphs.map((text) => text && `<p>${text}</p>`).join("");
}
