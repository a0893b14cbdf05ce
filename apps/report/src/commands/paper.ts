import { join, resolve } from "node:path";
import { requireWritable, writeFiles } from "../files/write.js";
import { paperFiles } from "../paper/files.js";
import { withProgress } from "../terminal/progress.js";
import { print } from "../terminal/streams.js";

export async function paper(folder: string): Promise<void> {
  const page = join(folder, "index.html");
  requireWritable(page);
  const files = await withProgress("Computing the figures", 6, paperFiles);
  await writeFiles([...files].map(([name, content]) => [join(folder, name), [content]]));
  print(`Wrote the paper's report, with each figure beside it as SVG, PNG, PDF and CSV:\n${resolve(page)}\n`);
}
