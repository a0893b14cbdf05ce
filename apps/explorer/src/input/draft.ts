/** A copy of a file, which holds whatever happens on disk. As a Blob it goes to a worker without being copied again. */
export type HeldFile = Blob & { readonly contents: Uint8Array };

/** What the user works on: a scenario's text, which need not be valid, and what goes with it. */
export interface Draft {
  readonly name: string;
  readonly text: string;
  /** The files that it names, by their path as the scenario writes it, or else by their file's name. */
  readonly files: ReadonlyMap<string, HeldFile>;
  readonly targetDb: number;
}

/** For a scenario that comes without a target. */
export const DEFAULT_TARGET_DB = 20;

const FRAGMENT_PREFIX = "#scenario=";

// Mail programs and browsers cut longer addresses.
const SHARED_FILE_BYTES = 100_000;

/** A path's last part, which is all that a browser tells of a file. */
export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

export function heldFile(contents: Uint8Array<ArrayBuffer>): HeldFile {
  return Object.assign(new Blob([contents]), { contents });
}

/** Whether two drafts hold the same, down to the bytes of their files. */
export function isSameDraft(a: Draft, b: Draft): boolean {
  if (a.text !== b.text || a.name !== b.name || a.targetDb !== b.targetDb || a.files.size !== b.files.size)
    return false;
  return [...a.files].every(([path, { contents }]) => {
    const other = b.files.get(path)?.contents;
    return other === contents || (other?.length === contents.length && other.every((byte, i) => byte === contents[i]));
  });
}

/** The draft's files that answer to none of these paths. */
export function unusedFiles({ files }: Draft, paths: readonly string[]): string[] {
  return [...files.keys()].filter((name) => !paths.some((path) => name === path || name === baseName(path)));
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function fileFromBase64(text: string): HeldFile {
  return heldFile(fromBase64(text));
}

export function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Reads `{name, text, files, targetDb}`, with each file in base64 and only `text` required. `null` gives null. */
export function draftFromJson(json: string): Draft | null {
  const value = JSON.parse(json) as Partial<Record<keyof Draft, unknown>> | null;
  if (value === null) return null;
  const { name, text, files, targetDb } = value;
  if (typeof text !== "string") throw new Error("it holds no scenario");
  return {
    name: typeof name === "string" && name ? name.slice(0, 200) : "scenario.yaml",
    text,
    files: new Map(Object.entries(files ?? {}).map(([path, data]) => [path, fileFromBase64(String(data))])),
    targetDb: Number.isFinite(targetDb) ? Number(targetDb) : DEFAULT_TARGET_DB,
  };
}

/** The draft in a URL's fragment, or null where it has none. Throws for a damaged one. */
export function draftFromFragment(fragment: string): Draft | null {
  if (!fragment.startsWith(FRAGMENT_PREFIX)) return null;
  return draftFromJson(new TextDecoder().decode(fromBase64(fragment.slice(FRAGMENT_PREFIX.length))));
}

/** Whether a fragment has room for the draft's files. */
export function filesFit({ files }: Draft): boolean {
  return [...files.values()].reduce((bytes, file) => bytes + file.size, 0) <= SHARED_FILE_BYTES;
}

/** The inverse of {@link draftFromFragment}, less any files that do not fit. */
export function fragmentOf(draft: Draft): string {
  const entries = [...(filesFit(draft) ? draft.files : [])].map(
    ([path, file]) => [path, toBase64Url(file.contents)] as const,
  );
  const json = JSON.stringify({ ...draft, files: Object.fromEntries(entries) });
  return FRAGMENT_PREFIX + toBase64Url(new TextEncoder().encode(json));
}
