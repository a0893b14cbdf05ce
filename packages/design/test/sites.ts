import { createScene, sceneMatrices, toDb } from "@xlirs/channel";

/** A small ordinary scene, with any changes. `surface` and `user` change the first of each. */
export function site({ surface = {}, user = {}, bs = {}, ...rest } = {}) {
  return createScene({
    wavelength: 0.1,
    power: { transmitSnr: 1e9 },
    surfaces: [{ elements: [12, 8], aperture: "cell", ...surface }],
    bs: { position: [6, -4, 1], ...bs },
    users: [{ position: [3, 2, -0.5], ...user }],
    ...rest,
  });
}

/** The ideal SNR between single antennas, from the channels entry by entry: each cell's ports share its phase. */
export function bruteDb(scene, user = 0) {
  const { D, G, H, cells } = sceneMatrices({ ...scene, users: [scene.users[user]] });
  const losses = scene.surfaces.flatMap(({ array, efficiency }) =>
    new Array(array.counts[0] * array.counts[1]).fill(Math.sqrt(efficiency)),
  );
  const [re, im] = [losses.map(() => 0), losses.map(() => 0)];
  cells.forEach((cell, row) => {
    re[cell] += G.re[row] * H.re[row] - G.im[row] * H.im[row];
    im[cell] += G.re[row] * H.im[row] + G.im[row] * H.re[row];
  });
  const sum = losses.reduce((total, loss, m) => total + loss * Math.hypot(re[m], im[m]), Math.hypot(D.re[0], D.im[0]));
  return toDb(scene.power.transmitSnr * sum ** 2);
}

export function changed(scene, surface, { position, counts }) {
  const panel = scene.surfaces[surface];
  const pose = { ...panel.pose, position: position ?? panel.pose.position };
  const array = { ...panel.array, counts: counts ?? panel.array.counts };
  return { ...scene, surfaces: scene.surfaces.with(surface, { ...panel, pose, array }) };
}

export const opaque = (from, to, more = {}) => ({ from, to, transmission: 0, ...more });

export const TWO_SURFACES = [
  { name: "hall", elements: [12, 8], aperture: "cell" },
  { name: "stairs", elements: [6, 9], aperture: "cell", position: [3, 7, 0], normal: [0, -1, 0], efficiency: 0.5 },
];
