// `./dev bench`: measures the release build beside its peers, and prints Markdown tables.
import { cpus } from "node:os";
import { measureAnimations } from "./animations.js";
import { growth, races } from "./engine.js";
import { measureFirstVisit } from "./first-visit.js";
import { figure, printTable } from "./measure.js";
import { measurePage } from "./page.js";

const engine = races();
const { frames, memory, firstPicture, tasks, browser } = await measurePage();
const firstVisit = await measureFirstVisit();
const { rates, family } = await measureAnimations();
console.log(`${cpus().length} cores of ${cpus()[0].model}; Node ${process.versions.node}; Chromium ${browser}`);

const frame = {
  work: "a 1920-pixel frame, 10^6 wide",
  peer: "uPlot, values in memory",
  ours: frames.near,
  theirs: frames.uPlot,
};
printTable(
  ["work", "peer", "ours, ms", "peer, ms", "times faster"],
  [...engine, frame].map(({ work, peer, ours, theirs }) => [work, peer, ...[ours, theirs, theirs / ours].map(figure)]),
);

/** @type {[what: string, value: number, unit: string][]} */
const costs = [
  ["a frame 10^1000 wide, against one 10^6 wide", frames.wide / frames.near, "×"],
  ["a frame 10^6 wide at 10^1000, against one at 0", frames.far / frames.near, "×"],
  ["a new frame of the atlas, as it is first shown", frames.atlas, " ms"],
  ["the same at a span of 10^−100", frames.deepAtlas, " ms"],
  ["the table of √d for d from 2 to 30", family, " ms"],
  ["a first visit, gzipped (JSXGraph: 252 KB)", firstVisit.kilobytes, " KB"],
  ...Object.entries(tasks).map(
    ([what, { wall, cpu }]) =>
      /** @type {[string, number, string]} */ ([
        `longest main-thread task while ${what} (${figure(cpu)} ms on a core)`,
        wall,
        " ms",
      ]),
  ),
  ["time to the live figure, on loopback", firstPicture, " ms"],
  ["time to the first picture, throttled as a mid-range phone", firstVisit.still, " ms"],
  ["time to the live figure on that phone", firstVisit.live, " ms"],
  ["peak wasm memory at 10^1000", memory.deep, " MB"],
  ["wasm memory after 500 further changes of ξ and view", memory.after[0], " MB"],
  ["wasm memory after 1,000", memory.after[1], " MB"],
];
printTable(
  ["what", "measured"],
  costs.map(([what, value, unit]) => [what, figure(value) + unit]),
);

printTable(
  ["work", "ms", "wasm memory, MB"],
  (await growth()).map(([work, time, megabytes]) => [work, figure(time), figure(megabytes)]),
);

printTable(
  ["animation", "pictures a second"],
  rates.map(([name, rate]) => [name, figure(rate)]),
);
