// The Embed dialog: a live preview, the parts that it shows, and the snippets that give the same figure.
import { homeUrl } from "../session/assets.js";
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

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 */
function checkbox(label, checked, onChange) {
  const box = h("input", { type: "checkbox", onchange: () => onChange(box.checked) });
  box.checked = checked;
  return h("label", {}, box, h("span", {}, label));
}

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
  const home = homeUrl();
  const preview = h("det-walk", { class: "preview", ...params });
  const element = liveSnippet("As an element: one script serves any number of figures");
  const frame = liveSnippet("As an iframe: for sites that remove scripts");

  const write = () => {
    const script = home ? `${tagText("script", { type: "module", src: `${home}embed.js` })}\n` : "";
    element.box.textContent = script + tagText("det-walk", params);
    const query = Object.entries(params).map(([name, text]) => `${name}=${encodeURIComponent(text)}`);
    frame.box.textContent = tagText("iframe", {
      src: linkTo(query.join("&"), true),
      title: "A deterministic random walk",
      width: "100%",
      height: String(PARTS.reduce((height, [part, , added]) => height + (isShown(part) ? added : 0), FRAME_HEIGHT)),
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

  const choices = [
    ...PARTS.map(([part, label]) => checkbox(label, isShown(part), showPart(part))),
    ...SWITCHES.map(([name, label]) => checkbox(label, params[name] === "1", (on) => set(name, on ? "1" : ""))),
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
    h("div", { class: "group" }, ...choices),
    preview,
    ...element.nodes,
    ...(home ? frame.nodes : []),
    advice,
  ];
  openDialog(parent, "Embed this figure", ...content);
}
