import { uniformStates } from "@xlirs/channel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readGivenCells } from "../../src/files/given-cells.js";
import { formatCells, TABLE_FORMS, whyNoTable } from "../../src/index.js";

const panelOf = (counts, states = uniformStates(1)) => ({
  array: { counts, spacing: [1, 1] },
  states,
  efficiency: 0.5,
});
const settingOf = (numbers) => ({
  stateNumbers: Uint8Array.from(numbers),
  phases: Float64Array.from(numbers, (number) => number * Math.PI),
});

test("bits and hexadecimal start at the top left cell", () => {
  const text = (form) => [...formatCells(panelOf([4, 2]), settingOf([0, 1, 0, 0, 1, 1, 1, 0]), form)].join("");
  expect([text("bits"), text("hex")]).toEqual(["1010\n0011\n", "!0xA3\n"]);
});

test("every form is read back, for a surface of any shape", () => {
  const side = fc.integer({ min: 1, max: 5 });
  const bits = fc.array(fc.nat(1), { minLength: 25, maxLength: 25 });
  fc.assert(
    fc.property(side, side, bits, fc.constantFrom(...TABLE_FORMS), (width, height, all, form) => {
      const [panel, setting] = [panelOf([width, height]), settingOf(all.slice(0, width * height))];
      const unit = form === "bits" || form === "hex" ? "state" : form;
      const { cells } = readGivenCells(() => [...formatCells(panel, setting, form)].join(""), {
        key: "k",
        file: "p",
        unit,
        panel,
      });
      expect([cells.phases, cells.amplitudes]).toEqual([setting.phases, undefined]);
    }),
    { numRuns: 600 },
  );
});

test("a form that would lose something is refused with the reason", () => {
  const dimmed = { phases: Float64Array.of(0), amplitudes: Float64Array.of(0.5) };
  expect(whyNoTable(panelOf([1, 1], null), "deg", dimmed)).toMatch(/--unit complex/);
  expect(whyNoTable(panelOf([1, 1], null), "complex", dimmed)).toBeNull();
  expect(whyNoTable(panelOf([1, 1], uniformStates(2)), "hex")).toMatch(/two states/);
  expect(whyNoTable(panelOf([1, 1], uniformStates(4)), "bits")).toMatch(/one digit/);
  expect(whyNoTable(panelOf([5000, 5000]), "complex")).toMatch(/read back/);
});
