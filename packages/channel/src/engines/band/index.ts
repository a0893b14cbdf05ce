export { createFrequencyResponse, type FrequencyResponse } from "./frequency-response.js";
