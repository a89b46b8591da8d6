// Fails if a link or an image of the built site leads to a page, file or heading that is not there. It fetches nothing.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const built = fileURLToPath(new URL("../dist", import.meta.url));
const origin = "https://site.invalid";

/**
 * @param {string} link
 * @param {string} page
 */
function isBroken(link, page) {
  const url = new URL(link, `${origin}/${page}`);
  if (url.origin !== origin) return false;
  const file = join(built, decodeURIComponent(url.pathname).replace(/\/$/, "/index.html"));
  if (!existsSync(file)) return true;
  return url.hash.length > 1 && !readFileSync(file, "utf8").includes(`id="${decodeURIComponent(url.hash.slice(1))}"`);
}

const pages = readdirSync(built, { recursive: true, encoding: "utf8" }).filter(
  (file) => file.endsWith(".html") && !file.startsWith("javadoc"),
);
const broken = pages.flatMap((page) => {
  const tags = readFileSync(join(built, page), "utf8").matchAll(/<(?:a|img|script|link)\b[^>]*? (?:href|src)="([^"]+)"/g);
  const links = new Set([...tags].map(([, link]) => link));
  return [...links].filter((link) => isBroken(link, page)).map((link) => `${page}: ${link}`);
});

console.log(broken.length > 0 ? `Broken links:\n${broken.join("\n")}` : `The links of ${pages.length} pages hold.`);
process.exitCode = broken.length > 0 || pages.length === 0 ? 1 : 0;
