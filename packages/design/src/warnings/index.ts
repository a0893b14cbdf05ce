export { accuracyWarnings, errorDb, isApproximate } from "./accuracy.js";
export { closedFormWarnings, rankOneWarnings } from "./formulas.js";
export { gainWarnings, rankOneGainWarnings } from "./gain.js";
export { noReflectionWarnings } from "./no-reflection.js";
export { nameList, positionWarnings } from "./position.js";
export { sceneWarnings } from "./scene.js";
export { distinctWarnings, settingWarnings } from "./setting.js";
