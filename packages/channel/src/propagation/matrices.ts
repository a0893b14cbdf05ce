import { elementCount } from "@xlirs/geometry";
import { zeros } from "../math/complex.js";
import { denseZeros, type DenseMatrix } from "../math/dense.js";
import { checkScene } from "../scene/check-scene.js";
import type { Scene } from "../scene/scene.js";
import { directPaths } from "./direct-path.js";
import { rowCount, sourceField, totalRows } from "./field.js";
import { sourcesOf } from "./source.js";

/** The channels of y = √P̄·(D + G·diag(a·exp(jθ))·H)·W·s + noise. None of them holds a surface's loss. */
export interface SceneMatrices {
  /** From the base station's antennas (columns) straight to the users' (rows). */
  readonly D: DenseMatrix;
  /** From the surfaces' ports (columns) to the users' antennas. */
  readonly G: DenseMatrix;
  /** From the base station's antennas to the ports (rows): surface by surface, with y ports before z ports. */
  readonly H: DenseMatrix;
  /** The cell of each row of H, counted over all surfaces. */
  readonly cells: Int32Array;
  /** The user of each row of G. */
  readonly receivers: Int32Array;
}

/** A scene's channels as dense matrices in double precision. One that would not fit is refused with its size. */
export function sceneMatrices(scene: Scene): SceneMatrices {
  const { surfaces, bs, users } = checkScene(scene);
  const receivers = Int32Array.from(users.flatMap(({ array }, k) => new Array<number>(elementCount(array)).fill(k)));
  const [rows, antennas] = [totalRows(surfaces), elementCount(bs.array)];
  const [H, G] = [denseZeros(rows, antennas), denseZeros(receivers.length, rows)];
  const [D, cells] = [denseZeros(receivers.length, antennas), new Int32Array(rows)];
  let [firstRow, firstCell] = [0, 0];
  for (const panel of surfaces) {
    const [count, column] = [elementCount(panel.array), zeros(rowCount(panel))];
    for (let m = 0; m < column.re.length; m++) cells[firstRow + m] = firstCell + (m % count);
    sourcesOf(scene, panel, bs).forEach((source, n) => {
      const { re, im } = sourceField(source, panel.array, column);
      for (let m = 0, at = firstRow * antennas + n; m < re.length; m++, at += antennas) {
        H.re[at] = re[m];
        H.im[at] = im[m];
      }
    });
    users
      .flatMap((user) => sourcesOf(scene, panel, user))
      .forEach((source, r) => {
        const { re, im } = sourceField(source, panel.array, column);
        G.re.set(re, r * rows + firstRow);
        G.im.set(im, r * rows + firstRow);
      });
    firstRow += column.re.length;
    firstCell += count;
  }
  const directTo = directPaths(scene);
  let at = 0;
  for (const user of users) {
    const { re, im } = directTo(user);
    D.re.set(re, at);
    D.im.set(im, at);
    at += re.length;
  }
  return { D, G, H, cells, receivers };
}
