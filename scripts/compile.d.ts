export interface Build {
  readonly folder: string;
  readonly binary: string;
  remove(): void;
}

export function temporaryBuild(): Promise<Build>;
