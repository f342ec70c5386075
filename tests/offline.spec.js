// The site with no server, with a new version, and where it cannot run.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test as base } from "@playwright/test";
import sirv from "sirv";
import { Playground } from "./support/playground.js";

const buildOf = (folder) => readdirSync(folder).find((name) => name.startsWith("build-"));

/** A copy of the site on a server of its own. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use, info) => {
    const folder = info.outputPath("site");
    cpSync("dist", folder, { recursive: true });
    const server = createServer(sirv(folder, { dev: true }));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const stop = () => server.close().closeAllConnections();
    await use({ folder, stop, url: `http://127.0.0.1:${server.address().port}/` });
    stop();
  },
});
test.use({ serviceWorkers: "allow" });

async function visit(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Replaces the site with a build that differs in one style, as uploading a release would. */
function publishNewBuild(folder) {
  const old = buildOf(folder);
  readdirSync(join(folder, old)).forEach((file) => renameSync(join(folder, old, file), join(folder, file)));
  rmSync(join(folder, old), { recursive: true });
  for (const file of ["index.html", "practice.html", "manifest.json"].map((file) => join(folder, file))) {
    writeFileSync(file, readFileSync(file, "utf8").replaceAll(`${old}/`, ""));
  }
  cpSync("www/offline.js", join(folder, "offline.js"));
  appendFileSync(join(folder, "index-styles.css"), "h1 { font-style: italic }");
  execFileSync("scripts/stamp", [folder]);
}

test("after one visit everything works with the server stopped", async ({ page, site }) => {
  await visit(page, site.url);
  const { installabilityErrors } = await (await page.context().newCDPSession(page)).send("Page.getInstallabilityErrors");
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== "in-incognito")).toEqual([]);
  site.stop();
  await page.goto("about:blank");
  await page.goto(`${site.url}#f=f=ab+ab'c;g=ac`);
  await expect(new Playground(page).minimum).toContainText("Together, 2 terms, 4 literals, proved");
  await page.goto(`${site.url}practice.html#f=ab+ab'`);
  await page.getByRole("textbox", { name: "Answer" }).fill("a");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status", { name: "Feedback" })).toHaveText("Right.");
});

test("a new build takes over when asked, with no work lost and no tab mixing two builds", async ({ page, context, site }) => {
  const [playground, other, old] = [new Playground(page), await context.newPage(), buildOf(site.folder)];
  await visit(page, site.url);
  await visit(other, site.url);
  publishNewBuild(site.folder);
  await page.reload();
  await expect(page.locator("#app")).toHaveAttribute("data-assets", `./${old}/`);
  await playground.box.fill("xy + xy'z");
  await playground.button("Reload").click();
  await expect(page.getByRole("heading", { name: "Primekin" })).toHaveCSS("font-style", "italic");
  await expect(playground.formula).toHaveText("f = xy + xz");

  const engine = other.waitForEvent("worker");
  await new Playground(other).box.fill("f = ab; g = ab + c");
  await expect(new Playground(other).minimum).toContainText("Together, 2 terms");
  expect((await engine).url()).toContain(old);
});

test("a page opened as a file, or without WebAssembly, says what to do", async ({ page, site }) => {
  await page.goto(pathToFileURL(join(site.folder, "index.html")).href);
  await expect(page.getByRole("alert")).toContainText("cannot run from a file");
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto(`${site.url}practice.html`);
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});
