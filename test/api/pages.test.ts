import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { useInstance } from "../support/instance.ts";

const instance = useInstance("SQLite");
const ADDRESSES = [...readFileSync("src/apps/web/routes.tsx", "utf8").matchAll(/^ +"(\/[^"]*)":/gm)].map(
  ([, path]) => path,
);

async function answerTo(path, init = { headers: { accept: "text/html" } }) {
  const { status, headers } = await fetch(instance.url + path, init);
  return [status, headers.get("content-type").split(";")[0]];
}

describe("the server's pages", () => {
  it("answer each address in the app's route table", async () => {
    expect(ADDRESSES.length).toBeGreaterThan(7);
    for (const address of ADDRESSES) {
      expect([address, ...(await answerTo(`${address}?q=a/b`, {}))]).toEqual([address, 200, "text/html"]);
    }
  });

  it("give a browser the app's own 404, and keep JSON for the API and for programs", async () => {
    expect(await answerTo("/cardsharp")).toEqual([404, "text/html"]);
    for (const request of [
      ["/api/v1/nothing"],
      ["/api"],
      ["/v1/nothing"],
      ["/x", {}],
      ["/cards", { method: "POST" }],
    ]) {
      expect(await answerTo(...request)).toEqual([404, "application/json"]);
    }
  });

  it("have their scripts compressed and cached for good, and are not cached themselves", async () => {
    const page = await fetch(instance.url);
    expect(page.headers.get("cache-control")).toBe("no-cache");
    const script = instance.url + /src="(\/assets\/[^"]+)"/.exec(await page.text())[1];
    const [packed, plain] = await Promise.all(
      ["br, gzip", "identity"].map((encoding) => fetch(script, { headers: { "accept-encoding": encoding } })),
    );
    expect(Object.fromEntries(packed.headers)).toMatchObject({
      "content-encoding": "gzip",
      "content-type": expect.stringContaining("javascript"),
      "cache-control": "public, max-age=31536000, immutable",
      vary: "accept-encoding",
    });
    expect([plain.headers.get("content-encoding"), await plain.text()]).toEqual([null, await packed.text()]);
    expect((await fetch(`${instance.url}/assets/gone.js`)).status).toBe(404);
  });
});
