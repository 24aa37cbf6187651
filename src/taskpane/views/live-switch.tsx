import { Switch } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { usePane, useSession } from './session-context';

export default function LiveSwitch(): ReactElement {
  const { live } = useSession();
  const isOn = usePane((state) => state.live !== null);
  return (
    <Switch
      label="Live"
      labelPosition="before"
      title="The profit and the bottlenecks follow each edit. Nothing is written."
      checked={isOn}
      onChange={(_, { checked }) => live.switch(checked)}
    />
  );
}
