// BibTeX for the paper, and for this program with the figure on show.
import { homeUrl } from "../session/assets.js";
import { openDialog } from "../widgets/dialog.js";
import { linkTo, snippet } from "../widgets/share.js";

const PAPER = `@misc{BruinFokkink2025,
  author = {Henk Bruin and Robbert Fokkink},
  title = {On the records and zeros of a deterministic random walk},
  year = {2025},
  eprint = {2503.11734},
  archivePrefix = {arXiv},
  note = {arXiv:2503.11734}
}`;

/** @param {string} query */
function program(query) {
  const fields = [
    "author = {{The detwalk developers}}",
    "title = {detwalk: deterministic random walks, exactly}",
    `note = {Version ${PROJECT.version}}`,
    // A page that does not say where the site is has no address to give.
    ...(homeUrl() ? [`url = {${linkTo(query)}}`, `urldate = {${new Date().toISOString().slice(0, 10)}}`] : []),
    ...(PROJECT.repository ? [`repository = {${PROJECT.repository}}`] : []),
  ];
  return `@misc{detwalk,\n  ${fields.join(",\n  ")}\n}`;
}

/**
 * @param {import("../session/session.js").Session} session
 * @param {Element} figure
 */
export function openCitation(session, figure) {
  openDialog(
    figure,
    "Cite",
    ...snippet("The paper", PAPER),
    ...snippet("detwalk, and this figure", program(session.query)),
  );
}
