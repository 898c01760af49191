// Renders docs/ into the site's manual. The Markdown is its one source.
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import { PROJECT } from "./project.js";

/** @param {string} text */
const escaped = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

/** @param {string} name Of a file in docs/. */
const pageOf = (name) => name.replace("README.md", "index.md").replace(/\.md\b/, ".html");

/**
 * The docs write S_n, q_{k+1} and 10^1000, which read well as plain text. A page can set them.
 *
 * @param {string} html
 */
function withScripts(html) {
  const script = /(?<=[\p{L}\d)⌋′″])([_^])(?:\{([^{}]*)\}|(⌊[^⌋]*⌋|[−-]?\d+|\p{L}(?![a-z])))/gu;
  return html.replace(script, (_, sign, braced, bare) =>
    sign === "_" ? `<sub>${braced ?? bare}</sub>` : `<sup>${braced ?? bare}</sup>`,
  );
}

/**
 * @param {string} href As the Markdown has it.
 * @returns {string} Empty for a file of the repository, if the build has not been told where that is.
 */
function addressOf(href) {
  if (/^([a-z]+:|#)/.test(href)) return href;
  if (!href.startsWith("../")) return pageOf(href);
  if (href.startsWith("../www/examples/")) return href.replace("www/", "");
  return PROJECT.repository && `${PROJECT.repository}/blob/main/${posix.join("docs", href)}`;
}

/** @param {string[]} parameters */
function markdown(parameters) {
  /** A query that names a view or a walk is a figure of its own. */
  const isFigure = (/** @type {string} */ text) =>
    /^\??(view|xi|rule|m)=[^\s"…]+$/.test(text) &&
    [...new URLSearchParams(text).keys()].every((name) => parameters.includes(name));
  /** @type {import("marked").RendererObject} */
  const renderer = {
    text: (token) => ("tokens" in token && token.tokens ? false : withScripts(escaped(token.text))),
    code: ({ text, codeBlockStyle }) =>
      codeBlockStyle === "indented" ? `<p class="formula" tabindex="0">${withScripts(escaped(text))}</p>` : false,
    codespan: ({ text }) =>
      isFigure(text) && `<a href="../?${escaped(text.replace(/^\?/, ""))}"><code>${escaped(text)}</code></a>`,
    // On a phone the rows are stacked, and each cell names its column.
    table({ header, rows }) {
      const inline = (/** @type {import("marked").Tokens.TableCell} */ cell) => this.parser.parseInline(cell.tokens);
      const head = header.map((cell) => (cell.text ? `<th>${inline(cell)}</th>` : "<td></td>")).join("");
      const body = rows.map((row) =>
        row.map((cell, at) => `<td data-column="${escaped(header[at].text)}">${inline(cell)}</td>`).join(""),
      );
      return `<table><thead><tr>${head}</tr></thead><tbody><tr>${body.join("</tr>\n<tr>")}</tr></tbody></table>\n`;
    },
    link({ href, tokens }) {
      const words = this.parser.parseInline(tokens);
      return addressOf(href) ? `<a href="${escaped(addressOf(href))}">${words}</a>` : words;
    },
  };
  return new Marked(gfmHeadingId(), { renderer });
}

/**
 * A long page lists its sections under its title.
 *
 * @param {string} html
 */
function withContents(html) {
  const LEAST_SECTIONS = 4;
  const sections = [...html.matchAll(/<h2 id="([^"]+)">(.*?)<\/h2>/g)];
  if (sections.length < LEAST_SECTIONS) return html;
  const links = sections.map(([, id, title]) => `<a href="#${id}">${title}</a>`).join(" ");
  return html.replace("</h1>", () => `</h1><nav class="contents" aria-label="On this page">${links}</nav>`);
}

/**
 * @param {string} title
 * @param {string} body
 */
const page = (title, body) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)} · detwalk</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="manual.css">
<header><nav aria-label="Site"><a class="home" href="../">detwalk</a> <a href="./">Manual</a></nav></header>
<main>
${body.replace(/<(pre|table)>/g, '<$1 tabindex="0">')}
</main>
</html>
`;

/**
 * @param {string} folder
 * @param {string[]} parameters The names that a link can have.
 */
export function writeManual(folder, parameters) {
  mkdirSync(folder, { recursive: true });
  const renderer = markdown(parameters);
  const sources = readdirSync("docs").filter((name) => name.endsWith(".md"));
  for (const name of sources) {
    const source = readFileSync(join("docs", name), "utf8");
    const body = withContents(renderer.parse(source, { async: false }));
    writeFileSync(join(folder, pageOf(name)), page(source.match(/^# (.*)/)?.[1] ?? name, body));
    for (const [, image] of body.matchAll(/<img src="([^"]+)"/g)) cpSync(join("docs", image), join(folder, image));
  }
}
