/**
 * @typedef {object} TweetNacl
 * @property {(length: number) => Uint8Array} randomBytes
 * @property {object} sign
 * @property {{fromSeed(seed: Uint8Array): {publicKey: Uint8Array, secretKey: Uint8Array}}} sign.keyPair
 * @property {((message: Uint8Array, key: Uint8Array) => Uint8Array)
 *   & {verify(message: Uint8Array, signature: Uint8Array, key: Uint8Array): boolean}} sign.detached
 */
const nacl = /** @type {TweetNacl} */ (Reflect.get(globalThis, "nacl"));

const BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const ED25519_CODEC = 0xed01n;
const SEED = "um-display-seed";
const utf8 = new TextEncoder();

/** @param {Uint8Array} bytes */
const encode = (bytes) => btoa(String.fromCharCode(...bytes)).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");

/** @param {string} text */
const decode = (text) => Uint8Array.from(atob(text.replace(/-/g, "+").replace(/_/g, "/")), (c) => c.charCodeAt(0));

/** @param {Uint8Array} publicKey */
function didOf(publicKey) {
  let digits = "";
  for (let n = publicKey.reduce((sum, byte) => sum * 256n + BigInt(byte), ED25519_CODEC); n > 0n; n /= 58n) {
    digits = BASE58[Number(n % 58n)] + digits;
  }
  return `did:key:z${digits}`;
}

/** @param {string} did */
function keyOf(did) {
  const n = [...did.slice("did:key:z".length)].reduce((sum, digit) => sum * 58n + BigInt(BASE58.indexOf(digit)), 0n);
  return Uint8Array.from({ length: 32 }, (_, i) => Number((n >> BigInt(8 * (31 - i))) & 255n));
}

/**
 * Returns the RFC 8785 form, which is JSON.stringify with the names in order.
 * @param {any} value
 * @returns {string}
 */
export function canonical(value) {
  if (Array.isArray(value)) return `[${value.map(canonical).join(",")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const members = Object.keys(value).sort().map((name) => `${JSON.stringify(name)}:${canonical(value[name])}`);
  return `{${members.join(",")}}`;
}

/**
 * @param {any} manifest
 * @param {string} did
 */
export function isSignedBy(manifest, did) {
  const { signature, ...signed } = manifest;
  try {
    return nacl.sign.detached.verify(utf8.encode(canonical(signed)), decode(signature.value), keyOf(did));
  } catch {
    return false;
  }
}

export const randomId = () => encode(nacl.randomBytes(16));

/** Returns this browser's key, which its first visit makes. Clearing the site's data makes it a new display. */
export function deviceKey() {
  const seed = localStorage.getItem(SEED) ?? encode(nacl.randomBytes(32));
  localStorage.setItem(SEED, seed);
  const { publicKey, secretKey } = nacl.sign.keyPair.fromSeed(decode(seed));
  return {
    did: didOf(publicKey),
    /** @param {string} text */
    sign: (text) => encode(nacl.sign.detached(utf8.encode(text), secretKey)),
  };
}
