\\ Makes the values of far.json and laws.json again in PARI/GP, without a tower:
\\     gp -q -s 2G tests/module/expected.gp
\\     at(sqrt(2), 0, 10^1000)
\\
\\ The line y = j*xi + gamma crosses a horizontal line of the grid for each unit of its floor, and a vertical one for
\\ each step. A word of crossings is measured in a monoid, and the floor-sum recursion finds the whole word's measure.

default(realprecision, 2200);

\\ A measure is [sign after the word, height after it, data on its heights]. A `kind` is [data of no heights, data of
\\ the one height 1, a function that moves data by h -> rise + sign*h, a function that joins data].
EXTREMES = [[oo, -oo], [1, 1], (d, sgn, rise) -> if (d[1] == oo, d, vecsort([rise + sgn * d[1], rise + sgn * d[2]])), (a, b) -> [min(a[1], b[1]), max(a[2], b[2])]];
MOMENTS = [[0, 0, 0], [1, 1, 1], (d, sgn, rise) -> [d[1], rise * d[1] + sgn * d[2], rise^2 * d[1] + 2 * rise * sgn * d[2] + d[3]], (a, b) -> a + b];
HISTOGRAM = [0, 'x, (d, sgn, rise) -> 'x^rise * subst(d, 'x, 'x^sgn), (a, b) -> a + b];

join(kind, a, b) = [a[1] * b[1], a[2] + a[1] * b[2], kind[4](a[3], kind[3](b[3], a[1], a[2]))];
repeated(kind, a, k) = my(all = [1, 0, kind[1]]); foreach(binary(k), bit, all = join(kind, all, all); if (bit, all = join(kind, all, a))); all;

\\ The word for floor((p*j + r)/q), j = 1..n, with 0 <= r < q: `up` for each unit, and `right` after each j.
word(kind, p, q, r, n, up, right) =
{
  my(head = [1, 0, kind[1]], tail = head, m);
  while (1,
    right = join(kind, repeated(kind, up, p \ q), right); p %= q;
    m = (p * n + r) \ q;
    if (m == 0, return(join(kind, join(kind, head, repeated(kind, right, n)), tail)));
    head = join(kind, join(kind, head, repeated(kind, right, (q - r - 1) \ p)), up);
    tail = join(kind, repeated(kind, right, n - (q * m - r - 1) \ p), tail);
    [p, q, r, n, up, right] = [q, p, (q - r - 1) % p, m - 1, right, up]);
}

\\ Of the steps after `from`, up to `to`. Rounding gamma up keeps a step that falls exactly on an integer.
measure(kind, xi, gam, from, to) =
{
  my(q = 10^40 * (to + 1)^2, p = floor(xi * q) % (2 * q), r = floor((from * xi + gam) * q) + to + 2);
  join(kind, [(-1)^(r \ q), 0, kind[1]], word(kind, p, q, r % q, to - from, [-1, 0, kind[1]], [1, 1, kind[2]]));
}

at(xi, gam, n) = measure(EXTREMES, xi, gam, 0, n)[2];
\\ The data on S_from, ..., S_to.
heights(kind, xi, gam, from, to) =
{
  my(start = at(xi, gam, from));
  kind[4](kind[3](kind[2], 1, start - 1), kind[3](measure(kind, xi, gam, from, to)[3], 1, start));
}
extremes(xi, gam, from, to) = heights(EXTREMES, xi, gam, from, to);
\\ [count, sum, sum of squares].
moments(xi, gam, from, to) = heights(MOMENTS, xi, gam, from, to);
\\ The coefficient of x^h counts the height h.
histogram(xi, gam, from, to) = heights(HISTOGRAM, xi, gam, from, to);
countZeros(xi, gam, to) = polcoef(histogram(xi, gam, 1, to), 0);

\\ The least n >= from at which `holds`, which it then does for ever.
first(holds, from) =
{
  my(low = from - 1, high = from, middle);
  while (!holds(high), [low, high] = [high, 2 * high - from + 1]);
  while (high - low > 1, middle = (low + high) \ 2; if (holds(middle), high = middle, low = middle));
  high;
}
record(xi, gam, k) = first(n -> my(e = extremes(xi, gam, 0, n)); e[2] - e[1] >= k, 0);
nextZero(xi, gam, from) = first(n -> my(e = extremes(xi, gam, from, n)); e[1] <= 0 && e[2] >= 0, from);

\\ [min, max, mean, variance] over ln N, from what they gain between two powers of a unit of the field of xi.
growth(xi, gam, unit) =
{
  my(of = n -> my(m = moments(xi, gam, 1, n)); concat(extremes(xi, gam, 1, n), [m[2] / m[1], m[3] / m[1] - (m[2] / m[1])^2]));
  (of(floor(unit^144 / 7)) - of(floor(unit^72 / 7))) / (72 * log(unit));
}

\\ An offset is checked rather than found: a change in its last digits makes this false for a large enough `to`.
isPositive(xi, gam, to) = extremes(xi, gam, 1, to)[1] > 0;
