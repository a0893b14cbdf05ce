import { createHash } from "node:crypto";
import { sliceSize, wholeSlice, type Extent, type JobPart, type Notice, type Slice, type Tiling } from "@xlirs/design";
import { bytesOf } from "@xlirs/formats";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { Shard } from "../cli/grid-commands.js";
import { readInput } from "../files/read.js";
import { shareOfCaption, type Caption, type CaptionShare } from "./caption.js";

/** What a part says of itself. */
export interface PartHeader {
  /** The same in every part of one job. */
  readonly job: string;
  readonly shard: Shard;
  /** Of the whole job. */
  readonly points: number;
  readonly tiling?: Tiling;
}

/** A part that has been read and found whole. */
export interface StoredPart extends PartHeader, CaptionShare {
  readonly path: string;
  readonly part: JobPart;
}

type HeaderLine = PartHeader & { readonly columns: number; readonly notices: Notice[] };

const [MAGIC, VERSION] = ["xlirs-part", 2];
const DIGEST_BYTES = 32;

// Above the largest grid with every model.
const MAX_BYTES = 2e9;

/** Part I of N holds the tiles, or else the points, I, I + N, I + 2N, …, so that costly corners are shared out. */
export function shardSlice(extent: Pick<Extent, "count" | "tiling">, { index, total }: Shard): Slice {
  const whole = wholeSlice(extent);
  return { ...whole, first: index, step: total, count: Math.max(0, Math.ceil((whole.count - index) / total)) };
}

// JSON would make an object of a pattern's table of gains.
function packArrays(_: string, value: unknown): unknown {
  return value instanceof Float64Array ? { float64: [...value] } : value;
}

function unpackArrays(_: string, value: unknown): unknown {
  return value instanceof Object && "float64" in value ? Float64Array.from(value.float64 as number[]) : value;
}

/** A line with the version, a line of JSON, each column as little-endian doubles, and the SHA-256 of all that. */
export function partFile(header: PartHeader, caption: Caption, { columns, notices }: JobPart): Uint8Array[] {
  const line = { ...header, columns: columns.length, notices, ...shareOfCaption(caption, header.shard) };
  const pieces = [Buffer.from(`${MAGIC} ${VERSION}\n${JSON.stringify(line, packArrays)}\n`), ...columns.map(bytesOf)];
  return [...pieces, pieces.reduce((hash, piece) => hash.update(piece), createHash("sha256")).digest()];
}

// Every part of version 1 holds the whole caption.
function fromVersion1(text: string): HeaderLine & CaptionShare {
  const { layout, targetDb, ...line } = JSON.parse(text) as HeaderLine & Omit<Caption, "warnings">;
  return { ...line, ...shareOfCaption({ layout, targetDb, warnings: [] }, line.shard) };
}

/** Reads a part of any version. Throws an `ArgumentError` that names it unless it is whole. */
export function readPart(path: string): StoredPart {
  const { buffer, byteOffset, byteLength } = readInput(path, MAX_BYTES);
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  const start = bytes.toString("latin1", 0, 32);
  const version = new RegExp(`^${MAGIC} ([1-9]\\d*)\\n`).exec(start);
  if (!version && !`${MAGIC} `.startsWith(start.replace(/\d+$/, "")))
    throw new ArgumentError(`${path} is not a part that --shard wrote`);
  if (version && Number(version[1]) > VERSION) {
    throw new ArgumentError(
      `${path} has format version ${version[1]}, and this xlirs reads up to version ${VERSION}; update xlirs`,
    );
  }
  const body = bytes.subarray(0, -DIGEST_BYTES);
  if (!version || !createHash("sha256").update(body).digest().equals(bytes.subarray(-DIGEST_BYTES))) {
    throw new ArgumentError(`${path} is cut short or damaged`);
  }
  const end = body.indexOf("\n", version[0].length) + 1;
  const text = body.toString("utf8", version[0].length, end);
  const {
    columns: width,
    notices,
    ...header
  } = version[1] === "1" ? fromVersion1(text) : (JSON.parse(text, unpackArrays) as HeaderLine & CaptionShare);
  const slice = shardSlice({ count: header.points, tiling: header.tiling }, header.shard);
  const size = sliceSize(slice);
  if (body.length - end !== 8 * width * size)
    throw new ArgumentError(`${path} does not hold the points that its header gives`);
  const columns = Array.from({ length: width }, (_, k) => {
    const column = new Float64Array(size);
    body.copy(bytesOf(column), 0, end + k * column.byteLength);
    return column;
  });
  return { ...header, path, part: { slice, columns, notices } };
}
