// The encoders that only an export needs. They are a file of their own, which is loaded on demand.
import { strToU8, zipSync } from "fflate";
import { GIFEncoder, applyPalette, quantize } from "gifenc";
import { BufferTarget, Mp4OutputFormat, Output, QUALITY_VERY_HIGH } from "mediabunny";
import { VideoSample, VideoSampleSource, canEncodeVideo } from "mediabunny";
import { COLOUR_SPACE, planesOf } from "./video-frame.js";

/** @param {[path: string, content: string | Uint8Array][]} files A path that ends in a slash is a folder. */
export function zip(files) {
  const entries = files.map(([path, content]) => [path, typeof content === "string" ? strToU8(content) : content]);
  const bytes = /** @type {Uint8Array<ArrayBuffer>} */ (zipSync(Object.fromEntries(entries)));
  return new Blob([bytes], { type: "application/zip" });
}

/**
 * @param {AsyncIterable<HTMLCanvasElement>} frames
 * @param {number} rate Frames a second.
 */
export async function gif(frames, rate) {
  const COLOURS = 128;
  /** The last frame stays this long before the film starts again. */
  const REST_MS = 2000;
  const encoder = GIFEncoder();
  /** @type {((delay: number) => void) | undefined} A frame is written once it is known whether it is the last. */
  let write;
  for await (const canvas of frames) {
    write?.(1000 / rate);
    const { width, height } = canvas;
    const pixels = imageOf(canvas).data;
    const palette = quantize(pixels, COLOURS);
    write = (delay) => encoder.writeFrame(applyPalette(pixels, palette), width, height, { palette, delay });
  }
  write?.(REST_MS);
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}

/**
 * In H.264, which is what programs for slides play.
 *
 * @param {AsyncIterable<HTMLCanvasElement>} frames
 * @param {number} rate Frames a second.
 */
export async function mp4(frames, rate) {
  if (!(await canEncodeVideo("avc")))
    throw new Error("This browser cannot encode H.264 here. Take the GIF or the frames.");
  const output = new Output({ format: new Mp4OutputFormat(), target: new BufferTarget() });
  const source = new VideoSampleSource({ codec: "avc", bitrate: QUALITY_VERY_HIGH });
  output.addVideoTrack(source, { frameRate: rate });
  await output.start();
  let count = 0;
  try {
    for await (const canvas of frames) {
      const sample = new VideoSample(planesOf(imageOf(canvas)), {
        format: "I420",
        codedWidth: canvas.width,
        codedHeight: canvas.height,
        colorSpace: COLOUR_SPACE,
        timestamp: count++ / rate,
        duration: 1 / rate,
      });
      await source.add(sample).finally(() => sample.close());
    }
  } catch (error) {
    await output.cancel();
    throw error;
  }
  await output.finalize();
  return new Blob([output.target.buffer ?? ""], { type: "video/mp4" });
}

/** @param {HTMLCanvasElement} canvas */
function imageOf(canvas) {
  const { width, height } = canvas;
  return canvas.getContext("2d")?.getImageData(0, 0, width, height) ?? new ImageData(width, height);
}
