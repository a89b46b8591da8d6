// Starts from an example, a file, a UMID or a draft.

import { resolve } from "../api.js";
import { box, button, byId, el, fill, reporting } from "../dom.js";
import { deleteDraft, listDrafts } from "../drafts.js";
import { EXAMPLES } from "../examples.js";
import { textAt, tryParse } from "../json/tree.js";
import { fromNow } from "../preview/validity.js";

/** @import { Draft } from "../drafts.js" */

/** Well over what a resolver takes, and well under what would stall the page. */
const MAX_FILE_MIB = 8;

/** @param {(text: string, draft?: Draft) => void} load */
export function setUpOpening(load) {
  const dialog = byId("open-dialog", HTMLDialogElement);
  const error = byId("open-error");
  const umid = byId("open-umid", HTMLInputElement);
  const picker = byId("open-file", HTMLInputElement);

  /** @type {typeof load} */
  const start = (text, draft) => {
    load(text, draft);
    dialog.close();
  };

  /** @param {File | undefined} file */
  const openFile = (file) => reporting(error, async () => file && start(await readText(file)))();

  function show() {
    const rows = listDrafts().map((draft) => {
      const name = textAt(tryParse(draft.text), "subject") || "Untitled";
      const discard = () => {
        if (!confirm("Delete this draft? It cannot be brought back.")) return;
        deleteDraft(draft);
        show();
      };
      const remove = Object.assign(button("×", discard, "remove"), { ariaLabel: `Delete the draft ${name}` });
      return box(
        "line",
        choice(name, `Edited ${fromNow(draft.savedAt)}`, () => start(draft.text, draft)),
        remove,
      );
    });
    fill(byId("drafts"), rows.length > 0 && el("h3", {}, "Your drafts"), ...rows);
    error.textContent = "";
    dialog.showModal();
  }

  fill(byId("examples"), ...EXAMPLES.map(({ name, about, make }) => choice(name, about, () => start(make()))));
  byId("open").onclick = show;
  byId("open-resolve").onsubmit = reporting(error, async () => start(await resolve(umid.value.trim())));
  byId("open-pick").onclick = () => picker.click();
  picker.onchange = () => openFile(picker.files?.[0]).then(() => (picker.value = ""));
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    show();
    openFile(file);
  };
}

/** @type {(name: string, about: string, onclick: () => void) => HTMLElement} */
function choice(name, about, onclick) {
  const element = button("", onclick, "choice");
  fill(element, el("strong", {}, name), el("span", { className: "quiet" }, about));
  return element;
}

/** @type {(file: File) => Promise<string>} */
async function readText(file) {
  if (file.size > MAX_FILE_MIB * 2 ** 20)
    throw new Error(`that file is over ${MAX_FILE_MIB} MiB, too large for a manifest`);
  const bytes = await file.arrayBuffer();
  /** @type {string} */
  let text;
  try {
    text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Error("that file is not UTF-8; save it as UTF-8 and open it again");
  }
  // An opened text goes to the resolver to be checked, which a key must never do.
  if (/^\s*-----BEGIN [A-Z ]*PRIVATE KEY/.test(text))
    throw new Error("that file is a private key; import it under Sign");
  return text;
}
