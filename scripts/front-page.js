// Finishes the front page that Trunk has written: its pictures, its style, and the tags for a shared link.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "./project.js";
import { withStills } from "./stills.js";

/**
 * @param {string} folder
 * @param {import("./stills.js").Module} wasm
 */
export function finishFrontPage(folder, wasm) {
  const file = join(folder, "index.html");
  const tags = [
    `<meta property="og:image" content="${PROJECT.site}preview.png">`,
    PROJECT.site && `<meta property="og:url" content="${PROJECT.site}">`,
    // A style sheet of its own would hold the first picture up for a round trip.
    `<style>${readFileSync(join(folder, "page.css"), "utf8")}</style>`,
  ];
  rmSync(join(folder, "page.css"));
  const html = withStills(readFileSync(file, "utf8"), wasm, folder);
  writeFileSync(
    file,
    html.replace("</head>", () => `${tags.join("")}</head>`),
  );
}
