/** One node that a library gives BehaviorTree.CPP's factory. */
export interface Registration {
  tag: string;
  className: string;
  /** The text that its builder gives the constructor, which names an action or a service. */
  given: string | undefined;
  line: number;
}

const REGISTERS = /\bregister(NodeType|Builder)\s*<\s*([\w:]+)\s*>\s*\(\s*"(\w+)"/g;
const BUILDS = /\bmake_unique\s*<\s*([\w:]+)\s*>\s*\(\s*\w+\s*,\s*"([^"\n]*)"/g;

export function registrationsIn(text: string): Registration[] {
  if (!text.includes('BT_REGISTER_NODES')) return [];
  const builders = [...text.matchAll(BUILDS)];
  return [...text.matchAll(REGISTERS)].map(({ 1: how, 2: className = '', 3: tag = '', index }) => {
    const own = how === 'Builder' ? builders.filter(([, built]) => built === className) : [];
    const builder = own.findLast((each) => each.index < index) ?? own[0];
    return { tag, className, given: builder?.[2], line: text.slice(0, index).split('\n').length };
  });
}

/** The default of a text that a tree may give a node, from `InputPort<std::string>("key", "default", "help")`. */
export function inputDefaultsIn(text: string): Map<string, string> {
  const declared =
    /\bInputPort\s*<\s*(?:std::)?string\s*>\s*\(\s*"(\w+)"\s*,\s*(?:std::string\s*[({]\s*)?"([^"\n]*)"\s*[)}]?\s*,/g;
  return new Map([...text.matchAll(declared)].map(([, key = '', value = '']) => [key, value]));
}
