// Whatever happens to a figure, its picture, its attributes, `query` and the URL agree.
import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";
import { PARAMETERS } from "../module/support.js";
import { alertOf, heightOf, paramsOf, pixelsOf, press, settled, site, type, valueOf } from "./support.js";

const { open, visit, hostPage, home, close, closePages } = await site();
after(close);
afterEach(closePages);

const SLOW = "view=growth&measure=histogram&xi=sqrt(160001)&to=10^400";

const attributesOf = (page) =>
  page.locator("det-walk").evaluate((figure, names) => {
    const given = names.filter((name) => figure.hasAttribute(name));
    return Object.fromEntries(given.map((name) => [name, figure.getAttribute(name)]));
  }, PARAMETERS);
const queryOf = async (page) =>
  Object.fromEntries(new URLSearchParams(await page.locator("det-walk").evaluate((figure) => figure.query)));
const descriptionOf = (page) => page.locator(".stage canvas").getAttribute("aria-label");

async function set(page, name, value) {
  await page.locator("det-walk").evaluate((figure, pair) => figure.setAttribute(...pair), [name, value]);
  return settled(page);
}

/** Runs in the page: its workers answer after `window.delay()` milliseconds, and can be killed. */
function tameWorkers() {
  const workers = [];
  window.delay = () => 0;
  window.killWorker = () => workers.at(-1)?.dispatchEvent(new ErrorEvent("error", { message: "It was killed." }));
  window.Worker = class extends Worker {
    constructor(script) {
      super(script);
      workers.push(this);
    }
    postMessage(message) {
      setTimeout(() => super.postMessage(message), window.delay());
    }
  };
}

/** Runs in the page. */
async function throwEverything(seed) {
  let state = seed;
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  const pick = (options) => options[random(options.length)];
  const figure = document.querySelector("det-walk");
  const find = (selector) => figure.shadowRoot.querySelector(selector);
  const VALUES = {
    xi: ["sqrt2", "sqrt3", "pi"],
    m: ["1", "3"],
    gamma: ["1/2", "1/3"],
    n: ["7", "90"],
    from: ["10", "50"],
    to: ["100", "4000"],
    view: ["rotation", "discrepancy", "sequences"],
  };
  const actions = [
    () => {
      const name = pick(["xi", "gamma", "n"]);
      const input = find(`input[name=${name}]`);
      input.value = pick(VALUES[name]);
      input.dispatchEvent(new Event("input"));
    },
    () => find(".stage").dispatchEvent(new KeyboardEvent("keydown", { key: pick(["r", "z", "l", "-"]) })),
    () => find(`.tabs [value=${pick(["walk", ...VALUES.view])}]`).click(),
    () => {
      const name = pick(Object.keys(VALUES));
      figure.setAttribute(name, pick(VALUES[name]));
    },
    () => figure.removeAttribute(pick(Object.keys(VALUES))),
    () => {
      history.pushState(null, "", `?xi=${pick(VALUES.xi)}&n=${pick(VALUES.n)}`);
      dispatchEvent(new PopStateEvent("popstate"));
    },
    () => find(".progress:not([hidden]) button")?.click(),
    () => (figure.style.width = `${600 + random(400)}px`),
    () => (figure.style.display = pick(["none", "", ""])),
    () => figure.parentNode.prepend(figure),
    () => ["beforeprint", "afterprint"].forEach((type) => dispatchEvent(new Event(type))),
    () => window.killWorker(),
  ];
  const delays = Array.from({ length: 50 }, () => pick([0, 0, 5, 20, 300]));
  window.delay = () => delays.pop() ?? 0;
  for (let turn = 0; turn < 40; turn++) {
    pick(actions)();
    const pause = pick([0, 0, 1, 10, 40]);
    if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
  }
  figure.style.display = "";
}

for (const seed of [1, 2, 3, 4, 5, 6, 7, 8].map((at) => at * 104_729)) {
  test(`edits, attributes, links, Cancel, resizing, hiding, printing and dying workers, from seed ${seed}`, async () => {
    const page = await visit("about:blank");
    await page.addInitScript(tameWorkers);
    await page.goto(`${home}?to=100`);
    await settled(page);
    await page.evaluate(throwEverything, seed);
    await settled(page);
    if (await page.getByRole("button", { name: "Resume" }).isVisible()) await press(page, "Resume");

    // The address bar may lag by a moment.
    const query = await queryOf(page);
    await page.waitForURL(() => Object.entries(query).every(([name, text]) => paramsOf(page)[name] === text));
    assert.deepEqual(paramsOf(page), query);
    const attributes = Object.entries(await attributesOf(page)).map(([name, text]) => `${name}="${text}"`);
    for (const fresh of [await visit(page.url()), await hostPage(`<det-walk ${attributes.join(" ")}></det-walk>`)]) {
      await settled(fresh);
      assert.deepEqual([await queryOf(fresh), await descriptionOf(fresh)], [query, await descriptionOf(page)]);
    }
  });
}

test("a cancelled first picture stays cancelled, and keeps what was asked", async () => {
  const page = await visit(`${home}?${SLOW}`);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.setViewportSize({ width: 900, height: 700 });
  await page.getByRole("button", { name: "Resume" }).waitFor();
  assert.deepEqual([await settled(page), await alertOf(page)], ["error", "The computation was cancelled."]);
  const asked = Object.fromEntries(new URLSearchParams(SLOW));
  assert.deepEqual([paramsOf(page), await queryOf(page), await attributesOf(page)], [asked, asked, asked]);
  assert.equal(await type(page, "to", "1000"), "ready");
  assert.match(await descriptionOf(page), /^The time at each height up to N = 1000 for ξ = √160/);
});

