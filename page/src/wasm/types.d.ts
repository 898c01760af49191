/** A whole number. Text may be `"10^100"`, `"1e6"` or `"1,000,000"`. A number above 2^53 is refused. */
export type Int = bigint | number | string;

/** A walk, as a person types it. `gamma` defaults to 0. */
export type Spec = { xi: string; gamma?: string };

/** Step n is forward, or goes up, when {(nξ + γ)/2} < `length`, which defaults to 1/2. */
export type Arc = Spec & { length?: string };

export type Sign = "positive" | "zero" | "negative";
export type Direction = "forward" | "backward";

/** What every function throws. `span` counts UTF-16 units in the option that `field` names. */
export interface DetwalkError extends Error {
  kind: "syntax" | "domain" | "limit" | "unsupported";
  /** The cause within that kind, such as `"index-limit"`. Later releases may add more. */
  reason: string;
  field?: string;
  span?: { start: number; end: number };
}

/** Whether `error` is a refusal of one of these functions. */
export function isDetwalkError(error: unknown): error is DetwalkError;

/** The typed arrays that a list can come as, which is much faster. A term that does not fit exactly is refused. */
export type TypedArrays = { Float64Array: Float64Array; BigInt64Array: BigInt64Array };
export type ArrayName = keyof TypedArrays | undefined;
export type List<Name extends ArrayName> = Name extends keyof TypedArrays ? TypedArrays[Name] : bigint[];
export type Listed<Name extends ArrayName> = { from?: Int; count: number; array?: Name };

/** S_from, S_from+1, …. `from` defaults to 0. */
export function walk<Name extends ArrayName = undefined>(options: Spec & Listed<Name>): List<Name>;

/** The lowest and the highest of S_from, …, S_to. `from` defaults to 0. */
export function extremes(options: Spec & { from?: Int; to: Int }): { min: bigint; max: bigint };

/** The first records n ≥ `from`, which defaults to 0. The list is short only if the walk has no more. */
export function records(
  options: Spec & { from?: Int; count: number; side?: "both" | "high" | "low" },
): { n: bigint; height: bigint }[];

/** The first zeros n ≥ `from`, which defaults to 0. The list is short only if the walk has no more. */
export function zeros<Name extends ArrayName = undefined>(options: Spec & Listed<Name>): List<Name>;

/** How many n in 1, …, `to` have S_n = 0. */
export function countZeros(options: Spec & { to: Int }): bigint;

/** The indices of the steps in one direction, from the `from`-th on. `from` defaults to 1. */
export function steps<Name extends ArrayName = undefined>(
  options: Arc & { direction: Direction } & Listed<Name>,
): List<Name>;

/** The n ≥ `from`, which defaults to 1, where visits − n·length has this sign. For 1/2 that is the sign of S_n. */
export function indices<Name extends ArrayName = undefined>(options: Arc & { sign: Sign } & Listed<Name>): List<Name>;

/** The Ostrowski digits of `n`, most significant first. */
export function ostrowski(options: { base: string; n: Int }): number[];

/** A set of indices, read in the numeration of ξ/2 (the default), of ξ, or of any irrational `base` in its field. */
export type Wanted = Spec & WantedSet;
export type WantedSet = {
  /** Only the steps have an automaton for another length than 1/2. */
  length?: string;
  set: Direction | "records" | "highs" | "lows" | "zeros";
} & ({ numeration?: "half" | "xi"; base?: undefined } | { numeration?: undefined; base?: string });

/** The minimal automaton. State 0 starts, leading zeros are allowed, and `next[state][digit]` is `null` to reject. */
export function automaton(
  options: Wanted,
): { exists: true; accepting: boolean[]; next: (number | null)[][] } | { exists: false; reason: string };

/** The automaton as text. `"ost"` is the Walnut command that defines the numeration of the `"walnut"` file. */
export function automatonText(options: Wanted & { format: TextFormat }): string;
export type TextFormat = "walnut" | "ost" | "dot" | "tikz";

