// The peer of `um verify`: parses, canonicalises and verifies each line of FILE at TIME, keeping decoded keys.
import { Buffer } from "node:buffer";
import { createPublicKey, verify } from "node:crypto";
import { createReadStream } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";

/** @type {Map<string, import("node:crypto").KeyObject>} */
const keys = new Map();

/**
 * @param {any} value
 * @returns {string}
 */
function canonical(value) {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  let text = "";
  if (Array.isArray(value)) {
    for (const element of value) text += (text && ",") + canonical(element);
    return `[${text}]`;
  }
  for (const name of Object.keys(value).sort()) text += `${text && ","}${JSON.stringify(name)}:${canonical(value[name])}`;
  return `{${text}}`;
}

/** @param {string} spki */
function keyOf(spki) {
  const key = keys.get(spki) ?? createPublicKey({ key: Buffer.from(spki, "base64"), type: "spki", format: "der" });
  keys.set(spki, key);
  return key;
}

const [file, time] = process.argv.slice(2);
const now = Date.parse(time);
let accepted = 0;
let rejected = 0;
for await (const line of createInterface({ input: createReadStream(file) })) {
  const { signature, ...covered } = JSON.parse(line);
  const value = Buffer.from(signature.value, "base64url");
  const signed = verify(null, Buffer.from(canonical(covered)), keyOf(signature.publicKeySpkiB64), value);
  if (signed && now <= Date.parse(covered.expiresAt)) accepted++;
  else rejected++;
}
process.stdout.write(`${accepted} accepted, ${rejected} rejected\n`);
