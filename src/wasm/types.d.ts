/** A whole number. Text may be `"10^100"`, `"1e6"` or `"1,000,000"`. A number above 2^53 is refused. */
export type Int = bigint | number | string;

/** A walk, as a person types it. `gamma` defaults to 0. */
export type Spec = { xi: string; gamma?: string };

/** What every function throws. `span` counts UTF-16 units in the option that `field` names. */
export interface DetwalkError extends Error {
  kind: "syntax" | "domain" | "limit" | "unsupported";
  field?: string;
  span?: { start: number; end: number };
}

/** S_from, S_from+1, …. `from` defaults to 0. */
export function walk(options: Spec & { from?: Int; count: number }): bigint[];

/** The lowest and the highest of S_from, …, S_to. `from` defaults to 0. */
export function extremes(options: Spec & { from?: Int; to: Int }): { min: bigint; max: bigint };

/** The first records, from n = 0. The list is short only if the walk has no more. */
export function records(
  options: Spec & { count: number; side?: "both" | "high" | "low" },
): { n: bigint; height: bigint }[];

/** The first zeros n ≥ `from`, which defaults to 0. The list is short only if the walk has no more. */
export function zeros(options: Spec & { from?: Int; count: number }): bigint[];

/** How many n in 1, …, `to` have S_n = 0. */
export function countZeros(options: Spec & { to: Int }): bigint;

/** The indices of the steps in one direction, from the `from`-th on. `from` defaults to 1. */
export function steps(options: Spec & { direction: "forward" | "backward"; from?: Int; count: number }): bigint[];

/** The Ostrowski digits of `n`, most significant first. */
export function ostrowski(options: { base: string; n: Int }): number[];

/** A set of indices, read in the numeration of ξ/2 (the default), of ξ, or of any irrational `base` in its field. */
export type Wanted = Spec & {
  set: "forward" | "backward" | "records" | "highs" | "lows" | "zeros";
  numeration?: "half" | "xi";
  base?: string;
};

/** The minimal automaton. State 0 starts, leading zeros are allowed, and `next[state][digit]` is `null` to reject. */
export function automaton(
  options: Wanted,
): { exists: true; accepting: boolean[]; next: (number | null)[][] } | { exists: false; reason: string };

/** The automaton as text. `"ost"` is the Walnut command that defines the numeration of the `"walnut"` file. */
export function automatonText(options: Wanted & { format: "walnut" | "ost" | "dot" | "tikz" }): string;

/** The fixed point from `start`, after `coding` if there is one, spells the steps j = 0, 1, … through `signs`. */
export function substitution(options: { m: number } | Spec): {
  rules: Record<string, string>;
  signs: Record<string, 1 | -1>;
  start: string;
  coding?: Record<string, string>;
};

/** `counts[i]` of the n in `from`, …, `to` have S_n = `min` + i. `from` defaults to 0. */
export function heights(options: Spec & { from?: Int; to: Int }): { min: bigint; counts: bigint[] };

/** How many S_from, …, S_to are, their sum, and the sum of their squares. `from` defaults to 0. */
export function moments(options: Spec & { from?: Int; to: Int }): { count: bigint; sum: bigint; sumOfSquares: bigint };

/** `exact` is a formula that can be typed as any number. */
export type Constant = { value: number; exact: string };

/** For a quadratic walk, the limits of these four measures of S_1, …, S_N over ln N. */
export function growth(options: Spec): { max: Constant; min: Constant; mean: Constant; variance: Constant };

/** The γ in [0, 2) with S_n > 0 for all n ≥ 1, to `digits` places, 20 by default. A short period also gives `exact`. */
export function positiveOffset(options: { xi: string; digits?: number }): { decimal: string; exact?: string };

/** Σ step_n/n for n ≤ `to`, or without `to` the whole series, to `digits` places, 20 by default. */
export function series(options: Spec & { to?: Int; digits?: number }): string;

/** How many n in 1, …, `to` have {nξ/2} < `length`: the count behind the discrepancy view. */
export function visits(options: { xi: string; length: string; to: Int }): bigint;

/** The walk that a sum, its term, an inequality or an A-number stands for. */
export function interpret(options: { text: string }): { xi: string; gamma: string };
