/** A doubt about a file that was read all the same. */
export interface FileWarning {
  readonly code:
    | "table-suspect"
    | "order-assumed"
    | "panel-rescaled"
    | "row-skipped"
    | "data-unused"
    | "reference-impedance"
    | "beam-off-boresight"
    | "file-frequency";
  /** Whole sentences, which name the file and say what to do. */
  readonly message: string;
}

/** Takes a reader's doubts about a file. */
export type Warn = (warning: FileWarning) => void;
