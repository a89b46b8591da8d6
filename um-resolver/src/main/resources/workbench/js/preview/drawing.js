// Draws a manifest for a person to read. Addresses are shown as text, never as links: the issuer chose them.

import { box, el } from "../dom.js";
import { find, textAt } from "../json/tree.js";
import { hasFacets, isUnsignedVersion, shardSections } from "../manifest.js";
import { some } from "../some.js";
import { brief, chip, first, line, list, part } from "./parts.js";
import { validity } from "./validity.js";

/** @import { Verdict } from "../api.js" */
/** @import { Content } from "../dom.js" */
/** @import { Child, Value } from "../json/tree.js" */

const KEY_SOURCES = new Map([
  ["pinned", "This resolver trusts the key."],
  ["resolved", "The keyRef leads to this key. That names the signer; it does not vouch for them."],
  ["embedded", "The key came inside the manifest, where anyone can put one."],
]);

/** @type {(manifest: Value, verdict: Verdict | undefined, ownDid: string | undefined) => Content[]} */
export function drawing(manifest, verdict, ownDid) {
  const consent = hasFacets(manifest) ? facetConsent : namedConsent;
  const version = textAt(manifest, "manifestVersion");
  return [
    el(
      "header",
      {},
      box("line", box("subject", textAt(manifest, "subject") || "No subject"), version !== "" && chip(`v${version}`)),
      box("id", textAt(manifest, "@id")),
    ),
    validity(manifest),
    part("Signer", signer(manifest, verdict, ownDid)),
    ...shardSections(manifest).map((key) => list(key === "shards" ? "Shards" : "Facets", find(manifest, key), shard)),
    list("Consents", find(manifest, "consents"), ({ value }) => consent(value, manifest)),
    list("Pointers", find(manifest, "pointers"), pointer),
    list("Claims", find(manifest, "claims"), claim),
    list("Devices", find(manifest, "devices"), device),
  ];
}

/** @type {(manifest: Value, verdict: Verdict | undefined, ownDid: string | undefined) => HTMLElement} */
function signer(manifest, verdict, ownDid) {
  if (isUnsignedVersion(manifest)) return box("quiet", "Version 0.1 has no signatures.");
  if (!find(manifest, "signature")) return box("quiet", "Nobody has signed it yet.");
  if (!verdict?.signer) return line("Unverified", "It has a signature, but nothing shows who made it.");
  const { did, keySource } = verdict.signer;
  const name = did === ownDid ? "Signed with your key" : "Signed with another key";
  return box(
    "",
    line(name, "", chip(keySource, keySource === "pinned" ? "good" : "")),
    box("id", did),
    box("quiet", KEY_SOURCES.get(keySource)),
  );
}

/** @type {(entry: Child) => HTMLElement} */
function shard({ key, value }) {
  const early = !/^\d+$/.test(key);
  const data = early ? value : find(value, "entity");
  const name = early ? key : first(value, "name", "@id") || "Unnamed";
  if (find(value, "encryptionProfile")) return box("shard", line(name, "", chip("encrypted")));
  const fields = data?.kind === "object" ? data.children.filter((field) => !field.key.startsWith("@")) : [];
  const about = data?.kind === "string" ? brief(data) : first(value, "description", "ref");
  const rows = some(fields, (field) => box("", el("dt", {}, field.key), el("dd", {}, brief(field.value))));
  return box("shard", line(name, about), fields.length > 0 && el("dl", {}, ...rows));
}

/** @type {(consent: Value, manifest: Value) => HTMLElement} */
function namedConsent(consent, manifest) {
  const name = textAt(consent, "name");
  const decision = first(consent, "value") || "no decision";
  if (decision !== "allowed") return line(name, "", chip(decision, "bad"));
  const contradicted = find(manifest, "consents")?.children.some(
    ({ value }) => textAt(value, "name") === name && textAt(value, "value") !== "allowed",
  );
  return contradicted
    ? line(name, "Another entry disagrees.", chip("denied", "bad"))
    : line(name, "", chip(decision, "good"));
}

/** @type {(consent: Value, manifest: Value) => HTMLElement} Whether it holds is for the receipt to say. */
function facetConsent(consent, manifest) {
  const id = textAt(consent, "facetRef");
  const facet = find(manifest, "facets")?.children.find(({ value }) => textAt(value, "@id") === id)?.value;
  const state = find(consent, "withdrawnAt") ? chip("withdrawn", "bad") : chip(first(consent, "scope"));
  return line(first(facet, "name") || id, first(consent, "purpose"), state);
}

/** @type {(entry: Child) => HTMLElement} */
function pointer({ key, value }) {
  if (value.kind === "string") return line(key, value.text);
  return line(first(value, "name", "label", "rel", "@type"), first(value, "url", "target", "href"));
}

/** @type {(entry: Child) => HTMLElement} */
function claim({ value }) {
  return line(first(value, "name", "@type"), first(value, "issuer"), first(value, "value"));
}

/** @type {(entry: Child) => HTMLElement} */
function device({ value }) {
  return line(first(value, "displayId", "name"), first(value, "deviceDid", "@id"), first(value, "trust"));
}
