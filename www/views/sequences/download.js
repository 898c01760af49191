// Many terms of a sequence as a file or a list, computed in a worker of their own.
import { isCancellation } from "../../session/cancellation.js";
import { Engine } from "../../session/engine.js";
import { entriesOf } from "../../session/entries.js";
import { button } from "../../widgets/controls.js";
import { openDialog, reporting } from "../../widgets/dialog.js";
import { h } from "../../widgets/dom.js";
import { copy, save } from "../../widgets/share.js";

/** @import { FileFormat } from "../../protocol.js" */
/** @import { Session } from "../../session/session.js" */

const CHUNK = 5000;
const MOST_TERMS = 1_000_000;
const MOST_BYTES = 100_000_000;
/** The OEIS asks for no longer term in a b-file. */
const LONGEST_IN_B_FILE = 1000;

/** @typedef {{ parts: string[], count: number, longest: number }} Terms `longest` counts the digits of one term. */

/**
 * @param {Session} session
 * @param {Engine} engine
 * @param {{ format: FileFormat, offset: string, count: number }} wanted
 * @param {(done: number) => void} onProgress
 * @returns {Promise<Terms>}
 */
async function compute(session, engine, { format, offset, count }, onProgress) {
  const { xi, gamma, sequence } = session.values;
  /** @type {Terms} */
  const all = { parts: [], count: 0, longest: 0 };
  let first = session.readouts.sequences?.first;
  let bytes = 0;
  while (all.count < count) {
    const download = { format, offset, done: all.count, count: Math.min(CHUNK, count - all.count) };
    const params = entriesOf({ view: "sequences", xi, gamma, sequence, first });
    const transients = { sequences: { download } };
    const { text, readouts } = await session.render({ params, transients, purpose: "text" }, engine);
    const delivered = readouts.sequences?.download;
    if (!delivered) break;
    all.parts.push(text);
    all.count += delivered.count;
    all.longest = Math.max(all.longest, delivered.longest);
    bytes += text.length;
    if ((bytes / all.count) * count > MOST_BYTES)
      throw new Error("The file would pass the limit of 100 MB. Ask for fewer terms.");
    onProgress(all.count);
    if (delivered.count < download.count || !delivered.next) break;
    first = delivered.next;
  }
  return all;
}

/**
 * @param {string} text
 * @param {HTMLElement} input
 */
const labelled = (text, input) => h("label", {}, h("span", {}, text), h("span", { class: "box" }, input));

/**
 * @param {Element} opener
 * @param {Session} session
 */
export function openDownload(opener, session) {
  const engine = new Engine();
  const range = { min: "1", max: String(MOST_TERMS) };
  const count = h("input", { type: "number", name: "count", value: "1000", required: "", ...range });
  const offset = h("input", { name: "offset", value: session.readouts.sequences?.ordinal ?? "1" });
  const progress = h("progress", { "aria-label": "Terms computed" });
  const status = h("p", { role: "status" });
  const alert = h("p", { role: "alert" });
  const running = h("div", { class: "group", hidden: "" }, progress, button("Cancel", () => engine.stop()).element);

  const setRunning = (/** @type {boolean} */ isRunning) => {
    running.hidden = !isRunning;
    actions.inert = isRunning;
  };
  /**
   * @param {FileFormat} format
   * @param {(terms: Terms) => boolean | Promise<boolean>} deliver Says whether the visitor has the terms.
   */
  const produce = (format, deliver) => () =>
    reporting(alert, async () => {
      if (!count.checkValidity()) throw new Error("The number of terms must be from 1 to the limit of 1,000,000.");
      const wanted = { format, offset: offset.value, count: count.valueAsNumber };
      Object.assign(progress, { value: 0, max: wanted.count });
      status.textContent = "";
      setRunning(true);
      try {
        const terms = await compute(session, engine, wanted, (done) => (progress.value = done));
        const amount = `${terms.count} terms${terms.count < wanted.count ? ", which is all there are" : ""}`;
        status.textContent = (await deliver(terms)) ? `Done: ${amount}.` : `Computed ${amount}, but not copied.`;
      } catch (error) {
        if (!isCancellation(error)) throw error;
        status.textContent = "Cancelled.";
      } finally {
        setRunning(false);
      }
    });
  /**
   * @param {string} name
   * @param {Terms} terms
   */
  const saveAs = (name, { parts }) => {
    save(name, new Blob(parts, { type: "text/plain" }));
    return true;
  };
  const saveBFile = (/** @type {Terms} */ terms) => {
    if (terms.longest > LONGEST_IN_B_FILE)
      alert.textContent = `The longest term has ${terms.longest} digits. The OEIS asks for at most 1,000 in a b-file.`;
    const entry = session.readouts.sequences?.oeis;
    return saveAs(entry ? `b${entry.slice(1)}.txt` : "bfile.txt", terms);
  };
  const saveCsv = (/** @type {Terms} */ terms) => saveAs("terms.csv", terms);
  const copyList = (/** @type {Terms} */ { parts }) => copy(parts.join(""), opener);

  const actions = h(
    "div",
    { class: "group" },
    button("OEIS b-file", produce("bFile", saveBFile)).element,
    button("CSV", produce("csv", saveCsv)).element,
    button("Copy as a list", produce("list", copyList)).element,
  );
  const fields = h("div", { class: "row" }, labelled("terms", count), labelled("number the first as", offset));
  const dialog = openDialog(opener, "Terms from the first one shown", fields, actions, running, status, alert);
  dialog.addEventListener("close", () => engine.stop());
}
