import { treeOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { extract } from '../extract.ts';
import { GRAMMARS, manifest } from '../nodes/idioms/sample.ts';

async function read(files) {
  const { drafts, findings } = await extract(treeOf({ 'package.xml': manifest('trees', 2), ...files }), {
    grammars: GRAMMARS,
  });
  return { ...drafts[0].model, findings };
}

it('reads the clients and subscribers of tree nodes, with the attributes that name them', async () => {
  const { treeNodes } = await read({
    'CMakeLists.txt': 'project(trees)\nadd_library(pond_nodes SHARED src/nodes.cpp)',
    'src/nodes.cpp': `
      namespace pond {
      class Fill : public nav2_behavior_tree::BtActionNode<pond_msgs::action::Fill> {
       public:
        Fill(const std::string & tag, const std::string & action, const BT::NodeConfiguration & conf)
        : BtActionNode<pond_msgs::action::Fill>(tag, action, conf) {}
      };
      class Drain : public nav2_behavior_tree::BtServiceNode<std_srvs::srv::Trigger> {
       public:
        Drain(const std::string & tag, const BT::NodeConfiguration & conf) : BtServiceNode<std_srvs::srv::Trigger>(tag, conf) {}
      };
      class IsFull : public BT::ConditionNode {
       public:
        IsFull(const std::string & tag, const BT::NodeConfiguration & conf) : BT::ConditionNode(tag, conf) {
          auto node = config().blackboard->get<rclcpp::Node::SharedPtr>("node");
          getInput("level_topic", topic_);
          sub_ = node->create_subscription<std_msgs::msg::Bool>(topic_, 1, [](std_msgs::msg::Bool) {});
        }
        static BT::PortsList providedPorts() { return {BT::InputPort<std::string>("level_topic", "level", "Help")}; }
        std::string topic_;
      };
      }
      BT_REGISTER_NODES(factory) {
        BT::NodeBuilder builder = [](const std::string & name, const BT::NodeConfiguration & config) {
          return std::make_unique<pond::Fill>(name, "fill", config);
        };
        factory.registerBuilder<pond::Fill>("Fill", builder);
        factory.registerNodeType<pond::Drain>("Drain");
        factory.registerNodeType<pond::IsFull>("IsFull");
      }`,
  });
  expect(treeNodes).toMatchObject({
    Fill: {
      library: 'pond_nodes',
      actionclients: {
        fill: { type: 'pond_msgs/action/Fill', nameFrom: '$(param server_name fill)', onHelper: true },
      },
    },
    Drain: { serviceclients: { '*': { type: 'std_srvs/srv/Trigger', nameFrom: '$(param service_name)' } } },
    IsFull: { subscribers: { level: { type: 'std_msgs/msg/Bool', nameFrom: '$(param level_topic level)' } } },
  });
});

it('stores the nodes of the main tree and of the subtrees that it reaches, once each', async () => {
  const { behaviourTrees } = await read({
    'trees/main.xml': `<root main_tree_to_execute="Main">
      <BehaviorTree ID="Unused"><Spin/></BehaviorTree>
      <BehaviorTree ID="Main">
        <Sequence name="all"><Action ID="Fill" server_name="top_up" litres="3"/><SubTree ID="Empty"/></Sequence>
      </BehaviorTree>
      <BehaviorTree ID="Empty"><Sequence><Drain service_name="{chosen}"/><SubTree ID="Main"/></Sequence></BehaviorTree>
      <TreeNodesModel><Action ID="Other"/></TreeNodesModel></root>`,
  });
  expect(behaviourTrees['trees/main.xml']).toEqual([
    { tag: 'Sequence', attributes: {}, at: 'trees/main.xml:4' },
    { tag: 'Fill', attributes: { server_name: 'top_up' }, at: 'trees/main.xml:4' },
    { tag: 'Drain', attributes: { service_name: '*' }, at: 'trees/main.xml:6' },
  ]);
});

it('warns of a tree that is not well-formed, and stores none of it', async () => {
  const { behaviourTrees, findings } = await read({
    'main.xml': '<root>\n<BehaviorTree>\n<Spin></BehaviorTree></root>',
  });
  expect(behaviourTrees).toBeUndefined();
  expect(findings).toMatchObject([{ severity: 'warning', at: { file: 'main.xml', line: 3 } }]);
});
