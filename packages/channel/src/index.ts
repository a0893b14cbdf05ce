export { arrayResponse, steeringBeam } from "./antennas/beams.js";
export { channelColumn, channelMatrix, rankOneChannelMatrix, type RowBlock } from "./antennas/channel-matrix.js";
export { ComplexMatrix } from "./antennas/complex-matrix.js";
export { optimizeBeam, type BeamOptimum, type ChannelRank } from "./antennas/optimize-beam.js";
export { stateEfficiency } from "./cells/hull.js";
export { stateNumbers, uniformStates } from "./cells/states.js";
export { bsChannel, elementPowerGain, endsBehind, userChannel, withOneAntenna, type End } from "./channels.js";
export { checkLink, isOnAntenna } from "./check-link.js";
export type { ComplexVector } from "./complex.js";
export { idealized, type Configuration } from "./configuration.js";
export { configure } from "./configure.js";
export { createLink, type LinkOptions, type SurfaceOptions, type TerminalOptions } from "./create-link.js";
export { directChannel, directSnr } from "./direct-path.js";
export { directSumSnr, estimateSnr, exactSnr, rankOneSnr, SUM_TOLERANCE, type SnrEstimate } from "./exact-snr.js";
export type { KernelName, KernelOptions } from "./kernel/kernel.js";
export { CHANNEL_LIMITS } from "./limits.js";
export type { Aperture, BaseStation, CellState, Link, Power, Surface, Terminal, TerminalPattern } from "./link.js";
export {
  effectiveAperture,
  elementGain,
  elementPeakGain,
  freeSpaceGain,
  hornGain,
  patternPeakGain,
} from "./pattern.js";
export { createProbe, createTuner, wavelengthResponse } from "./response.js";
export { bestPhases, reflectionAmplitudes, settingSnr, type CellSetting, type Setting } from "./setting.js";
export { cophasedSummand, type Summand } from "./summand.js";
export { fromDb, SPEED_OF_LIGHT, toDb } from "./units.js";
export { elementWorkObstacle } from "./work.js";
