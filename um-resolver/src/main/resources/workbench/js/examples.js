// Starting points. Each is made afresh, so that it is valid now and has a UMID of its own.

import { write } from "./json/edit.js";
import { CONTEXTS, HOUR_MS, newUmid, timestamp } from "./manifest.js";

/** @type {(version: string, subject: string, sections: object) => string} */
function manifest(version, subject, sections) {
  const header = {
    "@context": CONTEXTS.get(version),
    "@id": newUmid(),
    "@type": "um:Manifest",
    manifestVersion: version,
    subject,
    issuedAt: timestamp(),
    expiresAt: timestamp(24 * HOUR_MS),
  };
  return write({ ...header, ...sections }) + "\n";
}

/** @type {(name: string, entity: object) => object} */
const shard = (name, entity) => ({ "@type": "um:Shard", name, entity });

/** @type {(name: string, value: string) => object} */
const consent = (name, value) => ({ "@type": "um:Consent", name, value });

/** @type {(name: string, fields: object) => object} */
const facet = (name, fields) => ({
  "@id": `urn:example:facet:${name}`,
  "@type": "um:Facet",
  name,
  entity: { "@id": `urn:example:entity:${name}`, "@type": "um:Entity", ...fields },
});

export const EXAMPLES = [
  {
    name: "Artist",
    about: "A public profile, a portfolio and what galleries may do with them. Version 0.2.",
    make: () =>
      manifest("0.2", "did:example:mira-tidewater", {
        shards: [shard("publicProfile", { displayName: "Mira Tidewater", craft: "Linocut prints of harbours" })],
        consents: [
          consent("publicProfile", "allowed"),
          consent("portfolio", "allowed"),
          consent("analytics", "denied"),
        ],
        pointers: [{ name: "portfolio", url: "https://mira.example/works" }],
      }),
  },
  {
    name: "Venue",
    about: "A gallery with its house rules and one enrolled screen. Version 0.2.",
    make: () =>
      manifest("0.2", "did:example:harbour-gallery", {
        shards: [
          shard("venueIdentity", { name: "Harbour Gallery", timezone: "Europe/Lisbon" }),
          shard("venuePolicy", { safeMode: "PG-13", contentRules: { maxAudioDb: 70 } }),
        ],
        consents: [consent("venueIdentity", "allowed"), consent("venuePolicy", "allowed")],
        claims: [{ "@type": "um:Claim", name: "role", value: "venue", issuer: "did:example:harbour-gallery" }],
        devices: [{ deviceDid: "did:example:lobby-screen", displayId: "lobby", trust: "enrolled" }],
      }),
  },
  {
    name: "Visitor",
    about: "Two facets and consent for only one: sign it and read the receipt. Version 0.4.",
    make: () =>
      manifest("0.4", "did:example:visitor", {
        facets: [
          facet("accessNeeds", { captions: true, language: "pt" }),
          facet("contact", { email: "ana@mail.example" }),
        ],
        consents: [
          {
            "@id": newUmid(),
            "@type": "um:Consent",
            facetRef: "urn:example:facet:accessNeeds",
            scope: ["read", "display"],
            purpose: "Adapt the exhibition",
            grantedAt: timestamp(),
            expiresAt: timestamp(24 * HOUR_MS),
          },
        ],
      }),
  },
  {
    name: "Minimal",
    about: "The seven required members, with no signature. Version 0.1.",
    make: () => manifest("0.1", "did:example:you", {}),
  },
];
