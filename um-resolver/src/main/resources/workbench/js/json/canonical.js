// RFC 8785. It takes its spelling of strings and numbers from ECMAScript, so only order and refusals are left to do.

/** @import { Value } from "./tree.js" */

/**
 * @param {Value} value
 * @returns {string}
 * @throws {RangeError} if the canonical form would say something else than the text does
 */
export function canonical(value) {
  switch (value.kind) {
    case "object": {
      const members = value.children.toSorted((a, b) => (a.key < b.key ? -1 : 1));
      return `{${members.map((member) => `${string(member.key)}:${canonical(member.value)}`).join(",")}}`;
    }
    case "array":
      return `[${value.children.map((entry) => canonical(entry.value)).join(",")}]`;
    case "string":
      return string(value.text);
    case "number":
      return number(value.text);
    case "literal":
      return value.text;
  }
}

/** @type {(text: string) => string} */
function string(text) {
  if (/\p{Surrogate}/u.test(text)) throw new RangeError("a string holds half of a surrogate pair");
  return JSON.stringify(text);
}

/** @type {(written: string) => string} */
function number(written) {
  const value = Number(written);
  if (!Number.isFinite(value)) throw new RangeError(`${written} is beyond the range of a double; write it as a string`);
  const spelled = String(value);
  // Beyond 2^53 every double is an integer, and not every integer is a double.
  if (Math.abs(value) >= 2 ** 53 && digits(written) !== digits(spelled)) {
    throw new RangeError(`a signature would cover ${spelled} instead of ${written}; write it as a string`);
  }
  return spelled;
}

/** @type {(written: string) => string} The significant digits. */
function digits(written) {
  return written.replace(/e.*|[-.]/gi, "").replace(/^0+|0+$/g, "");
}
