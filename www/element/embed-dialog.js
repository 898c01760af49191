// The Embed dialog: a live preview, the parts that it shows, and the snippets that give the same figure.
import { homeUrl } from "../session/assets.js";
import { checkbox, menu } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialog.js";
import { h } from "../widgets/dom.js";
import { copyButton, linkTo, tagText, textBox } from "../widgets/share.js";

/** @import { Session } from "../session/session.js" */

/** The values of `show`, each with its label and about the height that it adds to an iframe. */
const PARTS = /** @type {const} */ ([
  ["caption", "the caption", 50],
  ["inputs", "ξ and γ", 100],
  ["controls", "more controls", 80],
  ["toolbar", "tabs and actions", 50],
  ["notes", "the notes", 260],
]);
const SWITCHES = /** @type {const} */ ([
  ["play", "play when in sight"],
  ["projector", "large type"],
]);
const FRAME_HEIGHT = 480;
/** In pixels. A figure of a given height shrinks its picture, and keeps its controls in sight. */
const HEIGHTS = [
  { label: "its own", pixels: 0 },
  { label: "for a slide with a heading", pixels: 480 },
  { label: "for a whole slide", pixels: 620 },
];

/** @param {string} title */
function liveSnippet(title) {
  const box = textBox(title, "");
  const { element } = copyButton("Copy", () => box.value);
  return { box, nodes: [h("div", { class: "row" }, h("h3", {}, title), element), box] };
}

/**
 * @param {Element} parent
 * @param {Session} session
 */
export function openEmbed(parent, session) {
  /** @type {import("../types.js").Params} */
  let params = { ...session.params, embed: "1" };
  const isShown = (/** @type {string} */ part) =>
    Boolean(params.show?.split(",").some((shown) => [part, "all"].includes(shown)));
  let [height, hasStill] = [0, false];
  const home = homeUrl();
  const preview = h("det-walk", { class: "preview", ...params });
  const element = liveSnippet("As an element: one script serves any number of figures");
  const frame = liveSnippet("As an iframe: for sites that remove scripts");

  const write = () => {
    const script = home ? `${tagText("script", { type: "module", src: `${home}embed.js` })}\n` : "";
    const tag = tagText("det-walk", { ...params, ...(height > 0 && { style: `height: ${height}px` }) });
    element.box.textContent = script + (hasStill ? tag.replace(/<\/det-walk>$/, (end) => stillOf(preview) + end) : tag);
    preview.style.height = height > 0 ? `${height}px` : "";
    const query = Object.entries(params).map(([name, text]) => `${name}=${encodeURIComponent(text)}`);
    frame.box.textContent = tagText("iframe", {
      src: linkTo(query.join("&"), true),
      title: "A deterministic random walk",
      width: "100%",
      height: String(height || PARTS.reduce((sum, [part, , added]) => sum + (isShown(part) ? added : 0), FRAME_HEIGHT)),
      allow: "clipboard-write; fullscreen",
      style: "border: 0",
    });
  };
  /**
   * @param {"show" | "play" | "projector"} name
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
    // An animation that plays by itself must not move the figure's start.
    if (detail && !params.play) params = detail.params;
    write();
  });
  write();

  const parts = h(
    "fieldset",
    { class: "group", "aria-label": "Parts" },
    ...PARTS.map(([part, label]) => checkbox(label, isShown(part), showPart(part))),
  );
  let shownBefore = "";
  const showAlone = (/** @type {boolean} */ isAlone) => {
    if (isAlone) shownBefore = params.show ?? "";
    parts.disabled = isAlone;
    set("show", isAlone ? "picture" : shownBefore);
  };
  // The still image follows the preview, which has its picture when it is no longer busy.
  new MutationObserver(write).observe(preview, { attributeFilter: ["data-state"] });

  const choices = [
    checkbox("the picture alone", false, showAlone),
    ...SWITCHES.map(([name, label]) => checkbox(label, params[name] === "1", (on) => set(name, on ? "1" : ""))),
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
        "For a page that is opened from disk, put ",
        h("a", { href: `${home}standalone.js`, download: "" }, "standalone.js"),
        " beside it, and load that as a plain script instead.",
      )
    : h("p", {}, "This page does not say where the full site is, so there is no script tag, iframe or link to offer.");
  const content = [
    parts,
    h("div", { class: "group" }, ...choices),
    preview,
    ...element.nodes,
    ...(home ? frame.nodes : []),
    advice,
  ];
  openDialog(parent, "Embed this figure", ...content);
}

/** @param {HTMLElement} preview Its picture, as the text of a tag that holds the image itself. */
function stillOf(preview) {
  const canvas = preview.shadowRoot?.querySelector("canvas");
  return canvas
    ? tagText("img", { alt: canvas.ariaLabel ?? "", style: "max-width: 100%", src: canvas.toDataURL() })
    : "";
}
