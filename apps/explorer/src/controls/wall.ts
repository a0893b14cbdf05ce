import { WALL_MATERIALS, wallTransmission, type Scene, type Wall } from "@xlirs/channel";
import { sentence } from "../wording.js";
import { lossText } from "./carrier.js";
import { textBox } from "./inputs.js";
import { menu } from "./menu.js";
import { axesRow, coordinateText, type Row } from "./row.js";

const KINDS = [...WALL_MATERIALS, "opaque"];

/** The controls of the wall that the scenario has under `key`. */
export function wallRows(key: string, of: (scene: Scene) => Wall): Row[] {
  const material = menu("Material", {
    choices: Object.fromEntries(KINDS.map((kind) => [sentence(kind.replace("-", " ")).slice(0, -1), kind])),
    read: (scene) => KINDS.find((kind) => kind === (of(scene).transmission || "opaque")) ?? "By its loss",
    keys: [`${key}.material`, `${key}.loss`],
    write: (value) => [{ key: `${key}.${value === "opaque" ? "loss" : "material"}`, value }],
  });
  const loss = (scene: Scene): string =>
    of(scene).transmission === 0 ? "opaque" : lossText(wallTransmission(of(scene), scene.wavelength));
  const end = (label: string, name: "from" | "to"): Row =>
    axesRow(label, label, `${key}.${name}`, (scene, axis) => coordinateText(of(scene)[name][axis]), 2);
  const edge = (label: string, name: "bottom" | "top"): Row => {
    const read = (scene: Scene): string => {
      const height = of(scene)[name];
      return height === null ? "" : coordinateText(height);
    };
    return { label, inputs: [textBox(label, `${key}.${name}`, read, "no limit")] };
  };
  return [
    { label: "Material", inputs: [material] },
    { label: "Loss", inputs: [textBox("Loss", `${key}.loss`, loss)] },
    end("From", "from"),
    end("To", "to"),
    edge("Top z", "top"),
    edge("Bottom z", "bottom"),
  ];
}
