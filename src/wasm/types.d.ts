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
