// Compiles assembly/ and embeds the module as text, so that users need no compiler, flag or asset path.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags = "-O3 --converge --noAssert --enable simd --runtime stub --importMemory --outFile kernel.wasm";
let binary;
const { error, stderr } = await asc.main(["assembly/index.ts", ...flags.split(" ")], {
  writeFile: (_, contents) => (binary = contents),
});
if (error) throw new Error(stderr.toString());
mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/kernel.ts",
  `export const KERNEL_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
