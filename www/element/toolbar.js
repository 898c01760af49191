// The view tabs, and the actions that every view has.
import { VIEWS } from "../views/index.js";
import { button, group, segments } from "./controls.js";
import { openHelp } from "./help.js";
import { copyButton, linkTo } from "./share.js";

/**
 * @param {import("./session.js").Session} session
 * @param {HTMLElement} root Where dialogs open.
 * @returns {import("../types.js").Control}
 */
export function toolbar(session, root) {
  const tabs = segments(
    session,
    "view",
    "View",
    Object.fromEntries(Object.entries(VIEWS).map(([name, { label }]) => [name, label])),
  );
  tabs.element.className = "tabs";
  const actions = [
    copyButton("Copy link", () => linkTo(session)),
    button("Help", () => openHelp(root, VIEWS[session.values.view ?? "walk"])),
  ];
  return group([tabs, group(actions, "group actions")], "row toolbar");
}
