// Many terms of a sequence as a file or a list, computed in a worker of their own.
import { entriesOf } from "../../session/entries.js";
import { button } from "../../widgets/controls.js";
import { h } from "../../widgets/dom.js";
import { copy, save } from "../../widgets/share.js";
import { Task } from "../../widgets/task.js";

/** @import { FileFormat } from "../../protocol.js" */
/** @import { Engine } from "../../session/engine.js" */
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
 * @param {{ format: FileFormat, offset: string, count: number, asEntry: boolean }} wanted
 * @param {(share: number) => void} onProgress
 * @returns {Promise<Terms>}
 */
async function compute(session, engine, { count, ...form }, onProgress) {
  const { xi, gamma, arc, sequence } = session.values;
  const request = session.snapshot();
  /** @type {Terms} */
  const all = { parts: [], count: 0, longest: 0 };
  let first = session.readouts.sequences?.first;
  let bytes = 0;
  while (all.count < count) {
    const download = { ...form, done: all.count, count: Math.min(CHUNK, count - all.count) };
    const params = entriesOf({ view: "sequences", xi, gamma, arc, sequence, first });
    const transients = { sequences: { download } };
    const { text, readouts } = await engine.finish({ ...request, params, transients, purpose: "text" });
    const delivered = readouts.sequences?.download;
    if (!delivered) break;
    all.parts.push(text);
    all.count += delivered.count;
    all.longest = Math.max(all.longest, delivered.longest);
    bytes += text.length;
    if ((bytes / all.count) * count > MOST_BYTES)
      throw new Error("The file would pass the limit of 100 MB. Ask for fewer terms.");
    onProgress(all.count / count);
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
  const figure = opener.closest(".figure") ?? opener;
  const range = { min: "1", max: String(MOST_TERMS) };
  const count = h("input", { type: "number", name: "count", value: "1000", required: "", ...range });
  const offset = h("input", { name: "offset", value: session.readouts.sequences?.ordinal ?? "1" });
  const entry = session.readouts.sequences?.oeis;
  /** A file that is numbered by hand is no longer that entry. */
  const isEntry = () => Boolean(entry) && offset.value === offset.defaultValue;
  const actions = h("div", { class: "group" });
  const task = new Task(actions);

  /**
   * @param {FileFormat} format
   * @param {(terms: Terms, bFileName: string) => Promise<(Node | string)[] | null>} deliver `null` if the visitor has not got the terms.
   */
  const produce = (format, deliver) => () =>
    task.run(async (engine, onProgress) => {
      if (!count.checkValidity()) throw new Error("The number of terms must be from 1 to the limit of 1,000,000.");
      const wanted = {
        format,
        offset: offset.value,
        count: count.valueAsNumber,
        asEntry: isEntry(),
      };
      const name = wanted.asEntry ? `b${entry?.slice(1)}.txt` : "bfile.txt";
      const terms = await compute(session, engine, wanted, onProgress);
      const amount = `${terms.count} term${terms.count === 1 ? "" : "s"}${terms.count < wanted.count ? ", which is all there are" : ""}`;
      const receipt = await deliver(terms, name);
      return receipt ? [`Done: ${amount}. `, ...receipt] : [`Computed ${amount}, but not copied.`];
    });
  /**
   * @param {string} name
   * @param {Terms} terms
   */
  const saveAs = async (name, { parts }) => save(name, new Blob(parts, { type: "text/plain" }), figure);
  const saveBFile = (/** @type {Terms} */ terms, /** @type {string} */ name) => {
    if (terms.longest > LONGEST_IN_B_FILE)
      task.alert.textContent = `The longest term has ${terms.longest} digits. The OEIS asks for at most 1,000 in a b-file.`;
    return saveAs(name, terms);
  };
  const saveCsv = (/** @type {Terms} */ terms) => saveAs("terms.csv", terms);
  const copyList = async (/** @type {Terms} */ { parts }) => ((await copy(parts.join(""), figure)) ? [] : null);

  actions.append(
    button("OEIS b-file", produce("bFile", saveBFile)).element,
    button("CSV", produce("csv", saveCsv)).element,
    button("Copy as a list", produce("list", copyList)).element,
  );
  const fields = h("div", { class: "row" }, labelled("terms", count), labelled("number the first as", offset));
  const note = `These are the terms of ${entry}, from that entry's own first term and offset, unless you change the numbering.`;
  task.open(
    figure,
    entry ? `The terms of ${entry}` : "Terms from the first one shown",
    fields,
    ...(entry ? [h("p", {}, note)] : []),
    actions,
  );
}
