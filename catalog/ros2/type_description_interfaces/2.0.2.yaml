format: 1
name: type_description_interfaces
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
path: type_description_interfaces
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rosidl_core_runtime: "*"
  service_msgs: "*"
msgs:
  Field:
    at: msg/Field.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: type, type: type_description_interfaces/msg/FieldType }
        - { name: default_value, type: string }
  FieldType:
    at: msg/FieldType.msg
    message:
      fields:
        - { name: type_id, type: uint8, default: 0 }
        - { name: capacity, type: uint64 }
        - { name: string_capacity, type: uint64 }
        - { name: nested_type_name, type: string<=255 }
      constants:
        - { name: FIELD_TYPE_NOT_SET, type: uint8, value: 0 }
        - { name: FIELD_TYPE_NESTED_TYPE, type: uint8, value: 1 }
        - { name: FIELD_TYPE_INT8, type: uint8, value: 2 }
        - { name: FIELD_TYPE_UINT8, type: uint8, value: 3 }
        - { name: FIELD_TYPE_INT16, type: uint8, value: 4 }
        - { name: FIELD_TYPE_UINT16, type: uint8, value: 5 }
        - { name: FIELD_TYPE_INT32, type: uint8, value: 6 }
        - { name: FIELD_TYPE_UINT32, type: uint8, value: 7 }
        - { name: FIELD_TYPE_INT64, type: uint8, value: 8 }
        - { name: FIELD_TYPE_UINT64, type: uint8, value: 9 }
        - { name: FIELD_TYPE_FLOAT, type: uint8, value: 10 }
        - { name: FIELD_TYPE_DOUBLE, type: uint8, value: 11 }
        - { name: FIELD_TYPE_LONG_DOUBLE, type: uint8, value: 12 }
        - { name: FIELD_TYPE_CHAR, type: uint8, value: 13 }
        - { name: FIELD_TYPE_WCHAR, type: uint8, value: 14 }
        - { name: FIELD_TYPE_BOOLEAN, type: uint8, value: 15 }
        - { name: FIELD_TYPE_BYTE, type: uint8, value: 16 }
        - { name: FIELD_TYPE_STRING, type: uint8, value: 17 }
        - { name: FIELD_TYPE_WSTRING, type: uint8, value: 18 }
        - { name: FIELD_TYPE_FIXED_STRING, type: uint8, value: 19 }
        - { name: FIELD_TYPE_FIXED_WSTRING, type: uint8, value: 20 }
        - { name: FIELD_TYPE_BOUNDED_STRING, type: uint8, value: 21 }
        - { name: FIELD_TYPE_BOUNDED_WSTRING, type: uint8, value: 22 }
        - { name: FIELD_TYPE_NESTED_TYPE_ARRAY, type: uint8, value: 49 }
        - { name: FIELD_TYPE_INT8_ARRAY, type: uint8, value: 50 }
        - { name: FIELD_TYPE_UINT8_ARRAY, type: uint8, value: 51 }
        - { name: FIELD_TYPE_INT16_ARRAY, type: uint8, value: 52 }
        - { name: FIELD_TYPE_UINT16_ARRAY, type: uint8, value: 53 }
        - { name: FIELD_TYPE_INT32_ARRAY, type: uint8, value: 54 }
        - { name: FIELD_TYPE_UINT32_ARRAY, type: uint8, value: 55 }
        - { name: FIELD_TYPE_INT64_ARRAY, type: uint8, value: 56 }
        - { name: FIELD_TYPE_UINT64_ARRAY, type: uint8, value: 57 }
        - { name: FIELD_TYPE_FLOAT_ARRAY, type: uint8, value: 58 }
        - { name: FIELD_TYPE_DOUBLE_ARRAY, type: uint8, value: 59 }
        - { name: FIELD_TYPE_LONG_DOUBLE_ARRAY, type: uint8, value: 60 }
        - { name: FIELD_TYPE_CHAR_ARRAY, type: uint8, value: 61 }
        - { name: FIELD_TYPE_WCHAR_ARRAY, type: uint8, value: 62 }
        - { name: FIELD_TYPE_BOOLEAN_ARRAY, type: uint8, value: 63 }
        - { name: FIELD_TYPE_BYTE_ARRAY, type: uint8, value: 64 }
        - { name: FIELD_TYPE_STRING_ARRAY, type: uint8, value: 65 }
        - { name: FIELD_TYPE_WSTRING_ARRAY, type: uint8, value: 66 }
        - { name: FIELD_TYPE_FIXED_STRING_ARRAY, type: uint8, value: 67 }
        - { name: FIELD_TYPE_FIXED_WSTRING_ARRAY, type: uint8, value: 68 }
        - { name: FIELD_TYPE_BOUNDED_STRING_ARRAY, type: uint8, value: 69 }
        - { name: FIELD_TYPE_BOUNDED_WSTRING_ARRAY, type: uint8, value: 70 }
        - { name: FIELD_TYPE_NESTED_TYPE_BOUNDED_SEQUENCE, type: uint8, value: 97 }
        - { name: FIELD_TYPE_INT8_BOUNDED_SEQUENCE, type: uint8, value: 98 }
        - { name: FIELD_TYPE_UINT8_BOUNDED_SEQUENCE, type: uint8, value: 99 }
        - { name: FIELD_TYPE_INT16_BOUNDED_SEQUENCE, type: uint8, value: 100 }
        - { name: FIELD_TYPE_UINT16_BOUNDED_SEQUENCE, type: uint8, value: 101 }
        - { name: FIELD_TYPE_INT32_BOUNDED_SEQUENCE, type: uint8, value: 102 }
        - { name: FIELD_TYPE_UINT32_BOUNDED_SEQUENCE, type: uint8, value: 103 }
        - { name: FIELD_TYPE_INT64_BOUNDED_SEQUENCE, type: uint8, value: 104 }
        - { name: FIELD_TYPE_UINT64_BOUNDED_SEQUENCE, type: uint8, value: 105 }
        - { name: FIELD_TYPE_FLOAT_BOUNDED_SEQUENCE, type: uint8, value: 106 }
        - { name: FIELD_TYPE_DOUBLE_BOUNDED_SEQUENCE, type: uint8, value: 107 }
        - { name: FIELD_TYPE_LONG_DOUBLE_BOUNDED_SEQUENCE, type: uint8, value: 108 }
        - { name: FIELD_TYPE_CHAR_BOUNDED_SEQUENCE, type: uint8, value: 109 }
        - { name: FIELD_TYPE_WCHAR_BOUNDED_SEQUENCE, type: uint8, value: 110 }
        - { name: FIELD_TYPE_BOOLEAN_BOUNDED_SEQUENCE, type: uint8, value: 111 }
        - { name: FIELD_TYPE_BYTE_BOUNDED_SEQUENCE, type: uint8, value: 112 }
        - { name: FIELD_TYPE_STRING_BOUNDED_SEQUENCE, type: uint8, value: 113 }
        - { name: FIELD_TYPE_WSTRING_BOUNDED_SEQUENCE, type: uint8, value: 114 }
        - { name: FIELD_TYPE_FIXED_STRING_BOUNDED_SEQUENCE, type: uint8, value: 115 }
        - { name: FIELD_TYPE_FIXED_WSTRING_BOUNDED_SEQUENCE, type: uint8, value: 116 }
        - { name: FIELD_TYPE_BOUNDED_STRING_BOUNDED_SEQUENCE, type: uint8, value: 117 }
        - { name: FIELD_TYPE_BOUNDED_WSTRING_BOUNDED_SEQUENCE, type: uint8, value: 118 }
        - { name: FIELD_TYPE_NESTED_TYPE_UNBOUNDED_SEQUENCE, type: uint8, value: 145 }
        - { name: FIELD_TYPE_INT8_UNBOUNDED_SEQUENCE, type: uint8, value: 146 }
        - { name: FIELD_TYPE_UINT8_UNBOUNDED_SEQUENCE, type: uint8, value: 147 }
        - { name: FIELD_TYPE_INT16_UNBOUNDED_SEQUENCE, type: uint8, value: 148 }
        - { name: FIELD_TYPE_UINT16_UNBOUNDED_SEQUENCE, type: uint8, value: 149 }
        - { name: FIELD_TYPE_INT32_UNBOUNDED_SEQUENCE, type: uint8, value: 150 }
        - { name: FIELD_TYPE_UINT32_UNBOUNDED_SEQUENCE, type: uint8, value: 151 }
        - { name: FIELD_TYPE_INT64_UNBOUNDED_SEQUENCE, type: uint8, value: 152 }
        - { name: FIELD_TYPE_UINT64_UNBOUNDED_SEQUENCE, type: uint8, value: 153 }
        - { name: FIELD_TYPE_FLOAT_UNBOUNDED_SEQUENCE, type: uint8, value: 154 }
        - { name: FIELD_TYPE_DOUBLE_UNBOUNDED_SEQUENCE, type: uint8, value: 155 }
        - { name: FIELD_TYPE_LONG_DOUBLE_UNBOUNDED_SEQUENCE, type: uint8, value: 156 }
        - { name: FIELD_TYPE_CHAR_UNBOUNDED_SEQUENCE, type: uint8, value: 157 }
        - { name: FIELD_TYPE_WCHAR_UNBOUNDED_SEQUENCE, type: uint8, value: 158 }
        - { name: FIELD_TYPE_BOOLEAN_UNBOUNDED_SEQUENCE, type: uint8, value: 159 }
        - { name: FIELD_TYPE_BYTE_UNBOUNDED_SEQUENCE, type: uint8, value: 160 }
        - { name: FIELD_TYPE_STRING_UNBOUNDED_SEQUENCE, type: uint8, value: 161 }
        - { name: FIELD_TYPE_WSTRING_UNBOUNDED_SEQUENCE, type: uint8, value: 162 }
        - { name: FIELD_TYPE_FIXED_STRING_UNBOUNDED_SEQUENCE, type: uint8, value: 163 }
        - { name: FIELD_TYPE_FIXED_WSTRING_UNBOUNDED_SEQUENCE, type: uint8, value: 164 }
        - { name: FIELD_TYPE_BOUNDED_STRING_UNBOUNDED_SEQUENCE, type: uint8, value: 165 }
        - { name: FIELD_TYPE_BOUNDED_WSTRING_UNBOUNDED_SEQUENCE, type: uint8, value: 166 }
  IndividualTypeDescription:
    at: msg/IndividualTypeDescription.msg
    message:
      fields:
        - { name: type_name, type: string<=255 }
        - { name: fields, type: "type_description_interfaces/msg/Field[]" }
  KeyValue:
    at: msg/KeyValue.msg
    message:
      fields:
        - { name: key, type: string }
        - { name: value, type: string }
  TypeDescription:
    at: msg/TypeDescription.msg
    message:
      fields:
        - name: type_description
          type: type_description_interfaces/msg/IndividualTypeDescription
        - name: referenced_type_descriptions
          type: type_description_interfaces/msg/IndividualTypeDescription[]
  TypeSource:
    at: msg/TypeSource.msg
    message:
      fields:
        - { name: type_name, type: string }
        - { name: encoding, type: string }
        - { name: raw_file_contents, type: string }
srvs:
  GetTypeDescription:
    at: srv/GetTypeDescription.srv
    request:
      fields:
        - { name: type_name, type: string }
        - { name: type_hash, type: string }
        - { name: include_type_sources, type: bool, default: true }
    response:
      fields:
        - { name: successful, type: bool }
        - { name: failure_reason, type: string }
        - { name: type_description, type: type_description_interfaces/msg/TypeDescription }
        - { name: type_sources, type: "type_description_interfaces/msg/TypeSource[]" }
        - { name: extra_information, type: "type_description_interfaces/msg/KeyValue[]" }
