import { Button as BaseButton } from '@base-ui/react/button';
import { ActionButton, Section } from '@cortexui/components';
import { Button as SdkButton } from '@ui-sdk/react/button';
import { Button as AriaButton } from 'react-aria-components';
import { range, render, time } from './render.js';

const COUNT = 2000;
const names = range(COUNT).map((index) => `act-${index}`);
const handle = () => {};

const Plain = (props) => <button {...props} />;

/** A peer is handed, ready made, the attributes that `ActionButton` works out for itself. */
const withAttributes = (Button) => () => (
  <section>
    {names.map((name) => (
      <Button
        key={name}
        type="button"
        className="cx-button cx-button-primary"
        data-ai-role="action"
        data-ai-id={name}
        data-ai-action={name}
        data-ai-state="idle"
        data-ai-section="list"
        data-ai-entity="user"
        data-ai-entity-id="7"
        onClick={handle}
      >
        Act
      </Button>
    ))}
  </section>
);

const lists = {
  plain: withAttributes(Plain),
  CortexUI: () => (
    <Section id="list" entity="user" entityId="7">
      {names.map((name) => (
        <ActionButton key={name} action={name} onAction={handle}>
          Act
        </ActionButton>
      ))}
    </Section>
  ),
  '@base-ui/react': withAttributes(BaseButton),
  '@ui-sdk/react': withAttributes(SdkButton),
  'react-aria-components': withAttributes(AriaButton),
};

export function mount(contender) {
  const List = lists[contender];
  let unmount;
  const elapsed = time(() => {
    unmount = render(<List />);
    return document.getElementsByTagName('button').length;
  }, COUNT);
  unmount();
  return elapsed;
}
