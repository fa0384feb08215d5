import { ActionButton, Form, FormField, NumberInput } from '@cortexui/components';
import { z } from 'zod';
import { Money } from '../display/Money.js';
import type { Product } from '../server/records.js';

const schema = z
  .record(z.string(), z.number().optional())
  .refine((quantities) => Object.values(quantities).some(Boolean), 'Order at least one item.');

interface ItemsStepProps {
  products: Product[];
  onQuantityChange: (sku: string, quantity: number) => void;
  onBack: () => void;
  onDone: () => void;
}

export function ItemsStep({ products, onQuantityChange, onBack, onDone }: ItemsStepProps) {
  return (
    <Form
      id="items-step"
      description="Step 2 of a new order: how many of each product."
      schema={schema}
      onAction={onDone}
    >
      {products.map(({ sku, name, unit, priceCents }) => (
        <FormField
          key={sku}
          name={sku}
          label={name}
          className="bo-product"
          hint={
            <>
              <bdi>{unit}</bdi> · <Money cents={priceCents} label={name} />
            </>
          }
        >
          <NumberInput
            step={1}
            min={0}
            max={999}
            placeholder="0"
            onValueChange={(quantity) => onQuantityChange(sku, Math.floor(quantity ?? 0))}
          />
        </FormField>
      ))}
      <div className="bo-buttons">
        <ActionButton
          action="back-to-customer"
          label="Back"
          variant="secondary"
          actionType="navigate"
          onAction={onBack}
        />
        <ActionButton type="submit" action="choose-items" label="Continue" actionType="navigate" />
      </div>
    </Form>
  );
}
