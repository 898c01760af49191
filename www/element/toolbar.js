// The view tabs, and the actions that every view has.
import * as VIEWS from "../views/index.js";
import { button, choice, group, segments, toggle } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialog.js";
import { copyButton, linkTo, openEmbed } from "../widgets/share.js";
import { openExport } from "./export.js";
import { openHelp } from "./help.js";

/**
 * @param {import("../session/session.js").Session} session
 * @param {HTMLElement} root Where dialogs open.
 * @returns {import("../types.js").Control}
 */
export function toolbar(session, root) {
  const tabs = segments(
    session,
    "view",
    "View",
    Object.fromEntries(CATALOGUE.views.map((name) => [name, VIEWS[name].label])),
  );
  tabs.element.className = "tabs";
  const actions = [
    copyButton("Copy link", () => linkTo(session)),
    button("Export", () => openExport(root, session)),
    button("Embed", () => openEmbed(root, session)),
    button("Display", () => openDisplay(root, session)),
    button("Help", () => openHelp(root, VIEWS[session.view])),
  ];
  return group([tabs, group(actions, "group actions")], "row toolbar");
}

/**
 * @param {HTMLElement} root
 * @param {import("../session/session.js").Session} session
 */
function openDisplay(root, session) {
  const themes = { auto: "as the system's", light: "light", dark: "dark" };
  const settings = group(
    [
      choice(session, "theme", "Colours", themes),
      toggle(session, "projector", "Projector mode: large type and thick lines"),
    ],
    "row",
  );
  settings.update();
  openDialog(root, "Display", settings.element);
}
