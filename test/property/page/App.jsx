import { Modal } from '@cortexui/components';
import { useEffect, useState } from 'react';
import { Note, Profile } from './forms.jsx';
import { People } from './People.jsx';

/** `hands` gets what a person can do that is not a click on one of these controls, and what they see. */
export function App({ app, server, hands }) {
  const [record, open] = useState('ann');
  const [edited, edit] = useState();
  useEffect(
    () => void Object.assign(hands, { open, record, closeDialog: () => edit(undefined) }),
    [hands, record],
  );
  return (
    <>
      <People app={app} server={server} hands={hands} onEdit={edit} />
      <Profile id="profile" record={record} app={app} server={server} />
      <Note record={record} app={app} server={server} />
      {edited && (
        <Modal open id="edit" title="Edit" onClose={() => edit(undefined)}>
          <Profile id="edit-profile" record={edited} app={app} server={server} />
        </Modal>
      )}
    </>
  );
}
