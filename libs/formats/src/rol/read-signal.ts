import { capitalised, parseScalar } from '@roscatalog/models';
import type { NodeDraft } from './node-draft.ts';
import type { Call } from './parse.ts';
import type { Translator } from './translate.ts';

const OPTIONS = ['rosTopic', 'rosType', 'rosFlow', 'rosQueueSize', 'bits', 'onNew', 'onChange'];
const FLOWS = ['incoming', 'outgoing', 'bidirectional'];

/** Reads `Signals(…)`. Gives the step that makes its ports, which has to wait until all uses of it are known. */
export function readSignal(name: string, form: Call, draft: NodeDraft, translator: Translator): () => void {
  const { forms } = draft;
  forms.checkOptions(form, OPTIONS, ['rosTransportHints']);
  const { rosTopic, rosType, rosFlow, rosQueueSize, bits, onNew, onChange } = Object.fromEntries(
    form.options,
  );
  const [written] = form.arguments;
  if (!rosTopic)
    return forms.refuse(
      form,
      `the signal ${name} has no rosTopic`,
      'give it one, or make it a plain variable',
    );
  const inner = rosType
    ? forms.messageType(rosType)
    : written
      ? forms.type(written, bits)
      : forms.refuse(form, `the signal ${name} has no type`, 'write Signals(Reals, …), or give a rosType');
  const isMessage = inner.includes('/');
  const type = isMessage ? inner : `std_msgs/msg/${capitalised(inner).replace('Uint', 'UInt')}`;
  const [topic, flow] = [forms.text(rosTopic, 'string'), rosFlow && forms.text(rosFlow, 'string')];
  if (rosFlow && !FLOWS.includes(flow ?? ''))
    forms.refuse(rosFlow, `rosFlow cannot be ${flow ?? ''}`, `write ${FLOWS.join(' or ')}`);
  const depth = rosQueueSize ? parseScalar(forms.text(rosQueueSize, 'number')) : 10;

  const path = ['artifact', 'signals', name];
  draft.add(path, { topic, ...(!isMessage && { field: 'data' }) }, form);
  draft.append([...path, 'onNew'], translator.statements(onNew));
  draft.append([...path, 'onChange'], translator.statements(onChange));

  // As in RoL, what the node does with it decides, and rosFlow only if it does nothing.
  return () => {
    const [isAssigned, isRead] = [
      translator.assigned.has(name),
      translator.read.has(name) || Boolean(onNew ?? onChange),
    ];
    const isIdle = !isAssigned && !isRead;
    const ports = {
      subscribers: isIdle ? flow !== 'outgoing' : isRead,
      publishers: isIdle ? flow === 'outgoing' || flow === 'bidirectional' : isAssigned,
    };
    for (const [kind] of Object.entries(ports).filter(([, isNeeded]) => isNeeded)) {
      const other = draft.get(['artifact', kind, topic, 'type']) ?? type;
      if (other !== type)
        forms.refuse(form, `another signal has ${topic} with another type`, 'give both one type');
      draft.set(['artifact', kind, topic], { qos: { depth } }, rosTopic);
      draft.set(['artifact', kind, topic, 'type'], type, rosType ?? written ?? form);
    }
  };
}
