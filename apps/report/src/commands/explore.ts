import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { ArgumentError } from "@xlirs/geometry/checks";
import { formatScenario } from "@xlirs/scenario";
import type { ScenarioFlags } from "../cli/options.js";
import { causeOf, Failure } from "../failure.js";
import { loadScenario } from "../files/scenario-file.js";
import { statOf } from "../files/stat.js";
import { formatOf, writeFiles } from "../files/write.js";
import { print } from "../terminal/streams.js";

export interface ExploreFlags extends ScenarioFlags {
  readonly out?: string;
  readonly port?: number;
}

const SLOT = '<script id="scenario" type="application/json">';

export async function explore(file: string | undefined, { set, json, out, port = 0 }: ExploreFlags): Promise<void> {
  if (file === undefined && set) throw new ArgumentError("--set needs a scenario file to change");
  const blank = readFileSync(new URL("./explorer.html", import.meta.url), "utf8");
  const first = file === undefined ? null : draftOf(file, set);
  // With < escaped, no text of the user's can end the script element.
  const pageOf = (draft: object | null): string =>
    blank.replace(`${SLOT}null`, () => SLOT + JSON.stringify(draft).replaceAll("<", "\\u003c"));
  if (out === undefined) {
    // A pipe can be read only once.
    const current = file && file !== "-" && statOf(file)?.isFile() ? following(file, set, first) : () => first;
    const url = await serve(() => pageOf(current()), port);
    return print(json ? `${JSON.stringify({ url })}\n` : `The explorer is at ${url} until you press Ctrl-C.\n`);
  }
  formatOf(out, ["html", "htm"]);
  await writeFiles([[out, [pageOf(first)]]]);
  print(json ? `${JSON.stringify({ file: out })}\n` : `Wrote ${out}. It works offline, from disk.\n`);
}

// The scenario and its files, as the page takes them.
function draftOf(file: string, set: ExploreFlags["set"]): object {
  const scenario = loadScenario(file, set);
  const files = Object.fromEntries(
    [...scenario.tables].map(([path, bytes]) => [path, Buffer.from(bytes).toString("base64")]),
  );
  const name = file === "-" ? "scenario.yaml" : basename(file);
  return { name, text: formatScenario(scenario), files };
}

// Reads the file anew at each call. While it cannot be read, it gives the last draft that could, with the problem.
function following(file: string, set: ExploreFlags["set"], first: object | null): () => object {
  let last = first;
  return () => {
    try {
      return (last = draftOf(file, set));
    } catch (error) {
      return { ...last, problem: causeOf(error) };
    }
  };
}

// One page, and no other file. The check of Host keeps a site that points its own name at loopback from reading the scenario.
function serve(page: () => string, port: number): Promise<string> {
  const server = createServer(({ method, url = "", headers }, response) => {
    const isLocal = /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "");
    const isPage = ["/", "/index.html"].includes(url.split("?")[0]);
    const status = !isLocal ? 403 : !isPage ? 404 : method === "GET" || method === "HEAD" ? 200 : 405;
    const type = status === 200 ? "text/html" : "text/plain";
    response.writeHead(status, {
      "Content-Type": `${type}; charset=utf-8`,
      "Cache-Control": "no-store",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(status === 200 ? page() : "Only the explorer's page is served here.\n");
  });
  return new Promise((resolve, reject) => {
    server.on("error", (error) => reject(new Failure(`cannot serve on port ${port}: ${causeOf(error)}`)));
    server.listen(port, "127.0.0.1", () => resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  });
}
