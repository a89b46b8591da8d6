// @ts-check
// The other side of JoseInteropTest.
// Usage: node jwe.mjs encrypt|encrypt-with-extras|decrypt INPUT PRIVATE-KEY.pem...
import { createPrivateKey, createPublicKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { GeneralEncrypt, generalDecrypt } from "jose";

const alg = "ECDH-ES+A256KW";
const enc = "A256GCM";

/**
 * @param {Uint8Array} plaintext
 * @param {string[]} keyFiles
 * @param {boolean} extras whether to put alg with each recipient, and to add aad, apu and apv
 */
function encrypt(plaintext, keyFiles, extras) {
  const jwe = new GeneralEncrypt(plaintext).setProtectedHeader(extras ? { enc } : { alg, enc });
  for (const kid of keyFiles) {
    const recipient = jwe.addRecipient(createPublicKey(readFileSync(kid)));
    recipient.setUnprotectedHeader(extras ? { alg, kid } : { kid });
    if (extras) {
      recipient.setKeyManagementParameters({ apu: Buffer.from("sender"), apv: Buffer.from("reader") });
    }
  }
  if (extras) {
    jwe.setAdditionalAuthenticatedData(Buffer.from("context"));
  }
  return jwe.encrypt();
}

const [action, inputFile, ...keyFiles] = process.argv.slice(2);
const input = readFileSync(inputFile);
if (action === "decrypt") {
  for (const file of keyFiles) {
    const { plaintext } = await generalDecrypt(JSON.parse(input.toString()), createPrivateKey(readFileSync(file)), {
      keyManagementAlgorithms: [alg],
      contentEncryptionAlgorithms: [enc],
    });
    console.log(Buffer.from(plaintext).toString());
  }
} else {
  console.log(JSON.stringify(await encrypt(input, keyFiles, action === "encrypt-with-extras")));
}
