import type { Framework, PluginKind } from '../framework.ts';

const kindsIn = (namespace: string): PluginKind[] => [
  {
    bases: `${namespace}::Display`,
    calls: '',
    prefix: '',
    notFollowed: "its topics come from RViz's configuration, which is not read",
  },
  {
    bases: 'Panel Tool ViewController transformation::FrameTransformer'.replace(/\S+/g, `${namespace}::$&`),
    calls: 'onInitialize',
    names: [],
    prefix: '',
  },
  {
    bases: 'rqt_gui_py::Plugin qt_gui_py::Plugin',
    calls: '',
    prefix: '',
    notFollowed: "it is one of rqt's Python plugins, which are not read",
  },
];

export const rviz: Framework[] = [
  { ros: 1, kinds: kindsIn('rviz') },
  { ros: 2, kinds: kindsIn('rviz_common') },
];
