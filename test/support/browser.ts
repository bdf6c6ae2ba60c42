import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startServer } from "./cli.ts";
import { newFolder } from "./files.ts";
import { WAIT_MS } from "./patience.ts";

const FOLDERS = (process.env.PATH ?? "").split(delimiter);

// The headless shell comes first because it opens a page with a quarter of the work of full Chromium.
export const CHROMIUM = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => FOLDERS.map((folder) => join(folder, name)))
  .find(existsSync);

export const launchBrowser = () =>
  chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });

/** Opens a page, and records in `faults` its console errors and any request to another server. */
export async function openPage(browser, url, options = {}) {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(WAIT_MS);
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  await page.route(
    (target) => target.origin !== new URL(url).origin,
    (route) => {
      faults.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  await page.goto(url);
  return { page, faults };
}

/**
 * Starts one browser and one built server for a suite. The server has the starter cards unless `home` has others.
 * `url` and `server` are set before the first test. `visit(path)` opens a page with its own cookies for one test.
 */
export function useApp({ home, env } = {}) {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  const app = {
    async visit(path = "/", options = {}) {
      const visit = await openPage(browser, new URL(path, app.url).href, { baseURL: app.url, ...options });
      onTestFinished(() => visit.page.context().close());
      return visit;
    },
  };
  beforeAll(async () => {
    [browser, app.server] = await Promise.all([launchBrowser(), startServer({ home: home ?? newFolder(), env })]);
    app.url = app.server.url;
  });
  afterAll(() => Promise.all([browser.close(), app.server.stop()]));
  return app;
}

/** Polls an element's text, so that `await textOf(locator).toMatch(…)` waits until the text matches. */
export const textOf = (locator) => expect.poll(() => locator.innerText());

export const PASSWORD = "a long enough password";

/** Signs up through the sign-in form, which the page must be showing. */
export async function signUp(page, name) {
  await page.getByRole("button", { name: "Sign up" }).click();
  const form = page.locator("form", { has: page.getByLabel("Password") });
  await form.getByLabel("Name").fill(name);
  await form.getByLabel("Password").fill(PASSWORD);
  await form.getByRole("button", { name: "Create account" }).click();
  await page.locator(".account-link", { hasText: name }).waitFor();
}

/** Lists the accessibility rules that the page breaks, with the elements at fault. Axe is injected only once a page. */
export async function axeViolations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
  });
}

/** Expects the page to pass axe and not to scroll sideways, at laptop size in light mode and phone size in dark mode. */
export async function expectNoPageFaults(page) {
  const before = page.viewportSize();
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 390],
  ]) {
    await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize({ width, height: 800 })]);
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  await Promise.all([page.emulateMedia({ colorScheme: null }), page.setViewportSize(before)]);
}
