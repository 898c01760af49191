// The project's version and addresses, for everything that the build writes.
import { readFileSync } from "node:fs";

/**
 * The one setting for the addresses: two variables of the environment. An address that is not set is left out.
 *
 * @param {string} name
 */
function address(name) {
  const text = process.env[name]?.trim();
  return text ? new URL(text).href : "";
}

export const PROJECT = {
  version: readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)?.[1] ?? "",
  site: address("DETWALK_SITE").replace(/([^/])$/, "$1/"),
  repository: address("DETWALK_REPOSITORY").replace(/\/$/, ""),
};
