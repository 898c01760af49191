// The Embed dialog: a live preview, the parts that it shows, and the snippets that give the same figure.
import { homeUrl } from "../session/assets.js";
import { entriesOf } from "../session/entries.js";
import { PLAY } from "../session/motion.js";
import { checkbox, menu } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialog.js";
import { h } from "../widgets/dom.js";
import { manualLink } from "../widgets/manual.js";
import { copyButton, linkTo, tagText, textBox } from "../widgets/share.js";
import { StillImage } from "./still-image.js";
import { titleOf } from "./title.js";

/** @import { DetWalk } from "./element.js" */

/** @import { Session } from "../session/session.js" */

/** The values of `show`, each with its label and about the height that it adds to an iframe. */
const PARTS = /** @type {const} */ ([
  ["caption", "the caption", 50],
  ["inputs", "ξ and γ", 100],
  ["controls", "more controls", 80],
  ["toolbar", "tabs and actions", 50],
  ["notes", "notes and tables", 260],
]);
const SWITCHES = /** @type {const} */ ([
  ["play", "play when in sight"],
  ["projector", "large type"],
]);
const FRAME_HEIGHT = 480;
/** In pixels. A figure of a given height shrinks its picture, and keeps its controls in sight. */
const HEIGHTS = [
  { label: "automatic", pixels: 0 },
  { label: "for a slide with a heading", pixels: 480 },
  { label: "for a whole slide", pixels: 620 },
];

/** @param {string} title */
function liveSnippet(title) {
  const box = textBox(title, "");
  const { element } = copyButton("Copy", () => box.value);
  return { box, nodes: [h("div", { class: "row" }, h("h3", {}, title), element), box] };
}

function pointerToManual() {
  return h(
    "p",
    {},
    "The manual says how to ",
    manualLink("build a figure up in steps", "embedding.html#building-a-figure-up"),
    ", and has ",
    manualLink("recipes for reveal.js, Quarto and others", "embedding.html#recipes"),
    ".",
  );
}

/**
 * @param {Element} parent
 * @param {Session} session
 */
export function openEmbed(parent, session) {
  session.settle();
  /** @type {import("../types.js").Params} */
  let params = { ...session.params, embed: "1" };
  const isShown = (/** @type {string} */ part) =>
    Boolean(params.show?.split(",").some((shown) => [part, "all"].includes(shown)));
  let height = 0;
  let hasStill = false;
  const still = new StillImage(() => write());
  const home = homeUrl();
  const preview = h("det-walk", { class: "preview", ...params });
  const element = liveSnippet("As an element: one script serves any number of figures");
  const frame = liveSnippet("As an iframe: for sites that remove scripts");

  const write = () => {
    // A module from another origin needs a header that a plain server does not send. A classic script needs none.
    const script = home ? `${tagText("script", { src: `${home}standalone.js` })}\n` : "";
    const tag = tagText("det-walk", { ...params, ...(height > 0 && { style: `height: ${height}px` }) });
    still.follow(params);
    const query = Object.entries(params).map(([name, text]) => `${name}=${encodeURIComponent(text)}`);
    const link = tagText("a", { href: linkTo(query.join("&"), true) }).replace("</a>", "Open this figure</a>");
    const image = hasStill ? still.tag : "";
    element.box.textContent =
      image === null
        ? "The still image is being drawn…"
        : script + tag.replace(/<\/det-walk>$/, (end) => image + (home ? link : "") + end);
    preview.style.height = height > 0 ? `${height}px` : "";
    frame.box.textContent = tagText("iframe", {
      src: linkTo(query.join("&"), true),
      title: `${/** @type {DetWalk} */ (preview)._figure?.title || titleOf(session)} · detwalk`,
      width: "100%",
      height: String(height || PARTS.reduce((sum, [part, , added]) => sum + (isShown(part) ? added : 0), FRAME_HEIGHT)),
      allow: "clipboard-write; fullscreen",
      style: "border: 0",
    });
  };
  /**
   * @param {"show" | "play" | "projector" | "facts"} name
   * @param {string} value Empty for the default.
   */
  const set = (name, value) => {
    if (value) preview.setAttribute(name, (params[name] = value));
    else preview.removeAttribute(name);
    if (!value) delete params[name];
    write();
  };
  const showPart = (/** @type {string} */ changed) => (/** @type {boolean} */ checked) => {
    const parts = PARTS.map(([part]) => part).filter((part) => (part === changed ? checked : isShown(part)));
    set("show", parts.join(","));
  };
  preview.addEventListener("change", (event) => {
    const { detail } = /** @type {CustomEvent<import("../types.js").Change>} */ (event);
    if (!detail) return;
    // An animation that plays by itself must not move the figure's start.
    const untouched = entriesOf(played).filter(([name, text]) => detail.params[name] === text);
    params = withChanges(detail.params, Object.fromEntries(untouched.map(([name]) => [name, params[name] ?? null])));
    write();
  });
  /** @type {import("../types.js").Changes} What such an animation has made of the parameters. */
  let played = {};
  preview.addEventListener("_change", (event) => {
    const { detail } = /** @type {CustomEvent<import("../types.js").Change>} */ (event);
    if (detail.gesture === PLAY)
      played = Object.fromEntries(entriesOf(detail.params).filter(([name, text]) => params[name] !== text));
  });
  write();

  const parts = h(
    "fieldset",
    { class: "group", "aria-label": "Parts" },
    h("span", {}, "Also show"),
    ...PARTS.map(([part, label]) => checkbox(label, isShown(part), showPart(part))),
  );
  let shownBefore = "";
  const showAlone = (/** @type {boolean} */ isAlone) => {
    if (isAlone) shownBefore = params.show ?? "";
    parts.disabled = isAlone;
    set("show", isAlone ? "picture" : shownBefore);
  };

  const choices = [
    checkbox("the picture alone", false, showAlone),
    ...SWITCHES.map(([name, label]) => checkbox(label, params[name] === "1", (on) => set(name, on ? "1" : ""))),
    checkbox("hide the answers, for an exercise", params.facts === "0", (on) => set("facts", on ? "0" : "")),
    checkbox("a still image, for where scripts do not run", false, (on) => {
      hasStill = on;
      write();
    }),
    menu("height", HEIGHTS, ({ pixels }) => {
      height = pixels;
      write();
    }),
  ];
  const advice = home
    ? h(
        "p",
        {},
        "To host the figure yourself, or for a page that is opened from disk, put ",
        h("a", { href: `${home}standalone.js`, download: "" }, "standalone.js"),
        " beside your page, and load that copy.",
      )
    : h("p", {}, "This page does not say where the full site is, so there is no script tag, iframe or link to offer.");
  const content = [
    ...(home ? [pointerToManual()] : []),
    parts,
    h("div", { class: "group" }, ...choices),
    preview,
    ...element.nodes,
    ...(home ? frame.nodes : []),
    advice,
  ];
  openDialog(parent, "Embed this figure", ...content).addEventListener("close", () => still.stop());
}

/**
 * @param {import("../types.js").Params} params
 * @param {import("../types.js").Changes} changes
 * @returns {import("../types.js").Params}
 */
function withChanges(params, changes) {
  return Object.fromEntries(Object.entries({ ...params, ...changes }).filter(([, text]) => text !== null));
}
