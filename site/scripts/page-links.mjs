// Pages link to each other's Markdown files, so that they can be read in the repository too.
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const pages = fileURLToPath(new URL("../src/content/docs", import.meta.url));

/** @typedef {{ type: string, url?: string, children?: Node[] }} Node */

/** A remark plugin that turns a link such as `trust.md#revocation` into the page's address. */
export function pageLinks() {
  return (/** @type {Node} */ tree, /** @type {{ path: string }} */ file) => rewrite(tree, dirname(file.path));
}

/**
 * @param {Node} node
 * @param {string} folder
 */
function rewrite(node, folder) {
  const match = node.type === "link" && /^([^:#]+)\.md(#.*)?$/.exec(node.url ?? "");
  if (match) {
    const page = relative(pages, resolve(folder, match[1])).replaceAll(sep, "/");
    node.url = `/${page}/`.replace(/index\/$/, "") + (match[2] ?? "");
  }
  node.children?.forEach((child) => rewrite(child, folder));
}
