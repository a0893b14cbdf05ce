import * as channel from "@xlirs/channel";
import { kernel, near, phases, setting, site } from "./scenes.js";

function matrix(rows: number, columns: number, turn: number): channel.DenseMatrix {
  const angles = phases(rows * columns).map((angle, k) => angle + turn * k);
  return { rows, columns, re: angles.map(Math.cos), im: angles.map(Math.sin) };
}

export const input: channel.ChannelInput = {
  G: matrix(3, 8, 0.5),
  H: matrix(8, 2, 1.3),
  D: matrix(3, 2, 2),
  transmitSnr: 0.5,
  cells: [0, 1, 2, 3, 4, 5, 6, 6],
  receivers: [0, 0, 1],
  weights: [1, 2],
  names: ["a", "b"],
};

const bare: channel.Channels = channel.createChannels(input, { kernel });
const ofScene: channel.SceneChannels = channel.sceneChannels(site, { kernel });
const precoding: channel.Precoding = {
  precoder: { rows: 2, columns: 2, re: Float64Array.of(0.5, 0.5, 0.5, 0), im: Float64Array.of(0, 0, 0, -0.5) },
  streams: [0, 1],
};

function products(channels: channel.Channels): object {
  const reflections = channel.reflectionsOf({ phases: phases(channels.cellCount) });
  const effective: channel.DenseMatrix = channels.apply(reflections);
  const received = channels.applyBeam(reflections, setting.beam);
  const back = channels.adjointBeam(reflections, setting.beam, received);
  const score: channel.Score = channels.score({ ...precoding, reflections });
  const users: readonly channel.ChannelUser[] = channels.users;
  const { cells, receivers, weights, names, transmitSnr }: channel.ChannelArrays = channels.arrays();
  return {
    counts: [channels.cellCount, channels.antennas, channels.forUser(1).users.length],
    arrays: { cells, receivers, weights, names, transmitSnr },
    adjoint: [channels.adjoint(effective).im.slice(0, 3), back.reflections.re.slice(0, 3), back.beam],
    ...{ users, effective, received, score },
  };
}

const { D, G, H, cells, receivers }: channel.SceneMatrices = channel.sceneMatrices(site);
const unit = channel.reflectionsOf({ phases: phases(ofScene.cellCount) });
const fast = channel.sceneChannels(site).applyBeam(unit, setting.beam);

export const figures = {
  bare: products(bare),
  scene: products(ofScene),
  fast: near(channel.toDb(fast.re[0] ** 2 + fast.im[0] ** 2)),
  hardware: ofScene.hardware.map(({ count, amplitude, states }) => [count, amplitude, states?.length]),
  field: near(channel.toDb(ofScene.field(setting, { x: [2], y: [1], z: [0] }, "sofa").snr[0])),
  matrices: [D, G, H].map(({ rows, columns, re, im }) => [rows, columns, re[1], im[1], re.at(-1), im.at(-1)]),
  owners: [cells.length, receivers],
  reflections: channel.cellReflections(site.surfaces[0], setting.cells[0]).im.slice(0, 3),
};
