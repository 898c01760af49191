// Many terms of a sequence as a file or a list, computed in a worker of their own.
import { Engine, isCancellation } from "../session/engine.js";
import { button } from "../widgets/controls.js";
import { openDialog, reporting } from "../widgets/dialog.js";
import { h } from "../widgets/dom.js";
import { copy, save } from "../widgets/share.js";

/** @import { Session } from "../session/session.js" */

const CHUNK = 5000;
const MOST_TERMS = 1_000_000;
const MOST_BYTES = 100_000_000;

/**
 * Yields the text of the terms piece by piece, with how many there are so far.
 *
 * @param {Session} session
 * @param {Engine} engine
 * @param {{ format: string, offset: string, count: number }} wanted
 * @returns {AsyncGenerator<[text: string, done: number]>}
 */
async function* pieces(session, engine, { format, offset, count }) {
  const { xi, gamma, sequence } = session.values;
  let [from, done, bytes] = [session.values.from, 0, 0];
  while (done < count) {
    const terms = { format, offset, done, count: Math.min(CHUNK, count - done) };
    const params = Object.entries({ view: "sequences", xi, gamma, sequence, from });
    const { text, values } = await session.render({ params, purpose: { terms } }, engine);
    const { next, found } = Object.fromEntries(values);
    [from, done, bytes] = [next, done + Number(found), bytes + text.length];
    if ((bytes / done) * count > MOST_BYTES)
      throw new Error("The file would pass the limit of 100 MB. Ask for fewer terms.");
    yield [text, done];
    if (Number(found) < terms.count) return;
  }
}

/**
 * @param {Element} opener
 * @param {Session} session
 */
export function openDownload(opener, session) {
  const engine = new Engine();
  const count = h("input", {
    type: "number",
    name: "count",
    value: "1000",
    min: "1",
    max: String(MOST_TERMS),
    required: "",
  });
  const offset = h("input", { name: "offset", value: session.values.offset ?? "1" });
  const [progress, status, alert] = [
    h("progress", { "aria-label": "Terms computed" }),
    h("p", { role: "status" }),
    h("p", { role: "alert" }),
  ];
  const running = h("div", { class: "group", hidden: "" }, progress, button("Cancel", () => engine.stop()).element);

  /**
   * @param {string} format
   * @param {(parts: string[]) => unknown} deliver
   */
  const produce = (format, deliver) => () =>
    reporting(alert, async () => {
      if (!count.checkValidity()) throw new Error("The number of terms must be from 1 to the limit of 1,000,000.");
      [progress.value, progress.max, status.textContent, running.hidden, actions.inert] = [
        0,
        count.valueAsNumber,
        "",
        false,
        true,
      ];
      try {
        const parts = [];
        for await (const [text, done] of pieces(session, engine, {
          format,
          offset: offset.value,
          count: progress.max,
        })) {
          parts.push(text);
          progress.value = done;
        }
        await deliver(parts);
        status.textContent = `Done: ${progress.value} terms${progress.value < progress.max ? ", which is all there are" : ""}.`;
      } catch (error) {
        if (!isCancellation(error)) throw error;
        status.textContent = "Cancelled.";
      } finally {
        [running.hidden, actions.inert] = [true, false];
      }
    });
  const file = (/** @type {string} */ name) => (/** @type {string[]} */ parts) =>
    save(name, new Blob(parts, { type: "text/plain" }));
  const buttons = [
    button("OEIS b-file", produce("bfile", file("bfile.txt"))),
    button("CSV", produce("csv", file("terms.csv"))),
    button(
      "Copy as a list",
      produce("list", (parts) => copy(parts.join(""))),
    ),
  ];
  const actions = h("div", { class: "group" }, ...buttons.map(({ element }) => element));
  const labelled = (/** @type {string} */ text, /** @type {HTMLElement} */ input) =>
    h("label", {}, h("span", {}, text), h("span", { class: "box" }, input));
  const fields = h("div", { class: "row" }, labelled("terms", count), labelled("number the first as", offset));
  openDialog(opener, "Terms from the first one shown", fields, actions, running, status, alert).addEventListener(
    "close",
    () => engine.stop(),
  );
}
