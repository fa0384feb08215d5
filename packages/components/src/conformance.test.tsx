import { describeConformance } from '../../../test/conformance/describeConformance.js';
import { ActionButton } from './actions/ActionButton.js';
import { Entity } from './structure/Entity.js';
import { Screen } from './structure/Screen.js';
import { Section } from './structure/Section.js';

describeConformance(ActionButton, {
  states: [{ disabled: true, disabledReason: 'Locked' }],
  render: (props) => <ActionButton action="save" label="Save" {...props} />,
  element: 'button',
  contract: { role: 'action', id: 'save', action: 'save', state: 'idle' },
  inherits: true,
});

describeConformance(Screen, {
  states: [{ title: undefined, children: 'One' }, { children: 'Two' }],
  render: (props) => <Screen id="orders" title="Orders" {...props} />,
  element: 'main',
  contract: { role: 'screen', screen: 'orders' },
  opensScope: true,
});

describeConformance(Section, {
  states: [{ title: undefined, children: 'One' }, { children: 'Two' }],
  render: (props) => <Section id="totals" title="Totals" {...props} />,
  element: 'section',
  contract: { role: 'section', section: 'totals' },
  opensScope: true,
});

describeConformance(Entity, {
  states: [{ title: undefined, children: 'One' }, { children: 'Two' }],
  render: (props) => <Entity entity="user" entityId={1} title="User 1" {...props} />,
  element: 'div',
  contract: { entity: 'user', entityId: 1, role: undefined },
  opensScope: true,
});
