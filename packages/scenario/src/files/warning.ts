/** A doubt about a file that was read all the same. */
export interface FileWarning {
  readonly code: "table-suspect" | "order-assumed";
  /** Whole sentences, which name the file and say what to do. */
  readonly message: string;
}
