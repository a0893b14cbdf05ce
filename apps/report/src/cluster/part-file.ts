import { createHash } from "node:crypto";
import type { Job, JobPart, Notice, Slice } from "@xlirs/design";
import { ArgumentError } from "@xlirs/geometry/checks";
import type { Shard } from "../cli/grid-commands.js";
import { bytesOf } from "../files/chunks.js";
import { readInput } from "../files/read.js";

/** What a part says of itself. With it, merging needs no scenario. */
export interface PartHeader {
  /** The same in every part of one job. */
  readonly job: string;
  readonly shard: Shard;
  /** Of the whole job. */
  readonly points: number;
  readonly layout: Job["layout"];
  readonly targetDb: number | null;
}

/** A part that has been read and found whole. */
export interface StoredPart extends PartHeader {
  readonly path: string;
  readonly part: JobPart;
}

const [MAGIC, VERSION] = ["xlirs-part", 1];
const DIGEST_BYTES = 32;

// Above the largest grid with every model.
const MAX_BYTES = 2e9;

/** Part I of N holds the points I, I + N, I + 2N, …, so that costly corners of a grid are shared out. */
export function shardSlice(points: number, { index, total }: Shard): Slice {
  return { first: index, step: total, count: Math.max(0, Math.ceil((points - index) / total)) };
}

/** A line with the version, a line of JSON, each column as little-endian doubles, and the SHA-256 of all that. */
export function partFile(header: PartHeader, { columns, notices }: JobPart): Uint8Array[] {
  const json = JSON.stringify({ ...header, columns: columns.length, notices });
  const pieces = [Buffer.from(`${MAGIC} ${VERSION}\n${json}\n`), ...columns.map(bytesOf)];
  return [...pieces, pieces.reduce((hash, piece) => hash.update(piece), createHash("sha256")).digest()];
}

/** Reads a part. Throws an `ArgumentError` that names it unless it is whole. */
export function readPart(path: string): StoredPart {
  const { buffer, byteOffset, byteLength } = readInput(path, MAX_BYTES);
  const bytes = Buffer.from(buffer, byteOffset, byteLength);
  const start = bytes.toString("latin1", 0, 32);
  const version = new RegExp(`^${MAGIC} (\\d+)\\n`).exec(start);
  if (!version && !`${MAGIC} ${VERSION}`.startsWith(start))
    throw new ArgumentError(`${path} is not a part that --shard wrote`);
  if (version && Number(version[1]) !== VERSION) {
    throw new ArgumentError(
      `${path} has format version ${version[1]}, and this xlirs reads version ${VERSION}; update xlirs`,
    );
  }
  const body = bytes.subarray(0, -DIGEST_BYTES);
  if (!version || !createHash("sha256").update(body).digest().equals(bytes.subarray(-DIGEST_BYTES))) {
    throw new ArgumentError(`${path} is cut short or damaged`);
  }
  const end = body.indexOf("\n", version[0].length) + 1;
  const {
    columns: width,
    notices,
    ...header
  } = JSON.parse(body.toString("utf8", version[0].length, end)) as PartHeader & { columns: number; notices: Notice[] };
  const slice = shardSlice(header.points, header.shard);
  if (body.length - end !== 8 * width * slice.count)
    throw new ArgumentError(`${path} does not hold the points that its header gives`);
  const columns = Array.from({ length: width }, (_, k) => {
    const column = new Float64Array(slice.count);
    body.copy(bytesOf(column), 0, end + k * column.byteLength);
    return column;
  });
  return { ...header, path, part: { slice, columns, notices } };
}
