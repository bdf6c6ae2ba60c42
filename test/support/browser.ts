import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { startServer } from "./cli.ts";
import { newFolder } from "./files.ts";
import { WAIT_MS } from "./patience.ts";

const FOLDERS = (process.env.PATH ?? "").split(delimiter);

// The headless shell is Chromium without its windows, and opens a page for a quarter of the work.
export const CHROMIUM = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => FOLDERS.map((folder) => join(folder, name)))
  .find(existsSync);

export const launchBrowser = () =>
  chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });

/** A page that records its console errors, and any request that would leave the server, in `faults`. */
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
 * One browser and one built server for a suite, on the starter cards unless `home` has others. It gains `url` and
 * `server` before the first test. `visit(path)` is a new visitor, with cookies of their own, until the test ends.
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

/** `await textOf(locator).toMatch(…)` waits until it does. */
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

/** Each rule of axe that the page breaks, with the elements that do. Axe is put in a page once, which saves time. */
export async function axeFaults(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
  });
}

/** The page as it stands passes axe and needs no sideways scrolling: wide and light, then on a phone in the dark. */
export async function expectNoPageFaults(page) {
  const before = page.viewportSize();
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 390],
  ]) {
    await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize({ width, height: 800 })]);
    expect(await axeFaults(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
  await Promise.all([page.emulateMedia({ colorScheme: null }), page.setViewportSize(before)]);
}
