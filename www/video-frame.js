// A canvas as a frame of video in the colours that every player expects: BT.709, in the limited range.
// A browser's own conversion may use the full range, and a player that ignores the flag then loses pale lines.

/** BT.709's shares of red, green and blue in the luma. */
const RED = 0.2126;
const BLUE = 0.0722;
const GREEN = 1 - RED - BLUE;
/** The limited range puts black at 16 and white at 235, and the chroma within 112 of 128. */
const BLACK = 16;
const LUMA_SCALE = 219 / 255;
const GREY = 128;
const CHROMA_SCALE = 112 / 255;

/** @type {VideoColorSpaceInit} */
export const COLOUR_SPACE = { primaries: "bt709", transfer: "bt709", matrix: "bt709", fullRange: false };

/**
 * The planes of I420: a luma for each pixel, and then the blue and the red chroma for each square of four.
 *
 * @param {ImageData} image Its width and height are even.
 */
export function planesOf({ data, width, height }) {
  const pixels = width * height;
  const luma = new Float32Array(pixels);
  const blueChroma = new Float32Array(pixels / 4);
  const redChroma = new Float32Array(pixels / 4);
  for (let pixel = 0; pixel < pixels; pixel++) {
    const red = data[4 * pixel];
    const green = data[4 * pixel + 1];
    const blue = data[4 * pixel + 2];
    const brightness = RED * red + GREEN * green + BLUE * blue;
    const square = Math.floor(pixel / width / 2) * (width / 2) + Math.floor((pixel % width) / 2);
    luma[pixel] = BLACK + LUMA_SCALE * brightness;
    blueChroma[square] += (GREY + (CHROMA_SCALE * (blue - brightness)) / (1 - BLUE)) / 4;
    redChroma[square] += (GREY + (CHROMA_SCALE * (red - brightness)) / (1 - RED)) / 4;
  }
  // This kind of array rounds what it is given.
  const planes = new Uint8ClampedArray(1.5 * pixels);
  planes.set(luma);
  planes.set(blueChroma, pixels);
  planes.set(redChroma, 1.25 * pixels);
  return planes;
}
