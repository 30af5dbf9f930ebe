import { memo, type ReactNode, type RefObject } from 'react';
import { useSay } from '../hooks';
import { Menu } from '../Menu';
import { uiText } from '../text';

interface Props {
  title: string;
  tools: ReactNode;
  figure: RefObject<HTMLElement | null>;
}

/** A chart's title, its own controls and its export. */
export const Caption = memo(function Caption({ title, tools, figure }: Props): ReactNode {
  const say = useSay(uiText);
  const save = (format: 'svg' | 'png') => () =>
    void import('./export').then(({ exportChart }) => figure.current && exportChart(figure.current, format));
  return (
    <figcaption className="bar">
      <h3>{title}</h3>
      {tools}
      <Menu
        label={say('exportOf', { title })}
        icon="download"
        items={() => [
          { label: say('svg'), run: save('svg') },
          { label: say('png'), run: save('png') },
        ]}
      />
    </figcaption>
  );
});
