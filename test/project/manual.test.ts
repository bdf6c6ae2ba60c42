// The manual's links lead somewhere, the files that it names exist, and no page is left out of it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import MarkdownIt from "markdown-it";
import { describe, expect, it } from "vitest";

const FRONT_DOOR = "docs/README.md";
const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true })
    .filter((path) => path.endsWith(".md"))
    .map((path) => `docs/${path.replaceAll("\\", "/")}`),
];

// A path from the project's root, or from src/ if it starts with a layer.
const SOURCE_PATH =
  /(?<![\w./-])(?:src|test|bench|scripts|examples|docs|data|\.ci|apps|services|adapters|core)\/[\w./-]*/g;
const LAYER = /^(apps|services|adapters|core)\//;

const markdown = new MarkdownIt();

/** The anchor that GitHub gives a heading. */
function anchorOf(heading) {
  const text = heading.children.map(({ content }) => content).join("");
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function readPage(path, text = readFileSync(path, "utf8")) {
  const blocks = markdown.parse(text, {});
  const tokens = blocks.flatMap((block) => block.children ?? [block]);
  const anchors = blocks.flatMap(({ type }, at) => (type === "heading_open" ? [anchorOf(blocks[at + 1])] : []));
  const links = tokens
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? [])
    .filter((address) => !/^[a-z]+:/.test(address))
    .map((address) => {
      const [file, anchor] = decodeURI(address).split("#");
      return { address, anchor, target: file ? posix.join(posix.dirname(path), file) : path };
    });
  const sourcePaths = tokens
    .filter(({ type }) => type === "code_inline" || type === "fence")
    .flatMap(({ content }) => content.match(SOURCE_PATH) ?? []);
  return { anchors, links, sourcePaths };
}

function faultsIn(path, text = undefined) {
  const page = readPage(path, text);
  const anchorsIn = (target) => (target === path ? page : readPage(target)).anchors;
  const resolves = ({ target, anchor }) => existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
  const exists = (source) => existsSync(LAYER.test(source) ? `src/${source}` : source);
  return [
    ...page.links.filter((link) => !resolves(link)).map(({ address }) => `broken link: ${address}`),
    ...page.sourcePaths.filter((source) => !exists(source)).map((source) => `no such path: ${source}`),
  ];
}

describe("the manual", () => {
  it.each(PAGES)("has no broken link and names no missing file in %s", (path) => {
    expect(faultsIn(path)).toEqual([]);
  });

  it("leads from its front door to every page", () => {
    const reached = new Set([FRONT_DOOR]);
    for (const path of reached) {
      for (const { target } of readPage(path).links) if (PAGES.includes(target)) reached.add(target);
    }
    expect(PAGES.filter((path) => !reached.has(path))).toEqual([]);
  });

  it.each([
    ["[a](gone.md)", "broken link: gone.md"],
    ["![a](images/gone.png)", "broken link: images/gone.png"],
    ["[a](../README.md#gone)", "broken link: ../README.md#gone"],
    ["# It's `here`\n[a](#its-here) [b](#gone)\n```sh\n# gone\n```", "broken link: #gone"],
    ["| a |\n| - |\n| `src/core/` `src/gone.ts` |", "no such path: src/gone.ts"],
    ["`services/gone/`", "no such path: services/gone/"],
  ])("is seen to be broken by %j", (text, fault) => {
    expect(faultsIn(FRONT_DOOR, text)).toEqual([fault]);
  });
});
