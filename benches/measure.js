// Timing and summarising.

/** @param {number[]} samples */
export function median(samples) {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

/**
 * The median time in milliseconds of `work` over `inputs`, each used once.
 *
 * @template Input
 * @param {Input[]} inputs
 * @param {(input: Input) => unknown} work
 */
export function timed(inputs, work) {
  const time = (/** @type {Input} */ input) => {
    const start = performance.now();
    work(input);
    return performance.now() - start;
  };
  return median(inputs.map(time));
}

/** @param {number} value */
export function figure(value) {
  return String(Number(value.toPrecision(value >= 100 ? 3 : 2)));
}

/**
 * @param {string[]} head
 * @param {string[][]} rows
 */
export function printTable(head, rows) {
  console.log(["", ...[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`)].join("\n"));
}
