// The rows of the Export dialog for an animation.

import { importEncoders } from "#files";
import { menu } from "../widgets/controls.js";
import { pngOf } from "../widgets/share.js";
import { frames } from "./film.js";

/** @import { ExportJob, ExportOffer } from "../types.js" */

const LENGTHS = [8, 4, 16, 32].map((seconds) => ({ label: `up to ${seconds} seconds`, seconds }));
const ANIMATIONS = /** @type {const} */ ([
  { label: "Play", name: "play" },
  { label: "Draw step by step", name: "drawSteps" },
]);
/** The type of a picture that is laid out at this size can be read on a slide. */
const LAID_OUT = { width: 800, height: 450 };
/** To 1280 × 720. */
const SLIDE_RATIO = 1.6;
/** Frames a second. A GIF counts in hundredths of a second. */
const RATES = { gif: 12.5, mp4: 25, frames: 10 };

/** @param {number} count */
const beamerText = (count) => `% \\usepackage{animate}. It plays in Acrobat Reader and Okular.
\\animategraphics[controls, loop, width=\\linewidth]{${RATES.frames}}{frame-}{0}{${count - 1}}
`;

/**
 * @param {boolean} canBeDrawn Whether the view has its second animation too.
 * @returns {{ settings: HTMLElement[], offers: ExportOffer[] }}
 */
export function filmOffers(canBeDrawn) {
  let { seconds } = LENGTHS[0];
  /** @type {"play" | "drawSteps"} */
  let animation = "play";
  /**
   * @param {ExportJob} job
   * @param {number} rate
   * @param {number} ratio
   */
  const film = (job, rate, ratio) => frames(job, { animation, seconds, rate, viewport: { ...LAID_OUT, ratio } });
  /**
   * @param {ExportJob} job
   * @param {string} ending
   * @param {Blob} blob
   */
  const file = ({ params }, ending, blob) =>
    new File([blob], `detwalk-${params.view ?? "walk"}${ending}`, { type: blob.type });

  /** @type {ExportOffer[]} */
  const offers = [
    {
      label: "GIF",
      description: `${LAID_OUT.width} × ${LAID_OUT.height} pixels. It plays almost anywhere.`,
      make: async (job) => file(job, ".gif", await (await importEncoders()).gif(film(job, RATES.gif, 1), RATES.gif)),
    },
    {
      label: "MP4",
      description: "1280 × 720 pixels in H.264, for PowerPoint and Keynote, if this browser can encode that.",
      make: async (job) =>
        file(job, ".mp4", await (await importEncoders()).mp4(film(job, RATES.mp4, SLIDE_RATIO), RATES.mp4)),
    },
    {
      label: "Frames",
      description: "A zip of numbered PNG images, with the line that plays them in Beamer.",
      async make(job) {
        const { zip } = await importEncoders();
        /** @type {[string, Uint8Array][]} */
        const images = [];
        for await (const canvas of film(job, RATES.frames, SLIDE_RATIO))
          images.push([`frame-${images.length}.png`, new Uint8Array(await (await pngOf(canvas)).arrayBuffer())]);
        return file(job, "-frames.zip", zip([...images, ["beamer.tex", beamerText(images.length)]]));
      },
    },
  ];
  const settings = [
    menu("length", LENGTHS, (length) => ({ seconds } = length)),
    ...(canBeDrawn ? [menu("of", ANIMATIONS, ({ name }) => (animation = name))] : []),
  ];
  return { settings, offers };
}
