export { accuracyWarnings, errorDb, isApproximate } from "./accuracy.js";
export { closedFormWarnings, rankOneWarnings } from "./formulas.js";
export { gainWarnings, rankOneGainWarnings } from "./gain.js";
export { nameList, positionWarnings, shadowWarnings } from "./position.js";
export { sceneWarnings } from "./scene.js";
export { distinctWarnings, settingWarnings } from "./setting.js";
