// Shares the keyboard and touches with the host page, which may be a deck that a presenter drives with a clicker.
import { targetOf, windowOf } from "../widgets/dom.js";

/** What a clicker sends. */
const PAGING = ["PageUp", "PageDown"];
/** The keys by which a deck turns its slides. */
const TURNING = [...PAGING, "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", " ", "Home", "End"];
const TEXT_FIELD = "textarea, input:not([type=range], [type=checkbox])";

export class HostKeys {
  /**
   * Whose the keys are while neither Tab nor a text field has brought them here: those of the `page` around the figure,
   * of the page around that `frame`, or the `figure`'s own on the full site.
   *
   * @type {"page" | "frame" | "figure"}
   */
  owner = "page";

  #figure;
  /** Whether the pointer was used last, and not a key. */
  #isPointing = false;
  /** @type {Set<string>} Those that went down in the figure. */
  #keysDown = new Set();
  /** @type {HTMLElement | null} What had the focus in the host page. */
  #lender = null;

  /** @param {HTMLElement} figure */
  constructor(figure) {
    this.#figure = figure;
    figure.addEventListener("pointerdown", () => this.#notePointer(), { capture: true });
    // Taking the focus cannot be prevented without breaking sliders and menus, so it is given back. That is done
    // before a click too, or a dialog that it opens would return the focus here when it closes.
    for (const type of ["pointerup", "click"]) figure.addEventListener(type, () => this.#afterPointer(), true);
    figure.addEventListener("click", () => this.#afterPointer());
    figure.addEventListener("change", () => this.#afterPointer({ hasChosen: true }));
    figure.addEventListener("keydown", (event) => this.#beforeKey(event), { capture: true });
    for (const type of /** @type {const} */ (["keydown", "keypress", "keyup"]))
      figure.addEventListener(type, (event) => this.#afterKey(event));
    for (const type of ["pointerdown", "pointermove", "touchstart", "touchmove"])
      figure.addEventListener(type, (event) => keepDrag(event), { passive: true });
  }

  /** @param {AbortSignal} signal */
  watch(signal) {
    const view = windowOf(this.#figure);
    // A click on Full screen gives the focus back, so the keys then reach the host page without passing the figure.
    const beforeAnyKey = (/** @type {KeyboardEvent} */ event) => {
      const isOutside = !event.composedPath().includes(this.#figure);
      if (isOutside) this.#keysDown.delete(event.code);
      if (isOutside && this.owner !== "figure" && TURNING.includes(event.key)) this.#leaveFullScreen();
    };
    view.addEventListener("keydown", beforeAnyKey, { capture: true, signal });
  }

  get #focused() {
    return /** @type {HTMLElement | null} */ (/** @type {ShadowRoot} */ (this.#figure.getRootNode()).activeElement);
  }

  #notePointer() {
    this.#isPointing = true;
    if (!this.#focused) this.#lender = /** @type {HTMLElement | null} */ (this.#figure.ownerDocument.activeElement);
  }

  #afterPointer({ hasChosen = false } = {}) {
    if (this.owner === "figure" || !this.#isPointing || this.#figure.querySelector("dialog[open]")) return;
    // The list of a select would close with the focus.
    if (!this.#focused?.matches(hasChosen ? TEXT_FIELD : `${TEXT_FIELD}, select`)) this.#giveBack();
  }

  #leaveFullScreen() {
    if (this.#figure.matches(":fullscreen")) this.#figure.ownerDocument.exitFullscreen();
  }

  #giveBack() {
    this.#focused?.blur();
    // A field of the host would bring up a phone's keyboard.
    if (!this.#lender?.matches(`${TEXT_FIELD}, det-walk, iframe`)) this.#lender?.focus({ preventScroll: true });
    if (this.owner === "frame") windowOf(this.#figure).parent.focus();
  }

  /** @param {KeyboardEvent} event */
  #beforeKey(event) {
    if (this.owner === "figure") return;
    // A list that was opened and dismissed has kept the focus.
    const isLeftOver = this.#isPointing && event.key !== "Tab" && targetOf(event).matches("select:not(dialog *)");
    this.#isPointing = false;
    if (!PAGING.includes(event.key) && !isLeftOver) return;
    hostsKeys.add(event);
    // On a slide that has been left, either would keep the presenter from the deck.
    this.#figure.querySelectorAll("dialog").forEach((dialog) => dialog.close());
    this.#leaveFullScreen();
    this.#giveBack();
    // These two would act on the key as well. The host page gets it first, since it may ignore a prevented one.
    if (targetOf(event).matches("select, [type=range]"))
      windowOf(this.#figure).addEventListener("keydown", () => event.preventDefault(), { once: true });
  }

  /** @param {KeyboardEvent} event */
  #afterKey(event) {
    if (isHostsKey(event)) return;
    if (event.type === "keydown" && !event.repeat) this.#keysDown.add(event.code);
    // A key that went down in the host page, as Tab does on its way in, comes up there too.
    if (event.type === "keyup" && !this.#keysDown.delete(event.code)) return;
    // A slide deck listens on the document, and cannot see that the focus is in a field in here.
    event.stopPropagation();
    if (event.type === "keydown" && event.key === "Escape" && !targetOf(event).closest("dialog")) this.#giveBack();
  }
}

/** @type {WeakSet<Event>} */
const hostsKeys = new WeakSet();

/**
 * Whether the figure must leave this key alone.
 *
 * @param {KeyboardEvent} event
 */
export function isHostsKey(event) {
  return hostsKeys.has(event);
}

/**
 * A deck would take a drag on a slider or in a dialog for a swipe.
 *
 * @param {Event} event
 */
function keepDrag(event) {
  if (targetOf(event).closest("input, dialog, .scroll, .sheet, .dial")) event.stopPropagation();
}
