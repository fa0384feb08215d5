import { JsonLd } from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';

export default { title: 'Agents/JsonLd', component: JsonLd } satisfies Meta;

/** It shows nothing: it is a `script` of data, in which any text stays text. */
export const Product: StoryObj = {
  render: () => (
    <JsonLd
      data={{
        '@context': 'https://schema.org',
        '@type': 'Product',
        name: 'The </script> mug',
        offers: { '@type': 'Offer', price: 12.5, priceCurrency: 'EUR' },
      }}
    />
  ),
  play: async ({ canvasElement }) => {
    const text = canvasElement.querySelector('script')?.textContent ?? '';
    await expect(JSON.parse(text)).toMatchObject({ name: 'The </script> mug' });
  },
};
