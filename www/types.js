// The shapes of what passes between the page and src/view/protocol.rs.

/** @typedef {Record<string, string>} Params */
/** @typedef {Record<string, string | null>} Changes `null` puts a parameter back to its default. */
/** @typedef {string | Record<string, unknown>} Command A variant of `Command` in src/view/command.rs. */
/** @typedef {{ changes: [string, string | null][], commands: Command[] }} Edit */
/** @typedef {Record<string, number | number[] | null>} Pose The fields of `Pose` there. */
/** @typedef {{ x: number, y: number }} Point In the picture's own pixels. */
/** @typedef {{ left: number, top: number, right: number, bottom: number }} Rect */
/** @typedef {{ width: number, height: number, ratio: number }} Viewport */
/** @typedef {"screen" | "screenWithTable" | "export" | "csv" | Record<string, unknown>} Purpose */

/**
 * @typedef {object} Request
 * @property {string} link
 * @property {[string, string][]} params
 * @property {Edit[]} edits
 * @property {Viewport} viewport
 * @property {Pose} pose
 * @property {Purpose} purpose
 */

/**
 * @typedef {object} Problem
 * @property {string | null} field
 * @property {string | null} text
 * @property {string} message
 * @property {[number, number] | null} span
 */

/**
 * `reading`, `caption`, `notes` and a table in `text` are HTML in which all visitors' text is escaped.
 *
 * @typedef {object} Reply
 * @property {[string, string][]} params
 * @property {string} query
 * @property {[string, string][]} values
 * @property {Problem[]} problems
 * @property {boolean} rejected
 * @property {string} reading
 * @property {string} caption
 * @property {string} description
 * @property {string} notes
 * @property {string} text
 * @property {[string, Rect][]} regions
 * @property {Uint8Array} picture
 */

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
 * @property {(Control | Control[])[]} controls Arrays stay together on one line.
 * @property {Record<string, (event: KeyboardEvent) => void>} [keys]
 * @property {(at: Point, growth: number) => void} [zoom] The view's extent grows by exp(growth).
 * @property {(start: Point) => ((now: Point, growth: number) => void) | null} [grab] Starts a drag or a pinch.
 * @property {string[]} [handles] Regions that one finger drags, even where it would otherwise scroll the page.
 * @property {(at: Point) => void} [tap]
 * @property {(at: Point | null) => void} [hover]
 */

/**
 * @typedef {object} View
 * @property {string} label
 * @property {[string, string][]} help Keys and gestures, each with what it does.
 * @property {(session: import("./session/session.js").Session) => Panel} open
 */

export {};
