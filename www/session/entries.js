/**
 * `Object.entries`, with the types of the keys kept.
 *
 * @template {string} Key
 * @template Value
 * @param {Partial<Record<Key, Value>>} record
 */
export function entriesOf(record) {
  return /** @type {[Key, Value][]} */ (Object.entries(record));
}
