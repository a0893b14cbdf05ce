import { connectControls } from "./controls/controls.js";
import { connectEditor } from "./input/editor.js";
import { PRESETS } from "./input/presets.js";
import { connectToolbar } from "./input/toolbar.js";
import { connectContribution } from "./results/contribution.js";
import { connectPictures } from "./results/pictures.js";
import { connectResults } from "./results/results.js";
import { connectTarget } from "./results/target.js";
import { connectScene } from "./scene/scene.js";
import { createStore } from "./store.js";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/inputs.css";
import "./styles/results.css";
import "./styles/scene.css";
import { createTheme } from "./theme.js";

const [store, theme] = [createStore(PRESETS[0]), createTheme()];
// Results listen first, so that the worker computes while the page draws the scene.
connectResults(store, theme);
connectScene(store);
connectControls(store);
connectTarget(store);
connectContribution(store, theme);
connectPictures(store, theme);
connectEditor(store);
connectToolbar(store);
