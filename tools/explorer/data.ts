/** What the build works out once, so that the page need not carry the libraries for it. */
export interface PageData {
  /** Highlighted HTML, by path. */
  readonly sources: Readonly<Record<string, string>>;
  /** The equation of each clause of `step`, from the comment above it. */
  readonly clauses: Readonly<Record<string, string>>;
  readonly map: MapLayout;
  /** The script that runs the checks. */
  readonly worker: string;
}

export interface MapLayout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly { id: string; x: number; y: number; width: number; height: number }[];
  readonly edges: readonly { from: string; to: string; path: string }[];
}
