// Ed25519 keys in WebCrypto. The private half is never extractable: no script can read it, not even ours.

/** @typedef {{ privateKey: CryptoKey, spki: string, did: string }} Key */

const ED25519 = "Ed25519";
const BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const MULTICODEC_ED25519 = 0xed01n;

/** @type {() => Promise<Key>} */
export async function generateKey() {
  const pair = /** @type {CryptoKeyPair} */ (await subtle().generateKey(ED25519, false, ["sign", "verify"]));
  return describe(pair.privateKey, pair.publicKey);
}

/** @type {(pem: string) => Promise<Key>} Reads what `um keygen` and OpenSSL write. */
export async function importKey(pem) {
  const api = subtle();
  try {
    const body = /-----BEGIN PRIVATE KEY-----([^-]+)-----END/.exec(pem)?.[1] ?? "";
    const der = Uint8Array.from(atob(body), (character) => character.charCodeAt(0));
    // WebCrypto derives a public key only by exporting the private one, so a throwaway copy is extractable.
    const { kty, crv, x } = await api.exportKey("jwk", await api.importKey("pkcs8", der, ED25519, true, ["sign"]));
    const publicKey = await api.importKey("jwk", { kty, crv, x }, ED25519, true, ["verify"]);
    return await describe(await api.importKey("pkcs8", der, ED25519, false, ["sign"]), publicKey);
  } catch {
    throw new Error("that file is not an unencrypted Ed25519 private key in PKCS#8 PEM, as um keygen writes");
  }
}

/** @type {(key: Key, message: string) => Promise<string>} The signature in base64url. */
export async function signText(key, message) {
  const signature = await subtle().sign(ED25519, key.privateKey, new TextEncoder().encode(message));
  return base64(new Uint8Array(signature)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @type {(privateKey: CryptoKey, publicKey: CryptoKey) => Promise<Key>} */
async function describe(privateKey, publicKey) {
  const spki = new Uint8Array(await subtle().exportKey("spki", publicKey));
  let rest = spki.slice(-32).reduce((number, byte) => (number << 8n) | BigInt(byte), MULTICODEC_ED25519);
  let digits = "";
  for (; rest > 0n; rest /= 58n) digits = BASE58[Number(rest % 58n)] + digits;
  return { privateKey, spki: base64(spki), did: `did:key:z${digits}` };
}

/** @type {(bytes: Uint8Array) => string} */
function base64(bytes) {
  return btoa(String.fromCharCode(...bytes));
}

function subtle() {
  if (!isSecureContext) throw new Error("browsers sign only on HTTPS or localhost; open the Workbench there");
  return crypto.subtle;
}
