import { Slot } from 'radix-ui';
import { createContext, use, useId, useMemo } from 'react';
import { useController } from 'react-hook-form';

// Parts in the manner of shadcn/ui's `form.tsx`, with the one line that docs/existing-app.md adds.

const FieldContext = createContext(null);

export function FormField({ render, ...options }) {
  const controller = useController(options);
  const id = useId();
  const { name } = options;
  const { error } = controller.fieldState;
  const shared = useMemo(() => ({ id, name, error }), [id, name, error]);
  return <FieldContext value={shared}>{render(controller)}</FieldContext>;
}

const useFormField = () => use(FieldContext);

export const FormLabel = ({ children }) => <label htmlFor={useFormField().id}>{children}</label>;

export function FormControl(props) {
  const { name, id, error } = useFormField();
  return (
    <Slot.Root
      data-ai-field-name={name}
      id={id}
      aria-invalid={Boolean(error)}
      aria-describedby={`${id}-message`}
      {...props}
    />
  );
}

export function FormMessage() {
  const { id, error } = useFormField();
  return error && <p id={`${id}-message`}>{error.message}</p>;
}
