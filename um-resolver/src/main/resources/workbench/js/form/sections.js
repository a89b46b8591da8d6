// What the form offers for each list of a manifest. Members that are not named here are shown under their own names.

import { textAt } from "../json/tree.js";
import { hasFacets, newUmid, shardSections, timestamp } from "../manifest.js";

/** @import { Value } from "../json/tree.js" */

/** @typedef {{ label: string, choices?: string[] }} Field */

/**
 * @typedef {object} Section
 * @property {string} key
 * @property {string} noun
 * @property {string} about
 * @property {Record<string, Field>} fields
 * @property {(manifest: Value) => object} blank
 */

const name = { label: "Name" };

/** @type {(manifest: Value) => Section[]} */
export function sectionsOf(manifest) {
  const later = hasFacets(manifest);
  return [
    ...shardSections(manifest).map((key) => ({
      key,
      noun: key.slice(0, -1),
      about: "Named groups of data. A reader takes those it understands.",
      fields: { name, description: { label: "Description" }, ref: { label: "Source" }, entity: { label: "Data" } },
      blank: () =>
        later
          ? { "@id": newUmid(), "@type": "um:Facet", name: "", entity: { "@id": newUmid(), "@type": "um:Entity" } }
          : { "@type": key === "shards" ? "um:Shard" : "um:Facet", name: "", entity: {} },
    })),
    {
      key: "consents",
      noun: "consent",
      about: `Whatever is not allowed is denied.${later ? "" : " One opens the shard or pointer of its name."}`,
      fields: {
        name,
        value: { label: "Decision", choices: ["allowed", "restricted", "denied"] },
        facetRef: { label: "Facet" },
        scope: { label: "Scope" },
        purpose: { label: "Purpose" },
        grantedAt: { label: "Granted" },
        expiresAt: { label: "Expires" },
      },
      blank: (now) => (later ? facetConsent(now) : { "@type": "um:Consent", name: "", value: "denied" }),
    },
    {
      key: "pointers",
      noun: "pointer",
      about: "Links to data at its source.",
      fields: { name, url: { label: "URL" }, label: { label: "Label" }, target: { label: "Target" } },
      blank: () => (later ? { "@type": "", label: "", target: "" } : { name: "", url: "" }),
    },
    {
      key: "claims",
      noun: "claim",
      about: "Statements about the subject.",
      fields: { name, value: { label: "Value" }, issuer: { label: "Issuer" } },
      blank: (now) => ({ "@type": "um:Claim", name: "", value: "", issuer: textAt(now, "subject") }),
    },
    {
      key: "devices",
      noun: "device",
      about: "Devices registered to the subject.",
      fields: { deviceDid: { label: "DID" }, displayId: { label: "Display" }, trust: { label: "Trust" } },
      blank: () => ({ deviceDid: "", displayId: "", trust: "local" }),
    },
  ];
}

/** @type {(manifest: Value) => object} It names no facet yet, so that adding it allows nothing by accident. */
function facetConsent(manifest) {
  return {
    "@id": newUmid(),
    "@type": "um:Consent",
    facetRef: "",
    scope: ["read"],
    purpose: "",
    grantedAt: timestamp(),
    expiresAt: textAt(manifest, "expiresAt"),
  };
}
