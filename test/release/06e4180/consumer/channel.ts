import * as channel from "@xlirs/channel";
import { latticeSum } from "@xlirs/quadrature";
import { antennas, given, lossy, phases, plain, states } from "./links.js";

const kernel: channel.KernelName = "float64";
const options: channel.KernelOptions = { kernel };
const cells: channel.CellSetting = { phases };
const beam: channel.ComplexVector = {
  re: Float64Array.of(0.6, 0, 0, 0, 0, 0),
  im: Float64Array.of(0, 0, 0, 0.8, 0, 0),
};
const setting: channel.Setting = { phases, beam };
const stored: channel.Configuration = { phases, beam, snr: 1, converged: true };
const block: channel.RowBlock = { start: 4, end: 6 };
const end: channel.End = "user";

const found: channel.Configuration = channel.configure(lossy, options);
const optimum: channel.BeamOptimum = channel.optimizeBeam(antennas, options);
const rank: channel.ChannelRank = optimum.rank();
const estimate: channel.SnrEstimate = channel.estimateSnr(plain, 1e-10);
const summand: channel.Summand = channel.cophasedSummand(plain, false);
const matrix: channel.ComplexMatrix = channel.channelMatrix(antennas, block);
const product = matrix.multiply(new channel.ComplexMatrix(matrix.re, matrix.im).adjoint());
const second = ({ re, im }: channel.ComplexVector): number[] => [re[1], im[1]];

// Every field of a link that the library made can be read with its released type.
const { wavelength, surface, bs, user, power, direct } = channel.checkLink(lossy);
const read = {
  numbers: [wavelength, surface.q, surface.efficiency, bs.gain, user.gain, power.transmitSnr] satisfies number[],
  optional: [power.noise, power.bandwidth, direct && direct.transmission] satisfies (number | null)[],
  names: [surface.aperture, bs.pattern, user.pattern] satisfies string[],
  points: [surface.pose.normal, bs.position, user.position] satisfies (readonly [number, number, number])[],
  arrays: [surface.array, bs.array],
  cells: [
    surface.states,
    surface.phases satisfies Float64Array | null,
    surface.stateNumbers satisfies Uint8Array | null,
  ],
};

export const figures = {
  read,
  ideal: [
    channel.exactSnr(plain),
    channel.exactSnr(lossy),
    channel.exactSnr(given),
    channel.directSumSnr(plain),
    estimate.snr,
    channel.rankOneSnr(antennas),
    channel.directSnr(lossy),
    channel.exactSnr(channel.idealized(lossy)),
    channel.exactSnr(channel.withOneAntenna(antennas)),
  ] satisfies number[],
  summand:
    summand.scale * latticeSum(summand.plane, { count: 12, spacing: 0.04 }, { count: 8, spacing: 0.05 }).value ** 2,
  configured: [
    found.snr,
    found.converged,
    found.stateNumbers?.slice(0, 12),
    found.phases.slice(0, 3),
    channel.configure(given, options).snr,
  ],
  settings: [
    channel.settingSnr(plain, cells),
    channel.settingSnr(antennas, setting),
    channel.settingSnr(antennas, stored),
    channel.settingSnr(lossy, found),
  ] satisfies number[],
  search: [
    optimum.steered().snr,
    optimum.exact().snr,
    optimum.configured().snr,
    optimum.ceiling(),
    optimum.history.length > 0,
  ],
  rank: [rank.singularValues[0], rank.effectiveRank] satisfies number[],
  vectors: [
    channel.bsChannel(plain),
    channel.userChannel(lossy),
    channel.channelColumn(antennas, 2),
    channel.steeringBeam(antennas),
    channel.arrayResponse(plain.surface.array, 0.1, [0.8, 0.6, 0]),
    matrix.apply(beam),
    channel.rankOneChannelMatrix(antennas).apply(beam),
  ].map(second),
  direct: channel.directChannel(lossy) satisfies channel.ComplexVector,
  matrices: [
    matrix.rows,
    matrix.columns,
    product.re.get(0, 1),
    product.im.get(0, 1),
    channel.ComplexMatrix.zeros(2, 3).columns,
  ],
  bestPhases: channel.bestPhases(plain).slice(0, 3) satisfies Float64Array,
  probe: channel.createProbe(antennas, setting, options)([2, 0, 0]) satisfies number,
  band: [
    channel.createTuner(lossy, found, options)([0.099, 0.102]),
    channel.wavelengthResponse(plain, cells, [0.11], options),
  ] satisfies Float64Array[],
  gains: [
    channel.effectiveAperture(plain),
    channel.elementGain(0.5, 1),
    channel.elementPeakGain({ wavelength, surface }),
    channel.elementPowerGain(lossy, end, 5),
    channel.freeSpaceGain(0.1, 7),
    channel.hornGain(30, 0.3),
    channel.patternPeakGain(1),
    channel.fromDb(3),
    channel.toDb(3),
    channel.stateEfficiency(states),
  ] satisfies number[],
  states: [
    channel.uniformStates(1),
    channel.stateNumbers(states, [3, 0.25]),
    channel.reflectionAmplitudes(lossy, found).slice(0, 4),
  ],
  obstacles: [
    channel.elementWorkObstacle(plain) satisfies string | null,
    channel.isOnAntenna(plain, plain.bs.position) satisfies boolean,
    channel.endsBehind({ ...plain, user: { ...plain.user, position: [-1, 0, 0] } }) satisfies channel.End[],
  ],
  constants: [channel.SPEED_OF_LIGHT, channel.SUM_TOLERANCE],
  // A limit may rise.
  limits: [
    channel.CHANNEL_LIMITS.visitedElements >= 25e6,
    channel.CHANNEL_LIMITS.exactAntennas >= 256,
    channel.CHANNEL_LIMITS.states >= 256,
  ],
};
