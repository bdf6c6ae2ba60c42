import { existsSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { newFolder } from "../../../test/support/files.ts";
import { filesIn, folderOf } from "../../../test/support/static-site.ts";
import { MANIFEST, writeOutput } from "./output-folder.ts";

const write = (out, files, options) =>
  writeOutput(
    out,
    new Map(Object.entries(files).map(([path, text]) => [path, text.call ? text : () => text])),
    options,
  );

it("removes its own stale files and their empty folders, and nothing else", async () => {
  const out = folderOf({ CNAME: "mine" });
  await write(out, { "a/b/gone": "1", "c/gone": "2", edited: "3", kept: "4" });
  folderOf({ "c/mine": "mine", edited: "mine now" }, out);
  utimesSync(join(out, "kept"), 1, 1);
  await write(out, { kept: "4" });
  expect(filesIn(out)).toEqual([MANIFEST, "CNAME", "c/mine", "edited", "kept"]);
  expect(existsSync(join(out, "a"))).toBe(false);
  expect(statSync(join(out, "kept")).mtimeMs).toBe(1000);
});

it("replaces a file that it did not write only when told to", async () => {
  const out = folderOf({ "index.html": "mine" });
  await expect(write(out, { first: "1", "index.html": "ours" })).rejects.toThrow(/such as index\.html.*--overwrite/);
  expect(filesIn(out)).toEqual(["index.html"]);
  await write(out, { "index.html": "ours" }, { overwrite: true });
  expect(readFileSync(join(out, "index.html"), "utf8")).toBe("ours");
});

it("cleans up after a build that was cut short", async () => {
  const out = newFolder();
  await expect(write(out, { picture: "1", page: () => JSON.parse("{") })).rejects.toThrow(SyntaxError);
  await write(out, { page: "2" });
  expect(filesIn(out)).toEqual([MANIFEST, "page"]);
});

it("never leaves the folder through a manifest path or a symbolic link", async () => {
  const around = folderOf({
    "other/file": "mine",
    [`out/${MANIFEST}`]: { files: { "../other/file": null, "link/file": null } },
  });
  symlinkSync(join(around, "other"), join(around, "out/link"), "junction");
  await write(join(around, "out"), {});
  await expect(write(join(around, "out"), { "link/new": "1" })).rejects.toThrow(/would lead out of it/);
  expect(filesIn(join(around, "other"))).toEqual(["file"]);
});
