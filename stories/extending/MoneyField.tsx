import { FieldBase } from '@cortexui/primitives';
import { useId } from 'react';

interface MoneyFieldProps {
  name: string;
  label: string;
  currency: string;
  required?: boolean;
}

export function MoneyField({ name, label, currency, required = false }: MoneyFieldProps) {
  const inputId = useId();
  return (
    <FieldBase
      className="field"
      data-ai-id={name}
      data-ai-field-type="number"
      data-ai-field-format="currency"
      data-ai-required={required}
      data-ai-currency={currency}
    >
      <label htmlFor={inputId}>
        {label} ({currency})
      </label>
      <input id={inputId} name={name} type="number" min="0" step="0.01" required={required} />
    </FieldBase>
  );
}