/**
 * The files with which Walnut checks the automaton of `set` in the numeration of ξ/2, by their paths in Walnut's folder.
 * `README.txt` says what they prove and how to run them.
 */
export function proof(options: Spec & { set: WantedSet["set"] }): Record<string, string>;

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

/**
 * The γ in [0, 2) with S_n > 0 for all n ≥ 1, to `digits` places, 20 by default. A short period also gives `exact`.
 * Without that it is only the one candidate: it is positive exactly if the walk without offset is unbounded above.
 */
export function positiveOffset(options: { xi: string; digits?: number }): { decimal: string; exact?: string };

/** Σ step_n/n for n ≤ `to`, or without `to` the whole series, to `digits` places, 20 by default. */
export function series(options: Spec & { to?: Int; digits?: number }): string;

/** How many n in 1, …, `to` have {(nξ + γ)/2} < `length`: the count behind the discrepancy view. */
export function visits(options: Arc & { to: Int }): bigint;

/** The walk that a sum, its term, an inequality or an A-number stands for. `length` is left out if it is 1/2. */
export function interpret(options: { text: string }): { xi: string; gamma: string; length?: string };

/** The lowest and the highest height of the whole walk. `null` where it is proved to be unbounded. */
export function bounds(options: Spec): { min: bigint | null; max: bigint | null };

/** What is known of a set as a whole. Each field is there where it applies. R(0) = 0 is the first record. */
export function describe(options: Spec & WantedSet): {
  states?: number;
  /** A regular expression for the digits of the members above 0. */
  pattern?: string;
  /** R(n) = coefficients[0]·R(n − 1) + coefficients[1]·R(n − 2) + … + constant, after the `initial` terms. */
  recurrence?: { coefficients: bigint[]; constant: bigint; initial: bigint[] };
  /** Σ R(n)·x^n, with the lowest degree first. */
  generatingFunction?: { numerator: bigint[]; denominator: bigint[] };
  /** With c strands, R(from + c·j + r) = factor·unit^j + its conjugate + constant, for strand r. */
  closedForm?: { from: number; unit: string; strands: { factor: string; constant: string }[] };
};

/** The result as one LaTeX `proposition`, or as the draft of an OEIS entry. */
export function statement(options: Spec & WantedSet & { format: "latex" | "oeis" }): string;

/** The options of a function, but for `xi` and `gamma`. */
type Asked<Query extends (options: never) => unknown> = Omit<Parameters<Query>[0], keyof Spec>;

/** One walk, which keeps its tower between calls and needs no freeing. Each method is the function of its name. */
export class Walk {
  constructor(spec: Spec);
  /** S_n. */
  at(n: Int): bigint;
  walk<Name extends ArrayName = undefined>(options: Listed<Name>): List<Name>;
  extremes(options: Asked<typeof extremes>): ReturnType<typeof extremes>;
  records(options: Asked<typeof records>): ReturnType<typeof records>;
  zeros<Name extends ArrayName = undefined>(options: Listed<Name>): List<Name>;
  countZeros(options: Asked<typeof countZeros>): bigint;
  steps<Name extends ArrayName = undefined>(
    options: { direction: Direction; length?: string } & Listed<Name>,
  ): List<Name>;
  indices<Name extends ArrayName = undefined>(options: { sign: Sign; length?: string } & Listed<Name>): List<Name>;
  visits(options: Asked<typeof visits>): bigint;
  heights(options: Asked<typeof heights>): ReturnType<typeof heights>;
  moments(options: Asked<typeof moments>): ReturnType<typeof moments>;
  growth(): ReturnType<typeof growth>;
  series(options?: Asked<typeof series>): string;
  automaton(options: WantedSet): ReturnType<typeof automaton>;
  bounds(): ReturnType<typeof bounds>;
  describe(options: WantedSet): ReturnType<typeof describe>;
  statement(options: WantedSet & { format: "latex" | "oeis" }): string;
  automatonText(options: WantedSet & { format: TextFormat }): string;
  proof(options: Asked<typeof proof>): Record<string, string>;
  substitution(): ReturnType<typeof substitution>;
}
