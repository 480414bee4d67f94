const words = (text: string): string[] => text.trim().split(/\s+/);

/** Of C++ and Python together, so that a name is the same in both. Macros of the C library count. */
const KEYWORDS = new Set(
  words(`
    alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class compl
    concept const consteval constexpr constinit const_cast continue co_await co_return co_yield decltype default delete
    do double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable
    namespace new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast
    requires return short signed sizeof static static_assert static_cast struct switch template this thread_local throw
    true try typedef typeid typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
    alloca errno linux offsetof setjmp stderr stdin stdout unix va_arg va_copy va_end va_start
    False None True as assert async await def del elif except finally from global import in is lambda nonlocal pass
    raise with yield`),
);

/** What a node inherits from rclcpp and rclpy, what its generated methods call things, and those methods. */
export const NODE_MEMBERS = words(`
  activate add_on_set_parameters_callback add_waitable cleanup clients configure context count_publishers
  count_subscribers create_client create_guard_condition create_lifecycle_publisher create_publisher create_rate
  create_service create_subscription create_timer create_wall_timer deactivate declare_parameter declare_parameters
  default_callback_group describe_parameter describe_parameters destroy_client destroy_guard_condition
  destroy_lifecycle_publisher destroy_node destroy_publisher destroy_rate destroy_service destroy_subscription
  destroy_timer executor get_clock get_current_state get_fully_qualified_name get_logger get_name get_namespace
  get_node_base_interface get_node_clock_interface get_node_logging_interface get_node_timers_interface
  get_node_topics_interface get_node_waitables_interface get_parameter get_parameter_or get_parameters guards handle
  has_parameter now on_activate on_cleanup on_configure on_deactivate on_error on_shutdown publishers remove_waitable
  resolve_service_name resolve_topic_name services set_descriptor set_parameter set_parameters
  set_parameters_atomically shared_from_this shutdown subscriptions timers undeclare_parameter waitables
  CallbackReturn SharedPtr int64_t property self size_t goal goal_handle message request response
  activate_node check_choices choices_handle deactivate_node is_active is_started nh private_nh start_node stop_node`);

export function isKeyword(name: string): boolean {
  return KEYWORDS.has(name);
}

/** Letters and digits, joined by single `_` and starting with a letter. Capitals alone could be a macro. */
export function identifierOf(text: string, noun: string): string {
  const joined = (text.match(/[A-Za-z\d]+/g) ?? []).join('_');
  const name = /[a-z]/.test(joined) ? joined : joined.toLowerCase();
  return /^[A-Za-z]/.test(name) ? name : [noun, name].filter(Boolean).join('_');
}

/** `FooBAR2d` as `foo_bar2d`, which is how rosidl names a type's header. */
export function snakeCase(name: string): string {
  return name
    .replace(/([^_])([A-Z][a-z]+)/g, '$1_$2')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase();
}

export function pascalCase(name: string): string {
  return name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Gives an identifier that is like a name, but is no keyword and was not given before. */
export type Claim = (name: string, noun: string) => string;

export function claimer(reserved: Iterable<string>): Claim {
  const forbidden = new Set(reserved);
  const counts = new Map<string, number>();
  return (name, noun) => {
    const plain = identifierOf(name, noun);
    const stem = isKeyword(plain) || forbidden.has(plain) ? `${plain}_${noun}` : plain;
    let claimed = stem;
    let count = counts.get(stem) ?? 1;
    while (counts.has(claimed) || forbidden.has(claimed)) claimed = `${stem}_${++count}`;
    counts.set(claimed, 1).set(stem, count);
    return claimed;
  };
}
