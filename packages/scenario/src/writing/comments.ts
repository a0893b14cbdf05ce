import { CST, Lexer } from "yaml";
import { indentAt, lineStart, linesAfter, type Source, type Splice } from "./lines.js";

/** The comments in a stretch of YAML that starts at a token, each with its `#`. */
export function commentsIn(yaml: string): string[] {
  if (!yaml.includes("#")) return [];
  return [...new Lexer().lex(yaml.replace(/\r\n?/g, "\n"))].filter((lexeme) => CST.tokenType(lexeme) === "comment");
}

/** A splice, with the comments that it would cut put on lines of their own above the line that holds `offset`. */
export function keepingComments(source: Source, splice: Splice, offset = splice[0]): Splice[] {
  const lines = commentsIn(source.text.slice(splice[0], splice[1]));
  if (lines.length === 0) return [splice];
  const start = lineStart(source, offset);
  if (start === 0) return [[0, 0, lines.map((line) => line + source.newline).join("")], splice];
  const indent = indentAt(source, start + source.text.slice(start).search(/\S/));
  const indented = lines.map((line) => indent + line);
  return [linesAfter(source, start - source.newline.length, indented), splice];
}
