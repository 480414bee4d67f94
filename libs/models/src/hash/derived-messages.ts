import type { Body, RosVersion } from '../schemas/types.ts';
import { showTypeName, type NamedType } from '../types.ts';

/** The messages that ROS's generators make of a service or an action, by full name. */
export function derivedMessages(type: NamedType, ros: RosVersion): Map<string, Body> {
  const { request = {}, response = {} } = type.definition;
  if (type.kind === 'srv')
    return new Map(ros === 2 ? serviceMessages(showTypeName(type), request, response) : []);
  if (type.kind === 'action') return new Map(ros === 2 ? actionMessages(type) : actionlibMessages(type));
  return new Map();
}

export function bodyOf(types: Record<string, string>): Body {
  return { fields: Object.entries(types).map(([name, type]) => ({ name, type })) };
}

function serviceMessages(name: string, request: Body, response: Body): [string, Body][] {
  const event = {
    info: 'service_msgs/msg/ServiceEventInfo',
    request: `${name}_Request[<=1]`,
    response: `${name}_Response[<=1]`,
  };
  return [
    [
      name,
      bodyOf({
        request_message: `${name}_Request`,
        response_message: `${name}_Response`,
        event_message: `${name}_Event`,
      }),
    ],
    [`${name}_Request`, request],
    [`${name}_Response`, response],
    [`${name}_Event`, bodyOf(event)],
  ];
}

function actionMessages(type: NamedType): [string, Body][] {
  const name = showTypeName(type);
  const { goal = {}, result = {}, feedback = {} } = type.definition;
  const id = { goal_id: 'unique_identifier_msgs/msg/UUID' };
  return [
    [
      name,
      bodyOf({
        goal: `${name}_Goal`,
        result: `${name}_Result`,
        feedback: `${name}_Feedback`,
        send_goal_service: `${name}_SendGoal`,
        get_result_service: `${name}_GetResult`,
        feedback_message: `${name}_FeedbackMessage`,
      }),
    ],
    [`${name}_Goal`, goal],
    [`${name}_Result`, result],
    [`${name}_Feedback`, feedback],
    [`${name}_FeedbackMessage`, bodyOf({ ...id, feedback: `${name}_Feedback` })],
    ...serviceMessages(
      `${name}_SendGoal`,
      bodyOf({ ...id, goal: `${name}_Goal` }),
      bodyOf({ accepted: 'bool', stamp: 'builtin_interfaces/msg/Time' }),
    ),
    ...serviceMessages(`${name}_GetResult`, bodyOf(id), bodyOf({ status: 'int8', result: `${name}_Result` })),
  ];
}

function actionlibMessages(type: NamedType): [string, Body][] {
  const name = showTypeName({ ...type, kind: 'msg' });
  const { goal = {}, result = {}, feedback = {} } = type.definition;
  const header = 'std_msgs/msg/Header';
  const status = 'actionlib_msgs/msg/GoalStatus';
  return [
    [
      `${name}Action`,
      bodyOf({
        action_goal: `${name}ActionGoal`,
        action_result: `${name}ActionResult`,
        action_feedback: `${name}ActionFeedback`,
      }),
    ],
    [`${name}ActionGoal`, bodyOf({ header, goal_id: 'actionlib_msgs/msg/GoalID', goal: `${name}Goal` })],
    [`${name}ActionResult`, bodyOf({ header, status, result: `${name}Result` })],
    [`${name}ActionFeedback`, bodyOf({ header, status, feedback: `${name}Feedback` })],
    [`${name}Goal`, goal],
    [`${name}Result`, result],
    [`${name}Feedback`, feedback],
  ];
}
