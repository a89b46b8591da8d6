// Reads JSON into a tree that remembers where each value is written. JSON.parse alone would round numbers, move
// members named like integers and drop duplicates, and so cannot carry a document through an edit.

/**
 * @typedef {object} Value
 * @property {"object" | "array" | "string" | "number" | "literal"} kind
 * @property {number} start
 * @property {number} end
 * @property {string} text a string's content, or anything else as it is written
 * @property {Child[]} children
 */

/** @typedef {{ key: string, start: number, value: Value }} Child A member, or an entry with its index as the key. */
/** @typedef {readonly string[]} Path */

const MAX_DEPTH = 256;

/**
 * @param {string} source
 * @returns {Value}
 * @throws {SyntaxError} if the text is not JSON, or could be read in two ways
 */
export function parse(source) {
  JSON.parse(source); // With the grammar checked, commas and colons say nothing and can be skipped.
  const tokens = source.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g);
  const next = () => /** @type {RegExpExecArray} */ (tokens.next().value);

  /** @type {(token: RegExpExecArray, depth: number) => Value} */
  const read = ({ 0: written, index: start }, depth) => {
    if (written !== "{" && written !== "[") return scalar(written, start);
    if (depth === MAX_DEPTH) throw new SyntaxError(`values are nested over ${MAX_DEPTH} deep`);
    /** @type {Map<string, Child>} */
    const children = new Map();
    let token = next();
    for (; token[0] !== "}" && token[0] !== "]"; token = next()) {
      const key = written === "{" ? JSON.parse(token[0]) : String(children.size);
      if (children.has(key)) throw new SyntaxError(`the name ${token[0]} appears twice in one object`);
      children.set(key, { key, start: token.index, value: read(written === "{" ? next() : token, depth + 1) });
    }
    const end = token.index + 1;
    const kind = written === "{" ? "object" : "array";
    return { kind, start, end, text: source.slice(start, end), children: [...children.values()] };
  };
  return read(next(), 0);
}

/** @type {(written: string, start: number) => Value} */
function scalar(written, start) {
  const place = { start, end: start + written.length, children: [] };
  if (written[0] === '"') return { kind: "string", text: JSON.parse(written), ...place };
  return { kind: /^[tfn]/.test(written) ? "literal" : "number", text: written, ...place };
}

/** @type {(source: string) => Value | undefined} */
export function tryParse(source) {
  try {
    return parse(source);
  } catch {
    return undefined;
  }
}

/** @type {(value: Value | undefined, ...path: string[]) => Value | undefined} */
export function find(value, ...path) {
  return path.reduce((parent, key) => parent?.children.find((child) => child.key === key)?.value, value);
}

/** @type {(value: Value | undefined, ...path: string[]) => string} Empty if nothing is there. */
export function textAt(value, ...path) {
  return find(value, ...path)?.text ?? "";
}

/** @type {(value: Value) => boolean} */
export function isContainer(value) {
  return value.kind === "object" || value.kind === "array";
}

/** @type {(path: Path) => string} The RFC 6901 pointer. */
export function pointerOf(path) {
  return path.map((key) => "/" + key.replaceAll("~", "~0").replaceAll("/", "~1")).join("");
}
