/** An event that parts of the page can listen to. */
export interface Signal<T> {
  readonly listen: (listener: (value: T) => void) => void;
  readonly emit: (value: T) => void;
}

/** Listeners are called in the order that they came. */
export function createSignal<T = void>(): Signal<T> {
  const listeners: ((value: T) => void)[] = [];
  return {
    listen: (listener) => void listeners.push(listener),
    emit: (value) => listeners.forEach((listener) => listener(value)),
  };
}

/** A function that calls `action` once it has itself not been called for a while. */
export function afterPause(milliseconds: number, action: () => void): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
