import { FileInput, FormField, Popover } from '@cortexui/components';
import { useState } from 'react';
import { useApi } from '../data/useApi.js';
import { announce } from '../layout/announce.js';

/** A field that saves itself: it uploads as soon as it has a file, and an agent's `fill` waits for that. */
export function AttachNote({ orderId, onChange }: { orderId: number; onChange: () => Promise<void> }) {
  const api = useApi();
  const [progress, setProgress] = useState<number>();

  async function upload([file]: File[]) {
    await api.setDeliveryNote(orderId, file, setProgress).finally(() => setProgress(undefined));
    await onChange();
    announce(file ? `${file.name} was attached.` : 'The delivery note was removed.');
  }

  return (
    <Popover action="attach-delivery-note" label="Attach delivery note…" align="end">
      <FormField name="deliveryNote" label="Signed delivery note">
        <FileInput accept=".pdf,.jpg,.png" maxSize={5_000_000} progress={progress} onValueChange={upload} />
      </FormField>
    </Popover>
  );
}
