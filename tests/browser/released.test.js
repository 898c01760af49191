// What was written against the released project, or saved with it, still gives the same mathematics.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import * as detwalk from "../module/support.js";
import { heightOf, press, settled, site } from "./support.js";

const { open, hostPage, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const revive = (_, value) => (typeof value === "string" && /^-?\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value);
const { calls, links } = JSON.parse(readFileSync(new URL("released.json", import.meta.url)), revive);

test("released calls give the same results", () => {
  for (const { name, options, result } of calls) assert.deepEqual(detwalk[name](options), result, name);
});

test("released links show the same figures, and the stops of the tour that they name", async () => {
  for (const { link, description } of links) {
    const page = await open(link);
    assert.equal(await page.getByRole("img").getAttribute("aria-label"), description);
    assert.equal(await page.locator(".guide").isVisible(), link.includes("#tour-"), link);
    await page.close();
  }
});

test("released snippets keep their controls in reach", async () => {
  const element = '<det-walk view="automaton" xi="sqrt2" n="49" embed="1"></det-walk>';
  const iframe = `<iframe src="${home}?view=automaton&amp;xi=sqrt2&amp;n=49&amp;embed=1" width="100%" height="720"></iframe>`;
  for (const scope of [await hostPage(element), (await hostPage(iframe, { script: false })).frameLocator("iframe")]) {
    assert.deepEqual([await settled(scope), await heightOf(scope)], ["ready", "-3"]);
    await press(scope, "Menu");
    for (const name of ["xi", "gamma", "n", "digits", "set", "numeration"])
      assert.ok(await scope.locator(`[name=${name}]`).isVisible(), name);
  }
});
