type Attributes = Readonly<Record<string, string | number>>;
type Child = Node | string;

/** The page's element for a selector. */
export function find<T extends Element = HTMLElement>(selector: string, within: ParentNode = document): T {
  const element = within.querySelector<T>(selector);
  if (!element) throw new Error(`the page has no ${selector}`);
  return element;
}

/** Sets the attributes that differ, as even an equal value would have the element painted again. */
export function withAttributes<T extends Element>(element: T, attributes: Attributes): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

/** Sets an element's text if it differs. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A new HTML element. Strings become text nodes, so they are never read as markup. */
export function html<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = withAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/** {@link html} for SVG. */
export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  const element = withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  element.append(...children);
  return element;
}

/** Calls `listener` with the element's size in pixels, now and whenever it changes. */
export function watchSize(element: Element, listener: (width: number, height: number) => void): void {
  let [width, height] = [0, 0];
  const measure = (): void => {
    if (element.clientWidth === width && element.clientHeight === height) return;
    [width, height] = [element.clientWidth, element.clientHeight];
    listener(width, height);
  };
  measure();
  new ResizeObserver(() => requestAnimationFrame(measure)).observe(element);
}

/** Hands the user a file. */
export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Rebuilds an element's children only if `key` has changed, as that would cost a layout at every move. */
export function fill(element: HTMLElement, key: unknown, children: () => Child[]): void {
  const state = JSON.stringify(key);
  if (element.dataset.state === state) return;
  element.dataset.state = state;
  element.replaceChildren(...children());
}
