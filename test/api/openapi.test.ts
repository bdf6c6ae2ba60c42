import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { apiTypes } from "../../scripts/api-types.ts";
import { createApiClient } from "../../src/adapters/client/api/index.ts";
import { axeViolations, CHROMIUM, launchBrowser, openPage } from "../support/browser.ts";
import { useInstance } from "../support/instance.ts";

const instance = useInstance("SQLite");
let document = {};
let operations = [];
beforeAll(async () => {
  document = (await instance.anonymous.get("/openapi.json")).body;
  operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ method, path, ...operation })),
  );
});

describe("the OpenAPI document", () => {
  it("is version 3.1, with the two forms of security, and defines all that it refers to", () => {
    expect(document.openapi).toBe("3.1.0");
    expect(document.paths["/decks"].get.security).toEqual([{ bearerAuth: [] }]);
    expect(document.paths["/decks/{id}"].get.security).toEqual([{}, { bearerAuth: [] }]);
    expect(document.paths["/verify"].post.security).toEqual([{}, { bearerAuth: [] }]);
    expect(document.paths["/decks"].get.parameters).toContainEqual(
      expect.objectContaining({ name: "limit", schema: expect.objectContaining({ default: 20, maximum: 100 }) }),
    );
    const referred = JSON.stringify(document).match(/(?<="\$ref":"#\/components\/schemas\/)\w+/g);
    expect(new Set(referred)).toEqual(new Set(Object.keys(document.components.schemas)));
  });

  it("says truly of every route who may call it", async () => {
    const scopeless = await instance.player({ scopes: [] });
    for (const { method, path, security, "x-scope": scope } of operations) {
      const status = async (caller) => (await caller[method](path.replace(/\{\w+\}/g, "1"))).status;
      const needsCaller = Object.keys(security[0]).length > 0;
      expect([path, (await status(instance.anonymous)) === 401]).toEqual([path, needsCaller]);
      expect([path, (await status(scopeless)) === 403]).toEqual([path, needsCaller || scope !== undefined]);
    }
  });

  it('gives the client its types; if they are stale, run "npm run api-types"', async () => {
    await expect(apiTypes(document)).toMatchFileSnapshot("../../src/adapters/client/api/paths.ts");
  });
});

describe("the typed client", () => {
  it("calls with a key, and gives either envelope", async () => {
    const api = createApiClient({ url: `${instance.url}/`, key: (await instance.player()).key });
    const create = () =>
      api.POST("/decks", { body: { name: "Burn", list: "4 Shock" }, params: { header: { "idempotency-key": "1" } } });
    const { id } = (await create()).data.data;
    expect((await create()).response.headers.get("idempotent-replay")).toBe("true");
    const file = await api.GET("/decks/{id}/export", { params: { path: { id }, query: { format: "arena" } } });
    expect(file.data.data.content).toContain("4 Shock");
    expect((await createApiClient({ url: instance.url }).GET("/decks")).error).toMatchObject({
      error: true,
      statusCode: 401,
    });
  });
});

describe.skipIf(!CHROMIUM)("the reference page", () => {
  it("shows every route, with nothing from outside and no accessibility fault", async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const { page, faults } = await openPage(browser, `${instance.url}/api/docs`);
    expect(await page.locator("summary").count()).toBe(operations.length);
    await page.getByText("Create a deck").click();
    expect(await page.locator("details[open]").innerText()).toMatch(
      /decks:write.*idempotency-key.*list\?: string.*Reply 201/s,
    );
    expect(await axeViolations(page)).toEqual([]);
    expect(faults).toEqual([]);
  });
});
