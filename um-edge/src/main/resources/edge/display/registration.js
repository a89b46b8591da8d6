import { call } from "../client.js";
import { canonical, deviceKey, randomId } from "./keys.js";

const LIFETIME_MS = 3_600_000;

/**
 * Presents this display's manifest to the edge, with proof of its key, and returns the token.
 * @param {string} venue the venue's DID
 * @param {number} now by the edge's clock
 * @returns {Promise<string>}
 */
export async function register(venue, now) {
  const key = deviceKey();
  const resolution = `${screen.width}x${screen.height}`;
  const device = {
    "@id": key.did,
    "@type": ["um:Entity", "um:DisplayDevice"],
    name: `${resolution} display`,
    capabilities: { maxResolution: resolution },
  };
  const unsigned = {
    "@context": "https://universalmanifest.net/ns/universal-manifest/v0.2/schema.jsonld",
    "@id": `urn:um:device:${randomId()}`,
    "@type": "um:Manifest",
    manifestVersion: "0.2",
    subject: key.did,
    issuedAt: new Date(now).toISOString(),
    expiresAt: new Date(now + LIFETIME_MS).toISOString(),
    shards: [
      { "@type": "um:Shard", name: "deviceIdentity", entity: device },
      { "@type": "um:Shard", name: "venueAssociation", ref: venue },
    ],
    consents: [{ "@type": "um:Consent", name: "telemetry.proofOfPlay", value: "allowed" }],
  };
  const signature = {
    algorithm: "Ed25519",
    canonicalization: "JCS-RFC8785",
    keyRef: key.did,
    value: key.sign(canonical(unsigned)),
  };
  const manifest = { ...unsigned, signature };
  const { challenge } = await call("POST", "/api/v1/challenges", "");
  const proof = key.sign(`um-edge-registration\n${challenge}\n${canonical(manifest)}`);
  return (await call("POST", "/api/v1/displays", "", { manifest, challenge, proof })).token;
}
