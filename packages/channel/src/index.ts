export { CHANNEL_LIMITS } from "./limits.js";
export { ComplexMatrix } from "./math/complex-matrix.js";
export type { ComplexVector } from "./math/complex.js";
export type { DenseMatrix } from "./math/dense.js";
export { fromDb, SPEED_OF_LIGHT, toDb } from "./units.js";

// Scenes
export { checkScene } from "./scene/check-scene.js";
export {
  createScene,
  type PanelOptions,
  type SceneOptions,
  type StationOptions,
  type UserOptions,
} from "./scene/create-scene.js";
export { sceneFeatures, type Feature } from "./scene/features.js";
export type * from "./scene/scene.js";
export { forUser, itemIndex } from "./scene/select.js";

// Antennas, cells and propagation
export { arrayResponse } from "./antennas/array-response.js";
export { PATTERN_NAMES, patternGain, type PatternName } from "./antennas/patterns.js";
export { BORESIGHTS } from "./antennas/patterns/boresight.js";
export { stationPose } from "./antennas/pose.js";
export { effectiveAperture, elementGain, elementPeakGain, patternPeakGain } from "./cells/element.js";
export { stateEfficiency } from "./cells/hull.js";
export { responseRange, statesAt } from "./cells/response.js";
export { cellReflections, checkGiven, type CellSetting, type GivenCells } from "./cells/setting.js";
export { stateNumbers, uniformStates } from "./cells/states.js";
export { isShadedEvenly } from "./propagation/even-shade.js";
export { freeSpaceGain } from "./propagation/free-space.js";
export { sceneMatrices, type SceneMatrices } from "./propagation/matrices.js";
export { isInFrontOf } from "./propagation/source.js";
export { WALL_MATERIALS, wallsBetween, wallTransmission } from "./propagation/walls.js";

// Channels, and the engines behind them
export * from "./channels/index.js";
export * from "./engines/band/index.js";
export * from "./engines/field/index.js";
export type { KernelName, KernelOptions } from "./engines/kernel/kernel.js";
export { sceneContribution } from "./engines/sum/cophased.js";
export type { Summand } from "./engines/sum/summand.js";
export { SUM_TOLERANCE } from "./engines/sum/surface-sum.js";
export * from "./fading/index.js";

// One stream to one user
export type { StreamFigure } from "./stream/figure.js";
export { isPartlyInFront, litSurfaces, whyNoStream, type StreamNeed } from "./stream/refusals.js";
export type { ChannelRank } from "./stream/rank.js";
export { sceneDirectSnr, sceneSnr, type SceneConfiguration, type SceneSetting } from "./stream/setting.js";
export { solveStream, type StreamOptions, type StreamSolution } from "./stream/solve.js";

// The paper's single link
export { givenOfLink, whyNoLink, linkOfScene, linkSketch, sceneOfLink } from "./link/as-scene.js";
export { channelColumn, channelMatrix, rankOneChannelMatrix, type RowBlock } from "./link/channel-matrix.js";
export {
  bsChannel,
  directChannel,
  directSnr,
  elementPowerGain,
  endsBehind,
  hornGain,
  steeringBeam,
  userChannel,
  withOneAntenna,
  type End,
} from "./link/channels.js";
export { checkLink, isOnAntenna } from "./link/check-link.js";
export { configure, idealized, type Configuration } from "./link/configure.js";
export { createLink, type LinkOptions, type SurfaceOptions, type TerminalOptions } from "./link/create-link.js";
export {
  cophasedSummand,
  directSumSnr,
  estimateRankOneSnr,
  estimateSnr,
  exactSnr,
  rankOneSnr,
  type SnrEstimate,
} from "./link/exact-snr.js";
export type { BaseStation, Link, Surface, Terminal, TerminalPattern } from "./link/link.js";
export { optimizeBeam, type BeamOptimum } from "./link/optimize-beam.js";
export { createTuner, wavelengthResponse } from "./link/response-band.js";
export { createProbe } from "./link/response.js";
export { bestPhases, reflectionAmplitudes, settingOfLink, settingSnr, type Setting } from "./link/setting.js";
export { elementWorkObstacle } from "./link/work.js";
