import { relative, resolve, sep } from 'node:path';
import { UiException, type SourceLocation } from '../core/errors.js';

export type Severity = 'error' | 'warning';

export interface Finding {
  /** From the current folder. */
  file: string;
  line: number;
  column: number;
  severity: Severity;
  message: string;
}

/** What an application that comes from ZK still lacks. Each entry is also a finding. */
export interface LeftToPort {
  classes: string[];
  /** As `file:line:column`. */
  scripts: string[];
  elements: string[];
}

export interface Report {
  pages: number;
  findings: Finding[];
  leftToPort: LeftToPort;
}

function shown(file: string): string {
  const path = relative('.', file);
  return path.startsWith('..') ? file : path.replaceAll(sep, '/');
}

/** Collects what is found under one web root. A mistake that several pages lead to is kept once. */
export class Findings {
  readonly all = new Map<string, Finding>();
  readonly toPort = { classes: new Set<string>(), scripts: new Set<string>(), elements: new Set<string>() };

  constructor(private readonly root: string) {}

  error(location: SourceLocation, message: string): void {
    this.add('error', location, message);
  }

  warning(location: SourceLocation, message: string): void {
    this.add('warning', location, message);
  }

  /** Runs a part of the framework, and notes its refusal. */
  attempt<T>(location: SourceLocation, work: () => T): T | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UiException)) throw error;
      this.error(error.location ?? location, error.reason);
      return null;
    }
  }

  fileOf(location: SourceLocation): string {
    return shown(resolve(this.root, location.file));
  }

  private add(severity: Severity, location: SourceLocation, message: string): void {
    const { line, column } = location;
    const file = this.fileOf(location);
    this.all.set(`${file}:${line}:${column} ${message}`, { file, line, column, severity, message });
  }
}
