// Runs in the browser: frames and memory, on the page's own thread so that nothing is hidden in a worker.
import { median } from "./measure.js";

const VIEWPORT = { width: 1920, height: 600, ratio: 1 };
const FRAMES = 41;

/**
 * @param {any} responder
 * @param {string} link
 */
function answer(responder, link) {
  const reply = responder.answer({
    link,
    params: [],
    edits: [],
    viewport: VIEWPORT,
    transients: {},
    purpose: "screen",
  });
  if (reply.problems.length > 0) throw new Error(`${link}: ${reply.problems[0].message}`);
  return reply;
}

/**
 * The median time of each way to draw, with its canvas made to finish. They take turns, so that a slow spell
 * of the machine falls on all alike. The first third of the frames is warm-up.
 *
 * @param {Record<string, (frame: number) => HTMLCanvasElement | Promise<HTMLCanvasElement>>} ways
 */
async function frameTimes(ways) {
  const runs = Object.entries(ways).map(([name, draw]) => ({ name, draw, times: /** @type {number[]} */ ([]) }));
  for (let frame = 0; frame < FRAMES * 1.5; frame++) {
    for (const { draw, times } of runs) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      (await draw(frame)).getContext("2d")?.getImageData(0, 0, 1, 1);
      times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times.slice(-FRAMES))]));
}

/** @param {string} home */
export async function frames(home) {
  const detwalk = await import(`${home}detwalk.js`);
  await detwalk.default();
  const canvas = document.body.appendChild(document.createElement("canvas"));
  // The walk stays, as it does while one zooms, and every window is new.
  const ours = (/** @type {(frame: number) => string} */ window) => {
    const responder = new detwalk._Responder();
    return (/** @type {number} */ frame) => {
      detwalk._paint(canvas, answer(responder, `xi=sqrt2&${window(frame)}`).picture, false);
      return canvas;
    };
  };

  const { default: uPlot } = await import(`${location.origin}/node_modules/uplot/dist/uPlot.esm.js`);
  const xs = Float64Array.from({ length: 1e6 }, (_, n) => n);
  const series = [1, 2].map((seed) =>
    Float64Array.from(detwalk.walk({ xi: "sqrt2", from: seed * 7919, count: 1e6 }), Number),
  );
  const options = {
    ...VIEWPORT,
    scales: { x: { time: false } },
    series: [{}, { stroke: "#24456e" }],
    legend: { show: false },
  };
  const plot = new uPlot(options, [xs, series[1]], document.body);
  return frameTimes({
    uPlot: async (frame) => {
      plot.setData([xs, series[frame % 2]]);
      // uPlot draws in a microtask.
      await Promise.resolve();
      return plot.ctx.canvas;
    },
    near: ours((frame) => `from=${frame * 7919}&to=${frame * 7919 + 1e6}`),
    wide: ours((frame) => `from=${frame}*10^996&to=${10000 + frame}*10^996`),
    atlas: ours((frame) => `view=atlas&centre=${1 + frame / 1000}`),
    deepAtlas: ours((frame) => `view=atlas&span=${1000 + frame}/10^103`),
    far: ours((frame) => `from=10^1000-${frame * 7919 + 1e6}&to=10^1000-${frame * 7919}`),
  });
}

/**
 * Megabytes of wasm memory: at 10^1000, and after 500 and 1,000 changes of ξ and view.
 *
 * @param {string} home
 * @param {string[]} views
 */
export async function memory(home, views) {
  const detwalk = await import(`${home}detwalk.js?memory`);
  const { memory } = await detwalk.default();
  const responder = new detwalk._Responder();
  const megabytes = () => memory.buffer.byteLength / 1e6;
  for (const xi of ["sqrt2", "2phi", "sqrt3", "e", "pi"]) answer(responder, `xi=${xi}&to=10^1000&n=10^1000`);
  const deep = megabytes();
  const change = (/** @type {number} */ at) => {
    const view = views[at % views.length];
    answer(responder, `xi=sqrt(${2 + (at % 23)})+${at}&view=${view}${view === "walk" ? "&to=10^100" : ""}`);
  };
  const after = [0, 500].map((first) => {
    for (let at = first; at < first + 500; at++) change(at);
    return megabytes();
  });
  return { deep, after };
}
