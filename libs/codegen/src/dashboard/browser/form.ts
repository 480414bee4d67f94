import type { RosVersion } from '@roscatalog/models';
import type { FormField, Input } from '../plan.ts';
import { element } from './element.ts';
import { readField } from './read-field.ts';

/** A form with more fields starts folded. */
const MOST_OPEN = 8;

type Message = Record<string, unknown>;

/** Without prototypes, since a field may be called `__proto__`. */
function withValue(message: unknown, [step, ...rest]: string[], value: unknown): unknown {
  if (step === undefined) return value;
  const holder = (message ?? Object.create(null)) as Message;
  holder[step] = withValue(holder[step], rest, value);
  return holder;
}

function controlOf({ type, initial }: FormField): HTMLInputElement {
  if (type === 'bool') return element('input', { type: 'checkbox', checked: initial === 'true' });
  const placeholder = type.endsWith(']')
    ? '[ ]'
    : type.includes('/')
      ? '{ }'
      : type.includes('string')
        ? ''
        : '0';
  return element('input', { value: initial ?? '', placeholder, spellcheck: false, autocomplete: 'off' });
}

/** `publish` says what became of the message. `name` is where the topic's full name is shown. */
export function createForm(
  { topic, fields }: Input,
  ros: RosVersion,
  publish: (message: unknown) => Promise<boolean>,
): { element: HTMLElement; name: HTMLElement } {
  const controls = fields.map((field) => ({
    field,
    name: field.path.join('.') || 'message',
    control: controlOf(field),
  }));
  const name = element('code');
  const outcome = element('output');
  const form = element(
    'form',
    { ariaLabel: `Publish to ${topic.name}` },
    ...controls.map(({ field, name, control }) =>
      element(
        'label',
        {},
        element('code', {}, name),
        control,
        element('small', {}, [field.type, field.unit].filter(Boolean).join(', ')),
      ),
    ),
    element('p', {}, element('button', {}, 'Publish'), outcome),
  );
  const tell = (text: string, isFault: boolean): void => {
    outcome.value = text;
    outcome.className = isFault ? 'fault' : '';
  };

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    let message: unknown;
    for (const { field, name, control } of controls) {
      const read = readField(
        control.type === 'checkbox' ? String(control.checked) : control.value,
        field.type,
        ros,
      );
      if ('expected' in read) {
        tell(`Not sent: ${name} takes ${read.expected}.`, true);
        control.focus();
        return;
      }
      if (read.value !== undefined) message = withValue(message, field.path, read.value);
    }
    tell('Sending…', false);
    void publish(message ?? {}).then((isSent) => {
      tell(
        isSent ? `Sent at ${new Date().toLocaleTimeString()}.` : 'Not sent: there is no connection.',
        !isSent,
      );
    });
  });
  const summary = element('summary', {}, name, element('small', {}, topic.type));
  return {
    element: element('details', { className: 'input', open: fields.length <= MOST_OPEN }, summary, form),
    name,
  };
}