test("a host can interrupt the first picture", async () => {
  const page = await hostPage(`<det-walk ${SLOW.replaceAll("&", " ")}></det-walk>`);
  await page.getByRole("button", { name: "Cancel" }).waitFor();
  const isEnded = page.workers()[0].waitForEvent("close");
  assert.equal(await set(page, "to", "1000"), "ready");
  await isEnded;
});

test("Cancel puts back the attributes of the picture that stays, and tells the host", async () => {
  const page = await hostPage(`<det-walk ${SLOW.replaceAll("&", " ").replace("10^400", "100")}></det-walk>`);
  await settled(page);
  await page.locator("det-walk").evaluate((figure) => {
    figure.addEventListener("change", ({ detail }) => (document.title = detail.params.to));
    figure.setAttribute("to", "10^400");
  });
  assert.equal(await press(page, "Cancel"), "ready");
  assert.deepEqual([(await attributesOf(page)).to, await page.title()], ["100", "100"]);
});

test("an attribute that is set while a click is on its way stays", async () => {
  const page = await hostPage('<det-walk n="1"></det-walk>');
  await settled(page);
  await page.locator("det-walk").evaluate((figure) => {
    figure.shadowRoot.querySelector("[aria-label='Next record']").click();
    figure.setAttribute("to", "900");
  });
  await settled(page);
  const both = { n: "6", to: "900" };
  assert.deepEqual([await attributesOf(page), await queryOf(page)], [both, both]);
});

test("the same attributes give the same figure in any order", async () => {
  const page = await hostPage('<det-walk to="100"></det-walk>');
  await settled(page);
  const first = await pixelsOf(page);
  assert.equal(await set(page, "from", "5000"), "error");
  assert.equal(await set(page, "from", "0"), "ready");
  assert.ok(first === (await pixelsOf(page)));

  // A question brings a γ of its own, and `m` a ξ.
  for (const pair of [
    ['xi="sign(cos(n))"', 'gamma="1/3"'],
    ['xi="pi"', 'm="2"'],
  ]) {
    const seen = [];
    for (const order of [pair, pair.toReversed()]) {
      const page = await hostPage(`<det-walk ${order.join(" ")}></det-walk>`);
      seen.push([await settled(page), await queryOf(page)]);
    }
    assert.deepEqual(seen[0], seen[1]);
  }
});

test("a bad attribute stays bad until it is set again", async () => {
  const page = await hostPage('<det-walk xi="sqrt2"></det-walk>');
  await settled(page);
  assert.deepEqual([await set(page, "xi", "("), await set(page, "n", "8")], ["error", "error"]);
  assert.deepEqual([await valueOf(page, "xi"), await heightOf(page)], ["(", "-2"]);
  assert.equal(await set(page, "xi", "0"), "ready");
});

test("a change that leaves no picture takes no other input with it", async () => {
  const page = await open("view=discrepancy&length=1/3");
  await page.locator("det-walk").evaluate(({ shadowRoot }) => {
    for (const [name, value] of Object.entries({ n: "5", arc: "3/2", xi: "sqrt3" }))
      Object.assign(shadowRoot.querySelector(`input[name=${name}]`), { value }).dispatchEvent(new Event("input"));
  });
  assert.equal(await settled(page), "error");
  assert.deepEqual(paramsOf(page), { view: "discrepancy", xi: "sqrt3", n: "5", length: "1/3" });
});

test("`query` can be set before the element is defined, and read before it is seen", async () => {
  const page = await hostPage(`<det-walk id="early"></det-walk><det-walk id="unseen" xi="pi" hidden></det-walk>
    <script>early.query = "xi=0&n=7"</script>`);
  assert.deepEqual([await settled(page), await heightOf(page.locator("#early"))], ["ready", "7"]);
  await page.locator("#early").evaluate((figure) => (figure.query = "xi=0&n=9"));
  assert.deepEqual([await settled(page), await heightOf(page.locator("#early"))], ["ready", "9"]);
  assert.equal(await page.locator("#unseen").evaluate((figure) => figure.query), "xi=pi");
});

test("`play=1` fires no change, though the attributes follow", async () => {
  for (const [attributes, moved] of [
    ['view="rotation"', "n"],
    ['view="automaton"', "n"],
    ['view="substitution"', "depth"],
  ]) {
    const count = "<script>changes = 0; addEventListener('change', () => changes++)</script>";
    const page = await hostPage(`${count}<det-walk ${attributes} play="1"></det-walk>`);
    await page.locator(`det-walk[${moved}]`).waitFor();
    assert.equal(await page.evaluate(() => window.changes), 0, attributes);
  }
});

test("a figure is ready only when its picture fits the room that the controls leave", async () => {
  const page = await hostPage("");
  const stretches = await page.evaluate(async () => {
    const figure = document.createElement("det-walk");
    figure.style.cssText = "width: 900px; height: 600px";
    const stretchWhenReady = () =>
      new Promise((resolve) =>
        new MutationObserver(() => {
          if (figure.dataset.state !== "ready") return;
          const canvas = figure.shadowRoot.querySelector(".stage > canvas");
          resolve(Math.abs(canvas.height - canvas.getBoundingClientRect().height));
        }).observe(figure, { attributeFilter: ["data-state"] }),
      );
    figure.setAttribute("embed", "1");
    document.body.append(figure);
    const first = await stretchWhenReady();
    figure.setAttribute("show", "caption");
    return [first, await stretchWhenReady()];
  });
  stretches.forEach((pixels) => assert.ok(pixels <= 1, `${stretches}`));
});
