import { expectedName, joinNames } from '@roscatalog/models';
import type { Section } from '../plan.ts';
import type { Bridge } from './bridge.ts';
import { element, setText } from './element.ts';
import { Feed } from './feed.ts';
import { createForm } from './form.ts';
import type { Span } from './history.ts';
import { createSetting } from './setting.ts';
import type { Drawn } from './source.ts';

/** The styles hide it while its lists are empty. */
function part(title: string, ...content: HTMLElement[]): HTMLElement {
  return element('div', { className: 'part' }, element('h3', {}, title), ...content);
}

/** One node, through one bridge. On a page with others, only the keys that start with its id are its own. */
export function createSection(
  section: Section,
  bridge: Bridge,
  isAlone: boolean,
): { element: HTMLElement; draw: (span: Span) => void } {
  const feed = new Feed(section, bridge);
  const wanted = new Set<Drawn>();
  const prefix = isAlone ? '' : `${section.id}.`;
  const name = createSetting('Node name', `${prefix}name`, section.name, follow);
  const namespace = createSetting('Namespace', `${prefix}namespace`, section.namespace, follow);
  const heading = element('h2');
  const notice = element('p', { className: 'notice', role: 'status' });
  const forms = section.inputs.map((input) => ({
    input,
    ...createForm(input, section.ros, (message) => bridge.publish(feed.placed(input.topic), message)),
  }));
  const inputs = element('fieldset', {}, ...forms.map((form) => form.element));
  let fault: string | undefined;

  function follow(): void {
    const node = { name: name.input.value, namespace: joinNames('/', namespace.input.value) };
    const [ofName, ofNamespace] = [
      expectedName('node', node.name, section.ros),
      expectedName('namespace', node.namespace, section.ros),
    ];
    fault = ofName ? `A node's name has ${ofName}.` : ofNamespace && `A namespace has ${ofNamespace}.`;
    feed.follow(fault ? undefined : node, wanted);
    inputs.disabled = fault !== undefined;
    setText(heading, joinNames(node.namespace, node.name));
    for (const form of forms)
      setText(form.name, fault ? form.input.topic.name : feed.placed(form.input.topic).name);
  }

  function switchOf(drawn: Drawn): HTMLElement {
    const box = element('input', { type: 'checkbox' });
    box.addEventListener('change', () => {
      if (box.checked) wanted.add(drawn);
      else wanted.delete(drawn);
      for (const each of [...drawn.plots, ...drawn.lanes]) each.element.hidden = !box.checked;
      follow();
    });
    for (const each of [...drawn.plots, ...drawn.lanes]) each.element.hidden = true;
    return element(
      'li',
      {},
      element(
        'label',
        {},
        box,
        ' Listen to ',
        element('code', {}, drawn.source.title),
        ', whose messages may be large',
      ),
    );
  }

  function noticeOf(): string {
    if (fault !== undefined || !section.status || feed.isTold || bridge.state !== 'connected')
      return fault ?? '';
    return `Nothing comes on ${feed.placed(section.status.topic).name}. Is the node running, with this name and namespace?`;
  }

  const [plots, lanes] = [
    feed.sources.flatMap((each) => each.plots),
    feed.sources.flatMap((each) => each.lanes),
  ];
  const shown = element(
    'div',
    {},
    part('State machines', feed.machines.element),
    part('Formulas', feed.formulas.element),
    part(
      'Values',
      element('ul', { className: 'lanes' }, ...lanes.map((lane) => lane.element)),
      element('div', { className: 'plots' }, ...plots.map((plot) => plot.element)),
      element(
        'ul',
        { className: 'switches' },
        ...feed.sources.filter(({ source }) => source.isBulky).map(switchOf),
      ),
    ),
  );
  const tags = [section.from, `ROS ${section.ros}`].map((text) =>
    element('span', { className: 'tag' }, text),
  );
  follow();
  return {
    element: element(
      'section',
      { ariaLabel: section.id },
      element(
        'div',
        { className: 'title' },
        heading,
        ...tags,
        element('div', { className: 'settings' }, name.element, namespace.element),
      ),
      element('p', { className: 'prose muted' }, section.description),
      notice,
      element('div', { className: 'columns' }, shown, ...(forms.length > 0 ? [part('Inputs', inputs)] : [])),
    ),
    draw(span) {
      feed.expire();
      setText(notice, noticeOf());
      for (const each of [feed.machines, feed.formulas, ...lanes, ...plots]) each.draw(span);
    },
  };
}
