// Keeps every edited document in this browser until its owner deletes it.

/** @typedef {{ id: string, text: string, savedAt: number }} Draft */

const PREFIX = "um.draft.";
const OPEN_IN_THIS_TAB = "um.open";

/** @type {() => Draft[]} Newest first. */
export function listDrafts() {
  try {
    return Object.keys(localStorage)
      .filter((id) => id.startsWith(PREFIX))
      .flatMap((id) => read(id) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return []; // Storage is switched off. Saving will say so.
  }
}

/** @type {() => Draft | undefined} */
export function draftToResume() {
  const drafts = listDrafts();
  return drafts.find((draft) => draft.id === sessionStorage.getItem(OPEN_IN_THIS_TAB)) ?? drafts[0];
}

/**
 * @param {string} text
 * @param {Draft} [earlier] is overwritten, unless another tab has changed it meanwhile
 * @returns {Draft}
 * @throws if storage is full or switched off
 */
export function saveDraft(text, earlier) {
  const ours = earlier && read(earlier.id)?.text === earlier.text;
  const id = ours ? earlier.id : PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("");
  const draft = { id, text, savedAt: Date.now() };
  localStorage.setItem(id, JSON.stringify(draft));
  sessionStorage.setItem(OPEN_IN_THIS_TAB, id);
  return draft;
}

/** @type {(draft: Draft) => void} */
export function deleteDraft(draft) {
  localStorage.removeItem(draft.id);
}

/** @type {(id: string) => Draft | null} */
function read(id) {
  return JSON.parse(localStorage.getItem(id) ?? "null");
}
