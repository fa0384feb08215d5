// Storybook compiles its own interface with the classic JSX runtime, which needs `React` in scope.
import React, { useEffect, useState, type ReactElement } from 'react';
import { useChannel } from 'storybook/manager-api';
import { styled } from 'storybook/theming';
import { POINT, REPORT, REQUEST, type ContractReport } from './report.js';

const MOST_SHOWN = 500;

const Summary = styled.p(({ theme }) => ({
  margin: 0,
  padding: '10px 16px',
  borderBottom: `1px solid ${theme.appBorderColor}`,
  color: String(theme.textMutedColor),
}));

const Tree = styled.ul(({ theme }) => {
  const tone = (light: string, dark: string) => (theme.base === 'dark' ? dark : light);
  return {
    margin: 0,
    padding: '6px 0',
    listStyle: 'none',
    font: `12px / 20px ${theme.typography.fonts.mono}`,
    li: {
      padding: '2px 16px',
      overflowWrap: 'anywhere',
      '&:hover': { background: theme.background.hoverable },
    },
    span: { display: 'inline-block', marginLeft: '1ch', color: String(theme.textMutedColor) },
    q: { quotes: `'"' '"'`, whiteSpace: 'pre-wrap', color: tone('#2f55d4', '#8ca8ff') },
    p: { margin: '2px 0', paddingLeft: 8, borderLeft: '2px solid', fontFamily: theme.typography.fonts.base },
    '.error': { color: tone('#bd2430', '#ff9499') },
    '.warning': { color: tone('#855300', '#f0bd5e') },
  };
});

const count = (total: number, noun: string) => `${total} ${noun}${total === 1 ? '' : 's'}`;

function summarize(report: ContractReport) {
  if (report.length === 0) return 'This story has no data-ai-* attributes.';
  const findings = report.flatMap((node) => node.findings);
  const errors = findings.filter(({ level }) => level === 'error').length;
  const cut =
    report.length > MOST_SHOWN ? ` Past the first ${MOST_SHOWN}, only those with findings are shown.` : '';
  return `${errors > 0 ? 'Not valid' : 'Valid'}: ${count(errors, 'error')} and ${count(findings.length - errors, 'warning')} in ${count(report.length, 'element')}.${cut}`;
}

/** The live `data-ai-*` tree of the current story, with each finding under its element. */
export function ContractPanel(): ReactElement {
  const [report, setReport] = useState<ContractReport>([]);
  const emit = useChannel({ [REPORT]: setReport });
  useEffect(() => emit(REQUEST), [emit]);

  return (
    <section aria-label="Contract">
      <Summary>{summarize(report)}</Summary>
      <Tree onPointerLeave={() => emit(POINT, -1)}>
        {report.map(
          ({ depth, tag, attributes, findings }, index) =>
            (index < MOST_SHOWN || findings.length > 0) && (
              <li
                key={index}
                style={{ paddingLeft: 16 + depth * 20 }}
                onPointerEnter={() => emit(POINT, index)}
              >
                <b>{tag}</b>
                {attributes.map(([name, text]) => (
                  <span key={name}>
                    {name}=<q>{text}</q>
                  </span>
                ))}
                {findings.map(({ level, code, message, fix }) => (
                  <p key={message} className={level}>
                    <b>
                      {level === 'error' ? 'Error' : 'Warning'} {code}.
                    </b>{' '}
                    {message} {fix}
                  </p>
                ))}
              </li>
            ),
        )}
      </Tree>
    </section>
  );
}
