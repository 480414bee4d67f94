import type { Framework, PluginKind } from '../framework.ts';

const rvizKind = (namespace: string): PluginKind => ({
  bases: 'Display Panel Tool ViewController transformation::FrameTransformer'.replace(
    /\S+/g,
    `${namespace}::$&`,
  ),
  calls: '',
  prefix: '',
  notFollowed: "its topics come from RViz's configuration, which is not read",
});

const RQT: PluginKind = {
  bases: 'rqt_gui_py::Plugin qt_gui_py::Plugin',
  calls: '',
  prefix: '',
  notFollowed: "it is one of rqt's Python plugins, which are not read",
};

export const rviz: Framework[] = [
  { ros: 1, kinds: [rvizKind('rviz'), RQT] },
  { ros: 2, kinds: [rvizKind('rviz_common'), RQT] },
];
