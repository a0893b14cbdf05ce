import type { KernelOptions } from "@xlirs/channel";

/** Options for work that can take long. */
export interface WorkOptions extends KernelOptions {
  /** Called between steps with the share of the work that is done, from 0 to 1. For a search that is an estimate. */
  readonly onProgress?: (share: number) => void;
}
