// `./dev bench`: measures the release build beside its peers, and prints Markdown tables.
import { cpus } from "node:os";
import { measureAnimations, throttledFirstPicture } from "./animations.js";
import { growth, races } from "./engine.js";
import { figure, printTable } from "./measure.js";
import { downloadKilobytes, measurePage } from "./page.js";

const verdict = (/** @type {boolean} */ isMet) => (isMet ? "met" : "**missed**");

const engine = races();
const { frames, memory, firstPicture, tasks, browser } = await measurePage();
console.log(`${cpus().length} cores of ${cpus()[0].model}; Node ${process.versions.node}; Chromium ${browser}`);

const frame = {
  work: "a 1920-pixel frame, 10^6 wide",
  peer: "uPlot, values in memory",
  ours: frames.near,
  theirs: frames.uPlot,
  target: 4,
};
printTable(
  ["work", "peer", "ours, ms", "peer, ms", "times faster", "target", ""],
  [...engine, frame].map(({ work, peer, ours, theirs, target }) => {
    return [
      work,
      peer,
      figure(ours),
      figure(theirs),
      figure(theirs / ours),
      String(target ?? ""),
      target ? verdict(theirs / ours >= target) : "",
    ];
  }),
);

/** @type {[what: string, value: number, unit: string, most?: number][]} */
const budgets = [
  ["a frame 10^1000 wide, against one 10^6 wide", frames.wide / frames.near, "×", 2],
  ["a frame 10^6 wide at 10^1000, against one at 0", frames.far / frames.near, "×", 2],
  ["download, gzipped (JSXGraph: 252 KB)", downloadKilobytes(), " KB", 600],
  ...Object.entries(tasks).map(
    ([what, { wall, cpu }]) =>
      /** @type {[string, number, string, number]} */ ([
        `longest main-thread task while ${what} (${figure(cpu)} ms on a core)`,
        wall,
        " ms",
        50,
      ]),
  ),
  ["time to the first picture, on loopback", firstPicture, " ms"],
  ["time to the first picture, throttled as a mid-range phone", await throttledFirstPicture(), " ms"],
  ["peak wasm memory at 10^1000", memory.deep, " MB", 100],
  ["wasm memory after 500 further changes of ξ and view", memory.after[0], " MB"],
  ["wasm memory after 1,000", memory.after[1], " MB"],
];
printTable(
  ["what", "measured", "at most", ""],
  budgets.map(([what, value, unit, most]) => [
    what,
    figure(value) + unit,
    most ? most + unit : "",
    most ? verdict(value <= most) : "",
  ]),
);

printTable(
  ["work", "ms", "wasm memory, MB"],
  (await growth()).map(([work, time, megabytes]) => [work, figure(time), figure(megabytes)]),
);

printTable(
  ["animation", "pictures a second"],
  (await measureAnimations()).map(([name, rate]) => [name, figure(rate)]),
);
