import { excerpt } from "@xlirs/formats";
import { Composer, CST, isScalar, Lexer, Parser, type Document, type YAMLError } from "yaml";
import { ScenarioError, type Origin } from "../error.js";
import { SCENARIO_LIMITS } from "../limits.js";

/** One YAML document in which every single value is text, and the place of each offset in it. */
export interface YamlDocument {
  readonly document: Document.Parsed;
  readonly text: string;
  readonly originAt: (offset: number) => Origin;
}

/** Parses YAML or JSON within the limits. Throws a `ScenarioError` for bad syntax, no content or several documents. */
export function parseYaml(typed: string, origin: Origin): YamlDocument {
  const text = repair(typed);
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const originAt = (offset: number): Origin => {
    if (origin.override) return origin;
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return { file: origin.file, line: line + 1, column: offset - lineStarts[line] + 1 };
  };
  // The failsafe schema leaves 010, 1:30 and .inf as they were typed. Repeated keys are found later, in any case.
  const composer = new Composer({ schema: "failsafe", resolveKnownTags: false, uniqueKeys: false });
  let found: Document.Parsed | undefined;
  for (const document of composer.compose(tokens(text, originAt), true, text.length)) {
    const [error] = document.errors;
    if (error) throw new ScenarioError(explain(error, text), originAt(error.pos[0]));
    const { contents } = document;
    if (!contents || (isScalar(contents) && contents.source === "")) continue;
    if (found) {
      throw new ScenarioError(
        "a second YAML document starts here; keep one scenario in a file",
        originAt(document.range[0]),
      );
    }
    found = document;
  }
  if (!found) throw new ScenarioError("the scenario is empty; it needs frequency, surface, bs, user and power", origin);
  return { document: found, text, originAt };
}

// Every repair swaps one character for one, so that offsets hold in the text as typed.
function repair(typed: string): string {
  const text = typed.replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, " ").replace(/\r(?!\n)/g, "\n");
  // Where tabs are the only indentation, their width does not matter.
  return /^ [ \t]*[^\s#]/m.test(text) ? text : text.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length));
}

// The limits are checked token by token, before anything recurses.
function* tokens(text: string, originAt: (offset: number) => Origin): Generator<CST.Token> {
  const parser = new Parser();
  let aliases = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const { nesting, aliases: maxAliases } = SCENARIO_LIMITS;
    if (parser.stack.length > nesting && parser.stack.filter(CST.isCollection).length > nesting) {
      throw new ScenarioError(`the nesting is deeper than the limit of ${nesting} levels`, originAt(parser.offset));
    }
    if (CST.tokenType(lexeme) === "alias" && ++aliases > maxAliases) {
      throw new ScenarioError(`there are more aliases than the limit of ${maxAliases}`, originAt(parser.offset));
    }
  }
  yield* parser.end();
}

function explain({ code, message, pos }: YAMLError, text: string): string {
  const line = text.slice(text.lastIndexOf("\n", pos[0]) + 1).split("\n", 1)[0];
  if (code === "TAB_AS_INDENT") return "tabs and spaces are mixed in the indentation; indent with spaces only";
  if (/^```/m.test(text)) return "remove the ``` lines that were copied with the scenario";
  // YAML stumbles only on the line after such a key.
  const tight = /^[ \t]*(\w+:[^\s].*)/m.exec(text.slice(0, pos[0] + line.length));
  if (tight) return `put a space after the colon in "${excerpt(tight[1])}"`;
  if (/^\s*[\w.]+\s*=/.test(line)) return `write key: value in place of "${excerpt(line.trim())}"`;
  if (/^\s*(?:\/\/|%|;)/.test(line)) return `start a comment with #, not as in "${excerpt(line.trim())}"`;
  const layout = ["BLOCK_AS_IMPLICIT_KEY", "MULTILINE_IMPLICIT_KEY"].includes(code);
  const problem = layout ? "write one key: value on each line, and line up the keys of a group" : excerpt(message, 120);
  return `this is not valid YAML or JSON: ${problem}`;
}
