import { note } from "../terminal/streams.js";

/** Runs `save`. If that fails, `print` puts the result on standard output before the failure is thrown again. */
export async function saveOrPrint(save: () => Promise<void>, print: () => void): Promise<void> {
  try {
    await save();
  } catch (error) {
    note("The result could not be saved, so it goes to standard output.");
    try {
      print();
    } catch {
      // The failure to save is the one to report.
    }
    throw error;
  }
}
