// A figure as one HTML file that holds the whole program.
import { fetchFile } from "#files";
import { homeUrl } from "../session/assets.js";
import { tagText } from "../widgets/share.js";

const FILES = /** @type {const} */ ([
  ["embed.js", "text/javascript"],
  ["detwalk_bg.wasm", "application/wasm"],
  ["encoders.js", "text/javascript"],
]);

/** @param {import("../types.js").Params} params */
export async function standalonePage(params) {
  // The site may have been deployed anew since this page was loaded. Any one build will do.
  const files = (await filesOfOneBuild()) ?? (await filesOfOneBuild(BUILD));
  if (!files) throw new Error("The server's files of detwalk are from different builds, so the page would not work.");
  const contents = await Promise.all(files.map(async (file, at) => [FILES[at][0], await dataUrl(file)]));
  const lines = [
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>detwalk</title>',
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">',
    ...[...contents, ["home", homeUrl()?.href ?? ""]].map(([name, content]) =>
      tagText("meta", { name: `detwalk:${name}`, content }),
    ),
    `<script type="module">import(document.querySelector('meta[name="detwalk:embed.js"]').content)</script>`,
    `<main>${tagText("det-walk", params)}</main></html>`,
  ];
  return new Blob([lines.join("\n")], { type: "text/html" });
}

/** @param {string} [build] Passes by all caches. */
async function filesOfOneBuild(build) {
  const files = await Promise.all(
    FILES.map(async ([name, type]) => new Blob([await (await fetchFile(name, build)).blob()], { type })),
  );
  const [script, module] = await Promise.all(
    files.slice(0, 2).map(async (file) => (await file.text()).match(/detwalk-build-[0-9a-f]{16}/)?.[0]),
  );
  return script && script === module ? files : null;
}

/**
 * @param {Blob} file
 * @returns {Promise<string>}
 */
function dataUrl(file) {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve) => (reader.onload = () => resolve(String(reader.result))));
}
