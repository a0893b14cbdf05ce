export { whyNoChannels, type ChannelArrays, type ChannelInput } from "./arrays.js";
export { createChannels, type Channels } from "./channels.js";
export type { ChannelUser, Precoding, Score } from "./score.js";
export { reflectionsOf } from "./reflections.js";
export { sceneChannels, type SceneChannels } from "./scene-channels.js";
