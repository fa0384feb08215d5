import {
  ActionButton,
  ConfirmButton,
  CortexProvider,
  Form,
  FormField,
  Input,
  Section,
  Switch,
} from '@cortexui/components';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, waitFor } from 'storybook/test';

const refund = (
  <Section id="refunds" title="Refund order 1042" entity="order" entityId={1042}>
    <Form id="refund" onAction={() => new Promise((resolve) => setTimeout(resolve, 800))}>
      <FormField name="amount" label="Amount" required>
        <Input type="number" min={1} />
      </FormField>
      <FormField name="pin" label="Manager PIN" sensitive>
        <Input inputMode="numeric" />
      </FormField>
      <Switch name="restock" label="Return to stock" />
      <ConfirmButton
        type="submit"
        action="refund-order"
        label="Refund"
        variant="danger"
        sideEffects={['Returns the payment', 'Emails the customer']}
        confirm={{ title: 'Refund this order?', message: 'It cannot be undone.' }}
      />
    </Form>
  </Section>
);

const meta = {
  title: 'Agents/CortexProvider',
  component: CortexProvider,
  args: { children: refund },
  argTypes: { children: { control: false } },
  // A page has one runtime, so each story gets a frame of its own.
  parameters: { docs: { story: { inline: false, height: '520px' } } },
} satisfies Meta<typeof CortexProvider>;

export default meta;
type Story = StoryObj<typeof meta>;

/** An agent submits the form. The call waits until you answer. */
export const AsksAPerson: Story = {
  play: async () => {
    void window.__CORTEX_UI__.submit('refund', { amount: 40, pin: '918273', restock: true });
    await waitFor(() => expect(screen.getByRole('alertdialog')).toBeVisible());
    await expect(screen.getByRole('alertdialog')).toHaveTextContent('[redacted]');
  },
};

export const NarrowScreen: Story = { ...AsksAPerson, globals: { viewport: { value: 'mobile1' } } };

export const Translated: Story = {
  ...AsksAPerson,
  args: {
    messages: {
      guardTitle: 'Darf ein Agent das tun?',
      guardAction: 'Aktion',
      guardRecord: 'Datensatz',
      guardRisk: 'Risiko',
      guardRiskLevel: (risk) =>
        ({ none: 'Keines', low: 'Gering', medium: 'Mittel', high: 'Hoch', critical: 'Kritisch' })[risk],
      guardSideEffects: 'Folgen',
      guardChecked: (checked) => (checked ? 'Ja' : 'Nein'),
      guardAllow: 'Erlauben',
      guardDecline: 'Ablehnen',
    },
  },
};

/** `allow` is asked before every step. This policy lets agents fill in forms, and never send them. */
export const WithAPolicy: Story = {
  args: { allow: (request) => request.type === 'fill' },
  play: async () => {
    const outcome = await window.__CORTEX_UI__.submit('refund', { amount: 40 });
    await expect(outcome).toMatchObject({ status: 'refused', code: 'not-allowed' });
  },
};

/** The same button, also described in AXAG and MX. */
export const Dialects: Story = {
  args: {
    dialects: ['axag', 'mx'],
    children: (
      <ActionButton action="archive-order" label="Archive" entity="order" actionType="mutate" risk="low" />
    ),
  },
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('button')).toHaveAttribute('axag-intent', 'order.archive');
    await expect(canvas.getByRole('button')).toHaveAttribute('data-state', 'idle');
  },
};
