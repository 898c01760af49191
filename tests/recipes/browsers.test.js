// The main path in Firefox and WebKit. The page drives itself, so the stock browsers need no driver.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { serve } from "../browser/support.js";
import { VIEWS } from "../module/support.js";
import { FIGURE, project } from "./support.js";

/** Runs in the browser. */
async function tryEveryView(views) {
  const figure = document.querySelector("det-walk");
  const find = (selector) => figure.shadowRoot.querySelector(selector);
  const settled = async () => {
    do await new Promise((resolve) => window.setTimeout(resolve, 200));
    while (!["ready", "error"].includes(figure.dataset.state));
    return figure.dataset.state;
  };
  const colours = (canvas) =>
    new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size;

  await settled();
  const heights = [find("output[name=height]").textContent];
  find("input[name=n]").value = "10^18";
  find("input[name=n]").dispatchEvent(new Event("input", { bubbles: true }));
  await settled();
  heights.push(find("output[name=height]").textContent);
  const drawn = [];
  for (const view of views) {
    figure.setAttribute("view", view);
    if ((await settled()) === "ready" && colours(find("canvas")) > 20) drawn.push(view);
  }
  find("[aria-label=Menu]").click();
  return { heights, drawn, menu: getComputedStyle(find("dialog")).backgroundColor };
}

const PAGE = `<!doctype html><meta charset="utf-8"><script type="module" src="embed.js"></script>${FIGURE}
<script type="module">
  const report = await (${tryEveryView})(${JSON.stringify(VIEWS)}).catch(String);
  fetch("report?" + encodeURIComponent(JSON.stringify(report)));
</script>`;

const COMMANDS = {
  Firefox: 'exec firefox-esr --headless --no-remote --profile "$HOME" "$0"',
  WebKit: 'exec xvfb-run --auto-servernum /usr/lib/*/webkit2gtk-4.[01]/MiniBrowser "$0"',
};

for (const [name, command] of Object.entries(COMMANDS)) {
  test(`${name} answers, draws every view and opens the menu`, { timeout: 120_000 }, async (t) => {
    const server = await serve({ "/": "dist" }, { "/try": PAGE });
    t.after(server.close);
    const env = { ...process.env, HOME: project(t, {}).folder };
    const browser = spawn("sh", ["-c", command, `${server.origin}/try`], { env, detached: true, stdio: "ignore" });
    let report;
    try {
      while (!(report = server.requests.find((url) => url.startsWith("/report?")))) await setTimeout(200, 0, t);
    } finally {
      process.kill(-browser.pid);
      await once(browser, "exit");
    }
    const expected = { heights: ["−10", "−2"], drawn: VIEWS, menu: "rgb(255, 255, 255)" };
    assert.deepEqual(JSON.parse(decodeURIComponent(report.slice("/report?".length))), expected);
  });
}
