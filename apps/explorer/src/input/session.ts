import type { History, Step } from "../history.js";
import { fileFromBase64, toBase64Url, type Draft, type HeldFile } from "./draft.js";

/** What a tab keeps over a reload. */
export interface Session extends History {
  /** The address's fragment as the page left it. It can be a moment older than the last step. */
  readonly fragment: string;
}

// Steps share their files, so each file is stored once, and a step gives its number.
interface Stored extends Omit<Session, "steps"> {
  readonly steps: readonly (Omit<Draft, "files"> & { cause: Step["cause"]; files: [string, number][] })[];
  readonly files: readonly string[];
}

const KEY = `xlirs-history ${location.pathname}`;

// A tab has room for about 5 million characters. These are tried in turn: steps to each side, and a file's bytes.
const LIMITS = [
  [Infinity, 2e6],
  [20, 2e6],
  [20, 1e5],
  [0, 0],
];

function stored({ steps, at, fragment }: Session, reach: number, fileBytes: number): Stored {
  const first = Math.max(0, at - reach);
  const near = steps.slice(first, at + reach + 1);
  const files = [...new Set(near.flatMap(({ draft }) => [...draft.files.values()]))].filter(
    ({ size }) => size <= fileBytes,
  );
  const numbered = ({ files: named }: Draft): [string, number][] =>
    [...named].flatMap(([path, file]) => (files.includes(file) ? [[path, files.indexOf(file)]] : []));
  return {
    fragment,
    at: at - first,
    steps: near.map(({ draft, cause }) => ({ ...draft, cause, files: numbered(draft) })),
    files: files.map(({ contents }) => toBase64Url(contents)),
  };
}

/** Keeps as much of the session as the tab has room for. Where storage is blocked, the address alone is kept. */
export function saveSession(session: Session): void {
  for (const [reach, fileBytes] of LIMITS) {
    try {
      sessionStorage.removeItem(KEY);
      if (session.steps.length > 1) sessionStorage.setItem(KEY, JSON.stringify(stored(session, reach, fileBytes)));
      return;
    } catch {
      continue;
    }
  }
}

/** The session that this tab last saved, if any. It is taken out, so that after a crash the newer address counts. */
export function takeSession(): Session | null {
  try {
    const { steps, files, ...rest } = JSON.parse(sessionStorage.getItem(KEY) ?? "") as Stored;
    sessionStorage.removeItem(KEY);
    const held = files.map(fileFromBase64);
    const named = (numbers: [string, number][]): Map<string, HeldFile> =>
      new Map(numbers.map(([path, number]) => [path, held[number]]));
    return {
      ...rest,
      steps: steps.map(({ cause, ...draft }) => ({ cause, draft: { ...draft, files: named(draft.files) } })),
    };
  } catch {
    return null;
  }
}
