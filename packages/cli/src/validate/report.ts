import { oneLine, percent, plural } from '../cli/terminal.js';
import type { PageCheck, PageFinding } from '../page/check.js';

export type PlacedFinding = { page: string; column?: number } & PageFinding;

/** What `--format json` prints. */
export interface Report {
  valid: boolean;
  /** Why it failed, where no finding says so. */
  message?: string | undefined;
  pages: number;
  /** How many JSX and TSX files were checked, if any. */
  sourceFiles?: number | undefined;
  /** Whether a limit left pages unchecked. */
  incomplete: boolean;
  errors: number;
  warnings: number;
  coverage: { controls: number; withContract: number };
  findings: PlacedFinding[];
}

interface Run {
  checks: PageCheck[];
  sources: Omit<PageCheck, 'findings'>[];
  findings: PlacedFinding[];
  incomplete: boolean;
  strict: boolean;
}

const countRead = (pages: number, sourceFiles = 0) =>
  [
    pages > 0 || sourceFiles === 0 ? plural(pages, 'page') : '',
    sourceFiles > 0 ? plural(sourceFiles, 'source file') : '',
  ]
    .filter(Boolean)
    .join(' and ');

export function toReport({ checks, sources, findings, incomplete, strict }: Run): Report {
  const sum = (key: 'controls' | 'covered' | 'annotated') =>
    [...checks, ...sources].reduce((count, check) => count + check[key], 0);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  let message: string | undefined;
  if (sum('annotated') === 0) {
    const fix =
      sources.length > 0
        ? 'Add some with cortexui annotate.'
        : 'If a script renders the app, give its URL; if it needs a sign-in, add --storage-state.';
    message = `Nothing to check: no data-ai-* or axag-* attribute in ${countRead(checks.length, sources.length)}. ${fix}`;
  } else if (strict && incomplete)
    message = 'Not every page was checked in full, which --strict does not allow.';
  return {
    valid: message === undefined && (strict ? findings.length : errors) === 0,
    message,
    pages: checks.length,
    sourceFiles: sources.length || undefined,
    incomplete,
    errors,
    warnings: findings.length - errors,
    coverage: { controls: sum('controls'), withContract: sum('covered') },
    findings,
  };
}

export function toText({
  findings,
  pages,
  sourceFiles,
  errors,
  warnings,
  coverage,
  message,
}: Report): string {
  const { controls, withContract } = coverage;
  return [
    ...findings.map((finding) =>
      [
        `${[finding.page, finding.line, finding.column].filter(Boolean).join(':')}  ${finding.severity}  ${finding.code}`,
        `  ${finding.element}`,
        `  ${finding.message}`,
        `  Fix: ${finding.fix}`,
      ]
        .map(oneLine)
        .join('\n'),
    ),
    [
      `${plural(errors, 'error')} and ${plural(warnings, 'warning')} in ${countRead(pages, sourceFiles)}.`,
      controls > 0
        ? `Coverage: ${percent(withContract, controls)} (${withContract} of ${plural(controls, 'control')} with a contract).`
        : [],
      message ?? [],
    ]
      .flat()
      .join('\n'),
  ].join('\n\n');
}
