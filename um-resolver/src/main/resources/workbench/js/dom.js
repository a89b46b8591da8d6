// Pages are built from elements and text nodes only. No string is ever read as markup.

/** @typedef {Node | string | false | undefined} Content */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {...Content} content
 */
export function el(tag, properties = {}, ...content) {
  const element = Object.assign(document.createElement(tag), properties);
  fill(element, ...content);
  return /** @type {HTMLElementTagNameMap[Tag]} */ (element);
}

/** @type {(className: string, ...content: Content[]) => HTMLDivElement} */
export function box(className, ...content) {
  return el("div", { className }, ...content);
}

/** @type {(label: string, onclick: () => void, className?: string) => HTMLButtonElement} */
export function button(label, onclick, className = "") {
  return el("button", { type: "button", className, onclick }, label);
}

/** @type {(parent: Element, ...content: Content[]) => void} */
export function fill(parent, ...content) {
  parent.replaceChildren(...content.filter((item) => item !== false && item !== undefined));
}

/**
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? HTMLElement))) throw new TypeError(`the page has no suitable #${id}`);
  return /** @type {T} */ (element);
}

/** @type {(failure: unknown) => string} */
export function messageOf(failure) {
  return sentence(failure instanceof Error ? failure.message : String(failure));
}

/** @type {(message: string) => string} Capitalises plain words, and leaves names such as expiresAt alone. */
export function sentence(message) {
  return message.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()).replace(/[^.?]$/, "$&.");
}

/**
 * Makes a handler that reports its failure in an element.
 *
 * @type {(output: HTMLElement, action: () => unknown) => (event?: Event) => Promise<void>}
 */
export function reporting(output, action) {
  return async (event) => {
    event?.preventDefault();
    output.textContent = "";
    try {
      await action();
    } catch (failure) {
      output.textContent = messageOf(failure);
    }
  };
}
