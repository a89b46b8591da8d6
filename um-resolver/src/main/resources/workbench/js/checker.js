// Asks the resolver about the text once typing pauses, and drops answers that a later edit has overtaken.

import { evaluate, Refusal, validate } from "./api.js";
import { messageOf } from "./dom.js";

/** @import { Verdict } from "./api.js" */

/** @typedef {{ verdict?: Verdict, receipt?: string, failure?: string }} Check */

const PAUSE_MS = 250;
const RETRY_MS = 3000;

/** Time alone can change a verdict. */
const REFRESH_MS = 60_000;

/** @type {(report: (check: Check, changed: boolean) => void) => (text: string) => void} */
export function checker(report) {
  let timer = 0;

  /** @type {(text: string, delay: number, shown?: string) => void} */
  const schedule = (text, delay, shown) => {
    clearTimeout(timer);
    const mine = setTimeout(async () => {
      const { check, again } = await ask(text);
      if (mine !== timer) return;
      const summary = JSON.stringify([check.verdict, check.failure, check.receipt === undefined]);
      report(check, summary !== shown);
      schedule(text, again, summary);
    }, delay);
    timer = mine;
  };
  return (text) => schedule(text, PAUSE_MS);
}

/** @type {(text: string) => Promise<{ check: Check, again: number }>} */
async function ask(text) {
  /** @type {Check} */
  const check = {};
  try {
    check.verdict = await validate(text);
    check.receipt = await evaluate(text);
    return { check, again: REFRESH_MS };
  } catch (failure) {
    const lasting = failure instanceof Refusal && failure.status < 500 && failure.status !== 429;
    return { check: { ...check, failure: messageOf(failure) }, again: lasting ? REFRESH_MS : RETRY_MS };
  }
}
