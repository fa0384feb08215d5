import { Switch } from '@cortexui/components';
import { Box } from '@cortexui/primitives';
import { lazy, Suspense, useState } from 'react';

const Inspector = lazy(async () => ({ default: (await import('@cortexui/components/inspector')).Inspector }));

/** Shows the page as an agent sees it. The Inspector is fetched on first use, and agents cannot see the switch. */
export function InspectorToggle() {
  const [isOn, setOn] = useState(false);
  return (
    <Box aiHidden className="bo-inspector-toggle">
      <Switch name="inspector" label="Inspector" checked={isOn} onValueChange={setOn} />
      <Suspense>{isOn && <Inspector defaultOpen />}</Suspense>
    </Box>
  );
}
