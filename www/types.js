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
 */

/**
 * Follows a drag. The extent grows by exp(growth) in a pinch, and the gesture is this drag's own.
 *
 * @typedef {(now: Point, growth: number, gesture: string) => void} DragMove
 */

/**
 * What a view adds to the element.
 *
 * @typedef {object} Panel
 * @property {(Control | Control[])[]} main The row beside the picture, the most needed first. Arrays stay together.
 * @property {(Control | Control[])[]} [more] Further controls, which an embedded figure keeps in its menu.
 * @property {[title: string, ...controls: Control[]][]} [rare] Groups that are folded away.
 * @property {() => void} [play] Starts the view's animation, which no visitor has asked for.
 * @property {() => void} [drawSteps] Starts a second one, which draws the picture step by step.
 * @property {() => void} [introduce] Shows a new visitor what the view is about, and then rests.
 * @property {Record<string, (event: KeyboardEvent) => void>} [keys]
 * @property {(at: Point, growth: number) => void} [zoom] The view's extent grows by exp(growth).
 * @property {(start: Point) => DragMove | null} [grab] Starts a drag or a pinch.
 * @property {(at: Point) => boolean} [isHandle] Whether one finger drags here, and does not scroll the page.
 * @property {(at: Point) => void} [tap]
 * @property {(column: number) => void} [sort] Of a table that stands in the place of the picture.
 */

/**
 * What an export works with.
 *
 * @typedef {object} ExportJob
 * @property {import("./protocol.js").Request} request That of the figure on show.
 * @property {import("./session/engine.js").Engine} engine
 * @property {Params} params
 * @property {boolean} zoomsIn Whether Play zooms in.
 * @property {(overrides: Partial<import("./protocol.js").Request>) => Promise<Reply>} render Computes the figure anew.
 * @property {Element} figure
 * @property {AbortSignal} signal Tells of Cancel.
 * @property {(share: number) => void} onProgress
 */

/**
 * A row of the Export dialog. `make` gives a file to save, unless it has shown its result itself. A row
 * without it only says why something is missing.
 *
 * @typedef {{ label: string, description: string, make?: (job: ExportJob) => Promise<File | void> }} ExportOffer
 */

/**
 * @typedef {object} View
 * @property {string} label
 * @property {(values: Params) => string} [subject] What a title calls it, if not by its label.
 * @property {[string, string][]} help Keys and gestures, each with what it does.
 * @property {Changes} [opening] What its tab sets, where the visitor has not chosen otherwise.
 * @property {import("./protocol.js").Command} [suit] Suits it to the walk, after its tab or a preset was chosen.
 * @property {(values: Params) => ParameterName[]} [unused] Those of n, γ and the marks that do nothing in it.
 * @property {(values: Params) => boolean} [needsRoots] Whether it has a picture only for a quadratic ξ.
 * @property {(session: import("./session/session.js").Session) => Panel} open
 * @property {(session: import("./session/session.js").Session) => ExportOffer[]} [exports] Beside those of every view.
 */

export {};
