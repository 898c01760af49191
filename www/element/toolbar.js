// The view tabs, and the actions that every view has.
import { homeUrl } from "../session/assets.js";
import { entriesOf } from "../session/entries.js";
import * as VIEWS from "../views/index.js";
import { button, choice, group, segments, toggle, when } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialog.js";
import { copyButton, linkTo } from "../widgets/share.js";
import { openEmbed } from "./embed-dialog.js";
import { openExport } from "./export.js";
import { openHelp } from "./help.js";

/** @type {import("../protocol.js").ViewName[]} Their tabs come first, and so are in sight on a phone. */
const LEADING_VIEWS = ["walk", "substitution", "automaton"];

/**
 * @param {import("../session/session.js").Session} session
 * @param {HTMLElement} root Where dialogs open.
 * @returns {import("../types.js").Control}
 */
export function toolbar(session, root) {
  // A link keeps a view's defaults for ever, while its tab may open on something newer.
  /** @type {Set<string>} */
  const visited = new Set();
  const opening = (/** @type {import("../protocol.js").ViewName} */ name) => {
    const unset = entriesOf(VIEWS[name].opening ?? {}).filter(([parameter]) => !(parameter in session.params));
    return visited.has(name) ? {} : Object.fromEntries(unset);
  };
  const tabs = segments(
    session,
    "view",
    "View",
    Object.fromEntries([...new Set([...LEADING_VIEWS, ...CATALOGUE.views])].map((name) => [name, VIEWS[name].label])),
    (value) => {
      const view = /** @type {import("../protocol.js").ViewName} */ (value);
      session.change({ ...opening(view), view }, "", [VIEWS[view].suit ?? []].flat());
    },
  );
  tabs.element.className = "tabs";
  const actions = [
    when(
      () => homeUrl() !== null,
      copyButton("Copy link", () => linkTo(session.query)),
    ),
    button("Export", () => openExport(root, session)),
    button("Embed", () => openEmbed(root, session)),
    button("Display", () => openDisplay(root, session)),
    button("Help", () => openHelp(root, VIEWS[session.view])),
  ];
  const all = group([tabs, group(actions, "group actions")], "row toolbar");
  new ResizeObserver(() => scrollToChosen(tabs.element)).observe(tabs.element);
  let lastView = "";
  const update = () => {
    all.update();
    if (!session.reply || session.view === lastView) return;
    lastView = session.view;
    visited.add(session.view);
    scrollToChosen(tabs.element);
  };
  return { ...all, update };
}

/**
 * On a phone the row of tabs scrolls sideways. `scrollIntoView` would move the host page too.
 *
 * @param {HTMLElement} row
 */
function scrollToChosen(row) {
  const tab = row.querySelector("[aria-pressed=true]")?.getBoundingClientRect();
  const sight = row.getBoundingClientRect();
  if (!tab || (tab.left >= sight.left && tab.right <= sight.right)) return;
  row.scrollLeft += (tab.left + tab.right - sight.left - sight.right) / 2;
}

/**
 * @param {HTMLElement} root
 * @param {import("../session/session.js").Session} session
 */
function openDisplay(root, session) {
  const FACTS = "Show what is known of the walk, such as its sides and its recurrence";
  const themes = { auto: "as the page's", light: "light", dark: "dark" };
  const settings = group(
    [
      choice(session, "theme", "Colours", themes),
      // In an exercise, that is the author's choice.
      ...(session.values.embed === "1" ? [] : [toggle(session, "facts", FACTS)]),
      toggle(session, "projector", "Projector mode: large type and thick lines"),
    ],
    "row",
  );
  settings.update();
  openDialog(root, "Display", settings.element);
}

/**
 * It is hidden where there is no full screen: on an iPhone, or in an iframe that was not allowed one.
 *
 * @param {HTMLElement} figure
 */
export function fullScreenButton(figure) {
  const toggle = () =>
    figure.matches(":fullscreen") ? figure.ownerDocument.exitFullscreen() : figure.requestFullscreen();
  const { element } = button("", toggle, "Full screen");
  element.className = "full-screen";
  element.hidden = !document.fullscreenEnabled;
  return element;
}
