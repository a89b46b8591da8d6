// Publishes the manifest, and suspends or revokes it afterwards. The token is kept nowhere but in its field.

import { addressOf, publish, resolve, setStatus, statusOf } from "../api.js";
import { byId, reporting } from "../dom.js";
import { textAt, tryParse } from "../json/tree.js";

/** @import { Editor } from "../editor.js" */

const STATES = new Map([
  ["unpublished", { tone: "", label: "Not published" }],
  ["active", { tone: "good", label: "Published" }],
  ["suspended", { tone: "warn", label: "Suspended" }],
  ["revoked", { tone: "bad", label: "Revoked" }],
]);
const OTHER_TEXT = { tone: "warn", label: "Published with other text" };

/** @param {Editor} editor */
export function setUpPublishing(editor) {
  const dialog = byId("publish-dialog", HTMLDialogElement);
  const token = byId("token", HTMLInputElement);
  const outcome = byId("publish-outcome");
  const umid = () => textAt(tryParse(editor.text), "@id");

  /** @type {(status: string, differs?: boolean) => void} */
  function show(status, differs = false) {
    const { tone, label } = differs ? OTHER_TEXT : (STATES.get(status) ?? { tone: "", label: status });
    Object.assign(byId("publish-state"), { className: `chip ${tone}`, textContent: label });
    byId("publish-umid").textContent = umid();
    byId("published").hidden = !["active", "suspended", "revoked"].includes(status);
    byId("suspend").hidden = status !== "active";
    byId("reinstate").hidden = status !== "suspended";
    byId("revoke").hidden = status === "revoked";
    byId("curl").textContent = `curl -i ${addressOf(umid())}`;
    if (!dialog.contains(document.activeElement) || document.activeElement?.closest("[hidden]")) token.focus();
  }

  /** @param {() => Promise<string>} action returns what to tell the user */
  const acting = (action) =>
    reporting(byId("publish-error"), async () => {
      outcome.textContent = "";
      outcome.textContent = await action();
      const status = await statusOf(umid());
      const served = status === "active" ? await resolve(umid()).catch(() => "") : editor.text;
      show(status, served.replaceAll("\r", "").trim() !== editor.text.trim());
    });

  /** @type {(status: string, result: string, question?: string) => (event: Event) => void} */
  const changing = (status, result, question) =>
    acting(async () => {
      if (!token.reportValidity() || (question && !confirm(question))) return "";
      await setStatus(umid(), status, token.value.trim());
      return result;
    });

  byId("publish").onclick = acting(async () => {
    dialog.showModal();
    show("Unknown");
    if (!umid()) throw new Error("the manifest needs a UMID in @id before it can be published");
    return "";
  });
  byId("publish-form").onsubmit = acting(async () =>
    (await publish(editor.text, token.value.trim()))
      ? "Anyone who has the UMID can now fetch it."
      : "It was already published just so.",
  );
  byId("suspend").onclick = changing("suspended", "Readers who check its status will refuse it.");
  byId("reinstate").onclick = changing("active", "It is in force again.");
  byId("revoke").onclick = changing(
    "revoked",
    "Its address now answers 410 Gone.",
    "Revoke this UMID? It can never be published again.",
  );
}
