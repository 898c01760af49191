// The types of the scripts. Those of what passes to and from Rust are generated into protocol.d.ts.

/** @import { ParameterName, Reply as ReplyWithoutPicture } from "./protocol.js" */

/** @typedef {Partial<Record<ParameterName, string>>} Params */
/** @typedef {Partial<Record<ParameterName, string | null>>} Changes `null` puts a parameter back to its default. */
/** @typedef {ReplyWithoutPicture & { picture: Uint8Array }} Reply */
/** @typedef {{ x: number, y: number }} Point In the picture's own pixels. */

/**
 * The detail of a `change` event.
 *
 * @typedef {object} Change
 * @property {Params} params The parameters that differ from their defaults.
 * @property {string} query The same, as a URL's query.
 * @property {string} gesture The same name throughout one continuous gesture; empty for a single action.
 */

/**
 * A piece of interface that follows the session.
 *
 * @typedef {object} Control
 * @property {HTMLElement} element
 * @property {() => void} [update]
 * @property {() => void} [stop] Ends any animation.
 */

/**
 * What a view adds to the element.
 *
 * @typedef {object} Panel
 * @property {(Control | Control[])[]} main The row beside the picture, the most needed first. Arrays stay together.
 * @property {(Control | Control[])[]} [more] Further controls, which an embedded figure keeps in its menu.
 * @property {[title: string, ...controls: Control[]][]} [rare] Groups that are folded away.
 * @property {() => void} [play] Starts the view's animation.
 * @property {() => void} [introduce] Shows a new visitor what the view is about.
 * @property {Record<string, (event: KeyboardEvent) => void>} [keys]
 * @property {(at: Point, growth: number) => void} [zoom] The view's extent grows by exp(growth).
 * @property {(start: Point) => ((now: Point, growth: number) => void) | null} [grab] Starts a drag or a pinch.
 * @property {(at: Point) => boolean} [isHandle] Whether one finger drags here, and does not scroll the page.
 * @property {(at: Point) => void} [tap]
 * @property {(at: Point | null) => void} [hover]
 */

/**
 * @typedef {object} View
 * @property {string} label
 * @property {[string, string][]} help Keys and gestures, each with what it does.
 * @property {Changes} [opening] What its tab sets, where the visitor has not chosen otherwise.
 * @property {(session: import("./session/session.js").Session) => Panel} open
 */

export {};
