import { AgentMeta, AgentNote, JsonLd, Section } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const product = (name) => ({ '@context': 'https://schema.org', '@type': 'Product', name });

describeConformance(AgentMeta, { render: () => <AgentMeta />, element: null });
describeConformance(AgentNote, {
  render: (props) => <AgentNote {...props}>Prices exclude tax.</AgentNote>,
  element: 'span',
});
describeConformance(JsonLd, {
  render: (props) => <JsonLd data={product('Desk')} {...props} />,
  element: 'script',
  contractProps: false,
});

it('puts the tags that AgentMeta is given in the head, and takes them away', () => {
  const tags = () =>
    [...document.head.querySelectorAll('meta[name^=mx],link[rel=llms-txt],link[rel=alternate]')].map((tag) =>
      ['name', 'content', 'rel', 'type', 'href'].flatMap((name) => tag.getAttribute(name) ?? []).join(' '),
    );
  const { rerender } = render(
    <AgentMeta
      contentPolicy="restricted"
      attribution="required"
      jurisdictionRestriction="EU"
      llmsTxt="/llms.txt"
      agentsJson="/agents.json"
      instructions="/agent-instructions.md"
    />,
  );
  expect(tags()).toEqual([
    'mx:content-policy restricted',
    'mx:attribution required',
    'mx:jurisdiction-restriction EU',
    'llms-txt /llms.txt',
    'alternate application/json /agents.json',
    'alternate text/markdown /agent-instructions.md',
  ]);
  rerender(<AgentMeta attribution="requested" />);
  expect(tags()).toEqual(['mx:attribution requested']);
});

it('gives a note to agents and not to people', () => {
  render(
    <>
      <AgentNote>Prices exclude tax.</AgentNote>
      <Section id="admin" aiHidden>
        <AgentNote>Not for agents.</AgentNote>
      </Section>
    </>,
  );
  expect(screen.getByText('Prices exclude tax.')).not.toBeVisible();
  expect(createAgent().snapshot().notes).toEqual(['Prices exclude tax.']);
});

it.each(['</script><b>bold</b>', '<!--<script>', '</SCRIPT >-->', 'a & b \u2028 "c" \\ 😀'])(
  'keeps %j as text in JSON-LD',
  (name) => {
    const data = { ...product(name), [name]: 1 };
    const html = renderToString(
      <>
        <JsonLd data={data} />
        <p>After</p>
      </>,
    );
    const { body } = new DOMParser().parseFromString(`<body>${html}`, 'text/html');
    expect([...body.children].map((child) => child.localName)).toEqual(['script', 'p']);
    expect(JSON.parse(body.firstChild.textContent)).toEqual(data);
  },
);

it('says what is wrong when JsonLd is given text', () => {
  expect(() => renderToString(<JsonLd data="{}" />)).toThrow(
    'JsonLd needs an object as its data, but got string',
  );
});
