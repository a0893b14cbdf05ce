// Vitest fails a file or a suite that holds no test, but lets an empty table beside other tests pass in silence.
import { describe, test } from "vitest";

for (const api of [test, describe])
  for (const method of ["each", "for"]) {
    const original = api[method];
    api[method] = function (table, ...values) {
      if (table.length === 0) throw new Error("this table of tests is empty, so it would check nothing");
      return original.call(this, table, ...values);
    };
  }
