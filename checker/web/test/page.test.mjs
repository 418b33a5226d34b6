// Drives the built page in Chromium, and compares it with the native checker.
// It needs `cargo test --workspace` and `checker/web/build` to have run.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const inRoot = (name) => path.join(root, name);
const address = pathToFileURL(inRoot("target/ecint-check.html")).href;
const FAMILY = inRoot("certs/mordell");

const onPath = (name) =>
  process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)).find(fs.existsSync);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath("chromium") });
after(() => browser.close());

const jsonLines = (text) => text.trim().split("\n").map((line) => JSON.parse(line));
const certificates = (folder) =>
  fs.readdirSync(folder).filter((name) => name.endsWith(".cert")).sort();
const native = (folder) =>
  jsonLines(execFileSync(inRoot("target/debug/examples/native"), [folder], { encoding: "utf8" }));
const isResult = (message) => ["file", "table", "row", "summary"].includes(message.kind);

/** Opens the page, and records what its worker says. Any request or error fails the test. */
async function open(context, options = {}) {
  const page = await browser.newPage(options);
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("request", (request) => {
    if (request.url() !== address && !/^(blob|data):/.test(request.url())) troubles.push(request.url());
  });
  await page.addInitScript(() => {
    window.heard = [];
    window.Worker = class extends Worker {
      constructor(source) {
        super(source);
        this.addEventListener("message", ({ data }) => data.forEach((it) => window.heard.push(it)));
      }
    };
  });
  await page.goto(address);
  await page.locator("#version").filter({ hasText: /^\d+\.\d+\.\d+$/ }).waitFor();
  context.after(async () => {
    await page.close();
    assert.deepEqual(troubles, []);
  });
  return page;
}

/** Does something that starts a check, and gives the results once it has ended. */
async function run(page, action) {
  await page.evaluate(() => (window.heard = []));
  await action();
  const ended = () => window.heard.some((it) => it.kind === "summary") && document.getElementById("running").hidden;
  await page.waitForFunction(ended, null, { timeout: 600_000 });
  return (await page.evaluate(() => window.heard)).filter(isResult);
}

const choose = (page, files) => run(page, () => page.setInputFiles("#files", files));

/** Every folder below these that holds certificates and is no family. */
function plainFolders(folder) {
  const below = fs.readdirSync(folder, { withFileTypes: true }).filter((it) => it.isDirectory());
  const names = certificates(folder);
  const own = names.length > 0 && !names.includes("family.cert") ? [folder] : [];
  return [...own, ...below.flatMap((it) => plainFolders(path.join(folder, it.name)))];
}

test("every kept certificate has the native verdict and the native work", async (context) => {
  const page = await open(context);
  const folders = ["tests/frozen", "checker/tests", "certs"].map(inRoot).flatMap(plainFolders);
  const seen = new Set();
  for (const folder of folders) {
    const names = certificates(folder);
    const results = await choose(page, names.map((name) => path.join(folder, name)));
    assert.deepEqual(results, native(folder).filter(isResult), folder);

    const options = { cwd: folder, encoding: "utf8" };
    const command = spawnSync(inRoot("target/debug/ecint-check"), ["--json", ...names], options);
    const files = results.filter((it) => it.kind === "file");
    assert.deepEqual(files.map((it) => it.verdict), jsonLines(command.stdout), folder);
    assert.equal(results.at(-1).status, command.status, folder);
    assert.equal(await page.locator(".file").count(), names.length);
    files.forEach((it) => seen.add(it.standing.name));
  }
  assert.deepEqual([...seen].sort(), ["Grh", "GuessedRank", "Rejected", "StatedRank", "Unconditional"]);
});

test("a family's folder gives its table, in a narrow window too", async (context) => {
  const page = await open(context, { viewport: { width: 320, height: 600 } });
  const results = await run(page, () => page.setInputFiles("#folder", FAMILY));
  assert.deepEqual(results, native(FAMILY).filter(isResult));
  assert.match(await page.locator("tr", { hasText: "k=-2" }).first().innerText(), /nothing\s+\(3, -5\), \(3, 5\)/);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth));
});

test("a member that is copied over another is named, and there is no table", async (context) => {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "ecint-"));
  context.after(() => fs.rmSync(copy, { recursive: true }));
  fs.cpSync(FAMILY, copy, { recursive: true });
  fs.copyFileSync(path.join(copy, "k=1.cert"), path.join(copy, "k=2.cert"));
  const page = await open(context);
  await run(page, () => page.setInputFiles("#folder", copy));
  assert.match(await page.locator(".Rejected").innerText(), /Swapped: .* of k=1, not of k=2/);
  assert.equal(await page.locator("table").count(), 0);
});

test("a dropped file is checked, and its name stays text", async (context) => {
  const page = await open(context);
  const name = "<img src=x onerror=alert(1)>.cert";
  const drop = ([bytes, name]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  };
  const bytes = [...fs.readFileSync(inRoot("certs/mordell-17.cert"))];
  await run(page, () => page.evaluate(drop, [bytes, name]));
  assert.equal(await page.locator(".Unconditional .name").innerText(), name);
  assert.match(await page.locator(".file pre").innerText(), /exactly 16 integral points/);
  assert.equal(await page.locator("img").count(), 0);
});

test("the keyboard chooses a file and changes what it may assume", async (context) => {
  const page = await open(context);
  const choosing = page.waitForEvent("filechooser");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  const chooser = await choosing;
  const [first] = await run(page, () => chooser.setFiles(inRoot("tests/frozen/version-1.cert")));
  assert.equal(first.standing.name, "StatedRank");

  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("Tab");
  const [second] = await run(page, () => page.keyboard.press("End"));
  assert.match(second.lines[0], /^Allow: /);
});

test("a check that runs out of work goes on under a higher limit", async (context) => {
  const page = await open(context);
  await page.evaluate(() => document.getElementById("work").add(new Option("None", "0", true, true)));
  const [first] = await choose(page, inRoot("certs/mordell-17.cert"));
  assert.equal(first.standing.name, "Unfinished");
  const [second] = await run(page, () => page.selectOption("#work", "4294967295"));
  assert.equal(second.standing.name, "Unconditional");
});
