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

/** Whether the text has this number, and not merely a longer one that holds it. Either minus sign will do. */
function hasNumber(text, number) {
  const plain = (words) => words.replaceAll("-", "−");
  const literal = plain(number).replace(/[.^+]/g, "\\$&");
  return new RegExp(`(?<![\\d.−√^])${literal}(?![\\d√^]|\\.\\d)`).test(plain(text));
}

/** The element writes a small power of ten in digits, and the parts to show in an order of its own. */
const spelledOut = (text) =>
  text
    ?.replace(/^10\^(\d)$/, (_, exponent) => String(10 ** exponent))
    .split(",")
    .sort();

test("released links show the same mathematics, and the stops of the tour that they name", async () => {
  for (const { link, numbers } of links) {
    const page = await open(link);
    const description = await page.locator("det-walk [role=img]").first().getAttribute("aria-label");
    for (const number of numbers) assert.ok(hasNumber(description, number), `${link}: no ${number} in ${description}`);
    const figure = page.locator("det-walk").first();
    for (const [name, value] of new URL(`?${link}`, home).searchParams)
      assert.deepEqual(spelledOut(await figure.getAttribute(name)), spelledOut(value), `${link}: ${name}`);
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
